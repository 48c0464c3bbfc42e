import { resultText, withUnit } from '../../src/engine/formula/format.ts';
import type { Step } from '../../src/engine/formula/step.ts';
import { joinTex } from '../../src/engine/formula/tex.ts';
import { describeGoverning, governingLimitStates } from '../../src/engine/limit-states.ts';
import { calculatedFor, explainPrinted } from '../../src/lesson/example.ts';
import { type Joint, stepOf } from '../../src/lesson/joint.ts';
import type { JointStore } from '../../src/state/joint-store.ts';
import { spotlightOn, useJoint } from '../live/Live.tsx';
import { Memo } from '../live/Memo.tsx';
import { Clause } from './Clause.tsx';
import { CopyButton } from './CopyButton.tsx';
import { Equation, partsOf, type Reveal } from './Equation.tsx';

/** The colour of a step: its limit state, if it has just one. */
export function limitOf(step: Step): string | undefined {
  if (/\.block\.\w+$/.test(step.id)) return 'blockShear';
  const states = governingLimitStates(step);
  return states.length > 1 ? 'group' : states[0];
}

function printedFigure(joint: Joint, step: Step) {
  const figure = joint.isPrinted && joint.example.published.find(({ steps }) => steps.includes(step.id));
  if (!figure) return undefined;
  const calculated = calculatedFor(joint.calculation, figure);
  return {
    text: withUnit(String(figure.printed), step.unit),
    together:
      figure.steps.length > 1 ? ` for both plies together, which make ${resultText(calculated, step.unit)} here` : '',
    explanation: explainPrinted(figure, calculated),
  };
}

const choosesLimit = ({ expression, limitState }: Step) =>
  !limitState && expression.kind === 'operation' && expression.operator === 'min';

/** All that a card shows, as plain data: a card that kept its step would keep that whole calculation in memory. */
function faceOf(joint: Joint, step: Step, reveal: Reveal, title: string) {
  const isShown = reveal === 'result';
  const limit = isShown || step.limitState ? limitOf(step) : undefined;
  return {
    id: step.id,
    value: isShown ? step.value : undefined,
    title,
    clause: step.clause,
    parts: partsOf(step),
    reveal,
    limit,
    governing: isShown && limit && choosesLimit(step) ? describeGoverning(joint.calculation, step) : undefined,
    printed: isShown ? printedFigure(joint, step) : undefined,
  };
}

function Card({ store, face }: { store: JointStore; face: ReturnType<typeof faceOf> }) {
  const { id, value, title, clause, parts, reveal, limit, governing, printed } = face;
  return (
    <div class="step" data-step={id} data-value={value} data-limit={limit} tabIndex={-1} {...spotlightOn(store, id)}>
      <div class="step-head">
        <span class={reveal === 'result' ? 'step-title has-result' : 'step-title'}>{title}</span>
        <Clause clause={clause} />
        {reveal === 'result' && (
          <CopyButton class="step-copy" label="LaTeX" name={`Copy as LaTeX: ${title}`} text={() => joinTex(parts)} />
        )}
      </div>
      <Equation parts={parts} reveal={reveal} />
      {governing !== undefined && <p class="step-governs">Governs: {governing}</p>}
      {printed && (
        <p class="step-printed">
          <b>Printed: {printed.text}</b>
          {printed.together} <span>· {printed.explanation}</span>
        </p>
      )}
    </div>
  );
}

/** One step: its title, clause and equation, what governs it, and the printed figure. */
export function StepCard({
  step,
  reveal = 'result',
  title = step.title,
}: {
  step: Step;
  reveal?: Reveal;
  title?: string;
}) {
  const { store, joint } = useJoint();
  const face = faceOf(joint, step, reveal, title);
  return <Memo on={[store, JSON.stringify(face)]}>{() => <Card store={store} face={face} />}</Memo>;
}

interface ReferencedProps {
  reference: string;
  /** What to say while the step does not apply. */
  absent?: string;
  reveal?: Reveal;
  /** Follows the step's title. */
  remark?: string;
}

/** The step that a reference means for the joint as it is now. */
export function ReferencedStep({ reference, absent, reveal, remark }: ReferencedProps) {
  const step = stepOf(useJoint().joint, reference);
  if (step) return <StepCard step={step} reveal={reveal} title={remark ? `${step.title}. ${remark}` : step.title} />;
  return absent === '' ? null : (
    <p class="step step-absent">{absent ?? 'This step does not apply to the joint as it is now.'}</p>
  );
}
