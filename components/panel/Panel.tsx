import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { commonInputs } from '../../src/lesson/inputs.ts';
import { type DrawingOptions, JointDrawing } from '../drawing/JointDrawing.tsx';
import { ConnectionEditor } from '../inputs/ConnectionEditor.tsx';
import { InputGroups } from '../inputs/InputGroups.tsx';
import { MethodSwitch } from '../inputs/MethodSwitch.tsx';
import { island, Live, useJoint } from '../live/Live.tsx';
import { Actions } from './Actions.tsx';
import { Givens } from './Givens.tsx';
import { Notice, UnmetRules } from './Messages.tsx';
import { Verdict } from './Verdict.tsx';

type Part = 'Drawing' | 'Inputs';

const WORKBENCH_EXTRAS = [
  'load.angle',
  'load.x',
  'load.y',
  'load.lrfd',
  'load.asd',
  'slip.surface',
  'deformationConsidered',
];

/** A page's joint: beside the text on a wide screen, and on a phone a sheet that opens from the bottom. */
function Panel({ inputs: chosen, show }: { inputs?: readonly string[] | 'all'; show?: DrawingOptions['show'] }) {
  const { store, joint } = useJoint();
  const { connection } = joint;
  // Only paper shows this, so it need not keep pace with the edits.
  const printed = useMemo(
    () => (
      <Live store={store} from={joint} slow class="givens">
        <Givens />
      </Live>
    ),
    [store],
  );
  const [open, setOpen] = useState<Part>();
  // `html:has(…)` would do, but the browser would search the page for it after every edit.
  useLayoutEffect(() => {
    document.documentElement.toggleAttribute('data-sheet-open', open !== undefined);
  }, [open]);
  const isWorkbench = chosen === 'all';
  const inputs = isWorkbench
    ? [...commonInputs(connection), ...WORKBENCH_EXTRAS]
    : (chosen ?? commonInputs(connection));
  const tab = (part: Part) => (
    <button type="button" aria-expanded={open === part} onClick={() => setOpen(open === part ? undefined : part)}>
      {part}
    </button>
  );
  return (
    <section class="panel" aria-label="The joint and its inputs" data-open={open} data-pagefind-ignore>
      <div class="panel-bar">
        <Verdict />
        <MethodSwitch />
        <div class="panel-tabs">
          {tab('Drawing')}
          {tab('Inputs')}
        </div>
      </div>
      <Notice />
      <div class="panel-body">
        <div class="panel-drawing">
          <JointDrawing inputs={inputs} show={show ?? (isWorkbench && connection.load.x ? ['forces'] : [])} />
        </div>
        <div class="panel-controls">
          <Actions inputs={inputs} show={show} isWorkbench={isWorkbench} />
          <div class="panel-inputs">
            {isWorkbench ? <ConnectionEditor /> : <InputGroups inputs={inputs} />}
            <UnmetRules />
          </div>
        </div>
        {printed}
      </div>
    </section>
  );
}

export default island(Panel, { eager: true, class: 'panel-holder' });
