import { Field } from '../inputs/Field.tsx';
import { island, Live, useJoint } from '../live/Live.tsx';
import { ReferencedStep } from '../steps/StepCard.tsx';
import { LoadHelp } from './LoadHelp.tsx';
import { Sizing } from './Sizing.tsx';

function Adequacy() {
  const { calculation, method } = useJoint().joint;
  if (calculation.connection.load[method] === undefined)
    return <p>No required strength is given for {method.toUpperCase()}.</p>;
  const shortfall = calculation.notes.find(({ field }) => field === `load.${method}`);
  return (
    <>
      <ReferencedStep reference="ratio.available" absent="" />
      <p class="adequacy" data-enough={!shortfall}>
        {shortfall ? `✗ ${shortfall.message}` : '✓ Strong enough, for the limit states that are checked.'}
      </p>
    </>
  );
}

/** The required strength against the available, and the two usual design questions. */
function Demand() {
  const { store, joint } = useJoint();
  return (
    <>
      <div class="screen-only">
        <div class="fields roomy">
          <Field
            field={`load.${joint.method}`}
            whenEmpty="none"
            label={`Required strength, ${joint.method.toUpperCase()}`}
          />
        </div>
        <LoadHelp />
      </div>
      <Adequacy />
      <Live store={store} from={joint} slow class="stack screen-only sizing">
        <Sizing />
      </Live>
    </>
  );
}

export default island(Demand, { class: 'stack' });
