import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { afterPause } from '../../src/state/pause.ts';

const SETTLE_MS = 200;

/** True from when a value changes until it has stood for a moment, or the page is printed. */
export function useUnsettled(value: string): boolean {
  // A token for each change, so that passing back through the settled value does not count as settling.
  const change = useMemo(() => ({}), [value]);
  const [settled, setSettled] = useState(change);
  useLayoutEffect(() => {
    const settle = () => setSettled(change);
    const cancel = afterPause(SETTLE_MS, settle);
    addEventListener('beforeprint', settle);
    return () => {
      cancel();
      removeEventListener('beforeprint', settle);
    };
  }, [change]);
  return settled !== change;
}
