import { expect, test } from '@playwright/test';
import { field, stepCard, visit } from './helpers.ts';
import { PAGES } from './pages.ts';

// As when a screen reader is running.
test.use({
  launchOptions: [
    ({ launchOptions }, use) => use({ ...launchOptions, args: ['--force-renderer-accessibility'] }),
    { scope: 'worker' },
  ],
});

async function visitAndSkip(page, route) {
  await visit(page, route);
  await expect(page.locator('html')).toHaveAttribute('data-skip-far-blocks');
}

const pageHeight = (page) => page.evaluate(() => document.documentElement.scrollHeight);

for (const route of PAGES.filter((path) => /lessons|workbench/.test(path))) {
  test(`skipping the far steps of ${route} does not change its height`, async ({ page }) => {
    await visitAndSkip(page, route);
    const skipping = await pageHeight(page);
    await page.locator('html').evaluate((html) => html.removeAttribute('data-skip-far-blocks'));
    expect(Math.abs((await pageHeight(page)) - skipping)).toBeLessThan(3);
  });
}

test('a link lands on its heading, though edits have changed the skipped steps above it', async ({ page }) => {
  await visitAndSkip(page, '/lessons/how-joints-fail/');
  await field(page, 'slip.surface').selectOption('A');
  await field(page, 'bolts.columns').fill('5');
  await page.getByRole('link', { name: 'larger margin' }).click();
  await page.waitForTimeout(600);
  const { y } = await page.getByRole('heading', { name: 'LRFD and ASD' }).boundingBox();
  expect(y).toBeGreaterThan(50);
  expect(y).toBeLessThan(120);
});

test('a screen reader is given a skipped step, with its new numbers and without its TeX', async ({ page, context }) => {
  await visitAndSkip(page, '/lessons/mccormac-12-1/');
  await field(page, 'bolts.columns').fill('3');
  const isShown = (equation) => equation.checkVisibility({ contentVisibilityAuto: true });
  expect(await stepCard(page, 'group.shear').locator('.equation').evaluate(isShown)).toBe(false);

  const devtools = await context.newCDPSession(page);
  const heard = async () =>
    (await devtools.send('Accessibility.getFullAXTree')).nodes.flatMap(({ ignored, name }) =>
      ignored ? [] : (name?.value ?? []),
    );
  // Six 7/8 in. bolts at 68 ksi: 6 × 68 × 0.6013.
  await expect.poll(heard).toEqual(expect.arrayContaining(['Bolt shear, all bolts', '245.3']));
  expect((await heard()).filter((text) => /\\|plenty in hand/.test(text))).toEqual([]);
});
