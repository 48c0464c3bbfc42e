const TICK_MS = 50;

/** Each waiting action, with its pause and, once an edit's work is over, the time when that began. */
const waiting = new Map<() => void, { ms: number; since?: number }>();
let ticker: ReturnType<typeof setInterval> | undefined;

function tick(): void {
  const now = performance.now();
  for (const [action, pause] of waiting) {
    pause.since ??= now;
    // A tick may come a little early, and the first came about half a tick late.
    if (now - pause.since < pause.ms - TICK_MS / 2) continue;
    waiting.delete(action);
    action();
  }
  if (waiting.size > 0) return;
  clearInterval(ticker);
  ticker = undefined;
}

/**
 * Runs an action about `ms` after the last call for it. The pause counts from the end of the caller's work, which on a
 * slow phone can outlast it. One ticker serves all, because setting timers for each edit is a cost of its own.
 * Returns the function that cancels.
 */
export function afterPause(ms: number, action: () => void): () => void {
  waiting.set(action, { ms });
  ticker ??= setInterval(tick, TICK_MS);
  return () => waiting.delete(action);
}
