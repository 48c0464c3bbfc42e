import { useMemo } from 'preact/hooks';
import { resultText, withUnit } from '../../src/engine/formula/format.ts';
import type { Step } from '../../src/engine/formula/step.ts';
import { stepLatex } from '../../src/engine/formula/tex.ts';
import { describeGoverning, governingLimitStates } from '../../src/engine/limit-states.ts';
import { calculatedFor, explainPrinted } from '../../src/lesson/example.ts';
import { type Joint, stepOf } from '../../src/lesson/joint.ts';
import { spotlightOn, useJoint } from '../live/Live.tsx';
import { Clause } from './Clause.tsx';
import { CopyButton } from './CopyButton.tsx';
import { Equation, type Reveal } from './Equation.tsx';

/** The colour of a step: its limit state, if it has just one. */
export function limitOf(step: Step): string | undefined {
  if (/\.block\.\w+$/.test(step.id)) return 'blockShear';
  const states = governingLimitStates(step);
  return states.length > 1 ? 'group' : states[0];
}

function Printed({ joint, step }: { joint: Joint; step: Step }) {
  const figure = joint.isPrinted && joint.example.published.find(({ steps }) => steps.includes(step.id));
  if (!figure) return null;
  const calculated = calculatedFor(joint.calculation, figure);
  const together =
    figure.steps.length > 1 ? ` for both plies together, which make ${resultText(calculated, step.unit)} here` : '';
  return (
    <p class="step-printed">
      <b>Printed: {withUnit(String(figure.printed), step.unit)}</b>
      {together} <span>· {explainPrinted(figure, calculated)}</span>
    </p>
  );
}

const choosesLimit = ({ expression, limitState }: Step) =>
  !limitState && expression.kind === 'operation' && expression.operator === 'min';

/** One step: its title, clause and equation, what governs it, and the printed figure. Drawn again only if one changes. */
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
  const isShown = reveal === 'result';
  const limit = isShown || step.limitState ? limitOf(step) : undefined;
  const governing = isShown && limit && choosesLimit(step) ? describeGoverning(joint.calculation, step) : undefined;
  const latex = stepLatex(step);
  return useMemo(
    () => (
      <div
        class="step"
        data-step={step.id}
        data-value={isShown ? step.value : undefined}
        data-limit={limit}
        tabIndex={-1}
        {...spotlightOn(store, step.id)}
      >
        <div class="step-head">
          <span class="step-title">{title}</span>
          <Clause clause={step.clause} />
          {isShown && (
            <CopyButton class="step-copy" label="LaTeX" name={`Copy as LaTeX: ${title}`} text={() => latex} />
          )}
        </div>
        <Equation step={step} reveal={reveal} />
        {governing !== undefined && <p class="step-governs">Governs: {governing}</p>}
        {isShown && <Printed joint={joint} step={step} />}
      </div>
    ),
    [store, step.id, step.value, step.clause, title, latex, reveal, limit, governing, joint.isPrinted && joint.example],
  );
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
