import { afterPause } from './pause.ts';

/** Updates wait this long after the last edit, then run a few at a time. */
const QUIET_MS = 150;
const BATCH = 4;

const onScreen = new WeakMap<Element, boolean>();
const waiting = new Map<Element, () => void>();
let observer: IntersectionObserver | undefined;
let nextBatch: ReturnType<typeof setTimeout> | undefined;

function run(element: Element): void {
  const update = waiting.get(element);
  waiting.delete(element);
  update?.();
}

function catchUp(): void {
  const elements = [...waiting.keys()];
  const seen = elements.filter((element) => onScreen.get(element));
  (seen.length > 0 ? seen : elements).slice(0, BATCH).forEach(run);
  nextBatch = waiting.size > 0 ? setTimeout(catchUp) : undefined;
}

function restartPause(): void {
  if (nextBatch) clearTimeout(nextBatch);
  nextBatch = undefined;
  afterPause(QUIET_MS, catchUp);
}

/** Runs every update that is waiting. */
export const catchUpNow = () => [...waiting.keys()].forEach(run);

function startObserving(): IntersectionObserver {
  addEventListener('beforeprint', catchUpNow);
  return new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      onScreen.set(target, isIntersecting);
      if (isIntersecting) run(target);
    }
  });
}

/** Tracks whether an element is on screen. Returns the function that stops. */
export function watch(element: Element): () => void {
  observer ??= startObserving();
  observer.observe(element);
  return () => {
    observer?.unobserve(element);
    waiting.delete(element);
  };
}

/**
 * Runs an update now if the element is on screen. Otherwise, or if the update is `slow`, it runs when the edits
 * pause, when the element scrolls in, or before printing. A later update replaces a waiting one.
 */
export function whenSeen(element: Element, update: () => void, slow = false): void {
  waiting.set(element, update);
  restartPause();
  if (!slow && onScreen.get(element) !== false) run(element);
}

/** Runs an update with those that wait for a pause, or with those that are catching up now. */
export function whenQuiet(element: Element, update: () => void): void {
  waiting.set(element, update);
  if (!nextBatch) afterPause(QUIET_MS, catchUp);
}
