import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Joint } from '../../src/lesson/joint.ts';
import { sitePath } from '../../src/site/paths.ts';
import { withJoint } from '../../src/state/address.ts';
import type { JointStore } from '../../src/state/joint-store.ts';
import { whenQuiet } from '../../src/state/when-seen.ts';

const addressOf = (joint: Joint) => sitePath('/workbench/') + withJoint('http://site/', joint).search;

/** Its address is written when the edits pause, or sooner if the link is used. */
export function WorkbenchLink({ store }: { store: JointStore }) {
  const link = useRef<HTMLAnchorElement>(null);
  const printed = useMemo(() => addressOf(store.printed), [store]);
  const aim = () => link.current?.setAttribute('href', addressOf(store.joint.peek()));
  useLayoutEffect(() => store.joint.subscribe(() => whenQuiet(link.current as Element, aim)), [store]);
  return (
    <a ref={link} class="button" href={printed} onPointerDown={aim} onClick={aim}>
      Open in the workbench
    </a>
  );
}
