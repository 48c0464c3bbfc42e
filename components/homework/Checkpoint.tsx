import { useComputed } from '@preact/signals';
import { useRef } from 'preact/hooks';
import { stepOf } from '../../src/lesson/joint.ts';
import { island, useJoint } from '../live/Live.tsx';
import { AnswerBox } from './answer/AnswerBox.tsx';

/** The answer field of a checkpoint. It asks about the lesson's joint as it is now. */
function CheckpointAnswer({ reference, progressKey }: { reference: string; progressKey: string }) {
  const { store, joint } = useJoint();
  const step = stepOf(joint, reference);
  const box = useRef<HTMLDivElement>(null);
  const hasFault = useComputed(() => store.entry.value.problems.length > 0).value;
  if (!step) return <p>This question does not apply to the joint as it is now.</p>;
  // The explanation is the author's MDX, so it lives outside the island.
  const openExplanation = () =>
    box.current?.closest('.checkpoint')?.querySelector('.checkpoint-why')?.setAttribute('open', '');
  return (
    <div ref={box}>
      <AnswerBox
        question={{ key: progressKey, calculation: joint.calculation, step }}
        paused={hasFault ? 'One of the joint’s inputs has a fault. Mend that first.' : undefined}
        onKnown={openExplanation}
      />
    </div>
  );
}

export default island(CheckpointAnswer, { class: 'needs-js' });
