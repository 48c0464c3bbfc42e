// repaint.css lays out KaTeX's fractions and subscripts without tables. This fails if that moves any part of one.
import { expect, test } from '@playwright/test';
import { visit } from './helpers.ts';

const AS_KATEX_HAS_IT = `
  .katex .vlist-t { display: inline-table !important }
  .katex .vlist-r { display: table-row !important }
  .katex .vlist, .katex .vlist-s {
    display: table-cell !important; vertical-align: bottom !important; max-height: none !important; contain: none !important
  }`;

/** Each equation's height, and where its letters, rules and boxes lie within it, in pixels. */
const measure = (page) =>
  page.locator('.equation').evaluateAll((equations) =>
    equations.flatMap((equation) => {
      const frame = equation.getBoundingClientRect();
      const parts = equation.querySelectorAll('.katex-html :is(.mord:not(:has(*)), .frac-line, .fbox, svg)');
      const boxes = [...parts].map((part) => part.getBoundingClientRect()).filter(({ width }) => width > 0);
      return [frame.height, ...boxes.flatMap(({ x, y, width }) => [x - frame.x, y - frame.y, width])];
    }),
  );

for (const route of ['/lessons/inclined-load/', '/lessons/eccentric-load/', '/workbench/']) {
  test(`the equations of ${route} lie where KaTeX would put them`, async ({ page }) => {
    await visit(page, route);
    await page.addStyleTag({ content: '* { content-visibility: visible !important }' });
    await page.evaluate(() => document.fonts.ready);
    await expect(page.locator('.equation .vlist-t').first()).toHaveCSS('display', 'contents');
    const ours = await measure(page);
    await page.addStyleTag({ content: AS_KATEX_HAS_IT });
    const theirs = await measure(page);

    expect(ours.length).toBeGreaterThan(500);
    expect(theirs).toEqual(ours.map((pixels) => expect.closeTo(pixels, 0)));
  });
}
