import { startPage } from '../live/live-page.ts';
import { loadKatex } from '../math/typeset.ts';

/** See repaint.css. It waits for the fonts, so that each skipped step keeps its true height. */
async function skipFarBlocks(): Promise<void> {
  await document.fonts.ready;
  const start = () => document.documentElement.toggleAttribute('data-skip-far-blocks', true);
  // Heights are recorded at the end of a frame.
  if (document.querySelector('.panel')) requestAnimationFrame(() => setTimeout(start));
}

startPage();

const whenIdle = window.requestIdleCallback ?? setTimeout;
addEventListener('load', () =>
  whenIdle(() => {
    loadKatex();
    skipFarBlocks();
  }),
);
