import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { afterPause } from '../../src/state/pause.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('runs once, when the calls have paused, and leaves no timer behind', () => {
  const action = vi.fn();
  for (let call = 0; call < 20; call += 1) {
    afterPause(200, action);
    vi.advanceTimersByTime(170);
  }
  expect(action).not.toHaveBeenCalled();
  vi.advanceTimersByTime(100);
  expect(action).toHaveBeenCalledOnce();
  expect(vi.getTimerCount()).toBe(0);
});

it('keeps each action to its own pause, and drops one that is cancelled', () => {
  const ran = [];
  afterPause(700, () => ran.push('long'));
  afterPause(150, () => ran.push('short'));
  const cancel = afterPause(150, () => ran.push('cancelled'));
  cancel();
  vi.advanceTimersByTime(650);
  expect(ran).toEqual(['short']);
  vi.advanceTimersByTime(100);
  expect(ran).toEqual(['short', 'long']);
});

it('does not count the work of a slow edit as part of the pause', () => {
  const action = vi.fn();
  const now = performance.now.bind(performance);
  afterPause(150, action);
  // The edit holds the thread for a second, in which no timer can run.
  vi.spyOn(performance, 'now').mockImplementation(() => now() + 1000);
  vi.advanceTimersByTime(100);
  expect(action).not.toHaveBeenCalled();
  vi.advanceTimersByTime(100);
  expect(action).toHaveBeenCalledOnce();
});
