// Input to paint in Chromium, on the built site. It exits with 1 if a target is missed.
import { readdirSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { encodeConnection } from '../../src/link/link-code.ts';
import { findChromium } from '../support/chromium.ts';
import { exampleWith } from '../support/examples.ts';
import { serve } from '../support/site.ts';
import { timeEdits } from './time-edits.ts';

const FRAME_MS = 1000 / 60;
const SLOW_LIMIT_MS = 100;
/** Each page is timed at this many scroll positions, from top to bottom. */
const PLACES = 8;
/** Each figure is the middle one of this many rounds, which steadies it on a shared machine. */
const ROUNDS = 3;

const thicknesses = ['1/4', '5/16', '3/8', '7/16', '1/2', '9/16', '5/8', '11/16', '3/4', '13/16'];
const angles = ['10', '15', '20', '25', '30', '35', '40', '45', '50', '55'];
const inWorkbench = (example, fields) => `/workbench/?j=${encodeConnection(exampleWith(example, fields))}`;
const hundred = { 'bolts.columns': 10, 'bolts.rows': 10 };

const CASES = [
  ['how-joints-fail', '/lessons/how-joints-fail/', 'ply.1.thickness', thicknesses],
  ['williams-shear', '/lessons/williams-shear/', 'bolts.diameter', ['1/2', '5/8', '3/4', '7/8', '1']],
  ['williams-bearing', '/lessons/williams-bearing/', 'ply.2.thickness', thicknesses],
  ['mccormac-12-1', '/lessons/mccormac-12-1/', 'ply.1.thickness', thicknesses],
  ['tale-of-tearouts', '/lessons/tale-of-tearouts/', 'ply.2.thickness', thicknesses],
  ['inclined-load', '/lessons/inclined-load/', 'load.angle', angles],
  ['eccentric-load', '/lessons/eccentric-load/', 'load.angle', angles],
  ['workbench', '/workbench/', 'ply.1.thickness', thicknesses],
  ['100 bolts', inWorkbench('muir-splice', hundred), 'ply.2.thickness', thicknesses],
  ['100 bolts, eccentric', inWorkbench('ram-iia-19b', hundred), 'load.angle', angles],
].filter(([name]) => process.argv.length < 3 || process.argv.includes(name));

const katexFile = `/_astro/${readdirSync('dist/_astro').find((name) => /^katex\..*\.js$/.test(name))}`;
const percentile = (times, part) => times.toSorted((a, b) => a - b)[Math.ceil(part * times.length) - 1];

const site = await serve('dist');
const browser = await chromium.launch({ executablePath: await findChromium() });
const context = await browser.newContext({ viewport: { width: 1366, height: 800 }, serviceWorkers: 'block' });
console.log(`\nInput to paint, ms (Chromium ${browser.version()})`);
console.log(
  `     ${'page'.padEnd(22)}${['median', 'baseline', 'share', 'p95 at 4×', 'heap, MB'].map((heading) => heading.padStart(11)).join('')}`,
);

for (const [name, route, field, values] of CASES) {
  const page = await context.newPage();
  page.on('pageerror', (error) => {
    console.error(`${name}: ${error.stack}`);
    process.exitCode = 1;
  });
  const devtools = await context.newCDPSession(page);
  await page.goto(site.origin + route, { waitUntil: 'networkidle' });
  const run = (options) =>
    page.evaluate(timeEdits, { field, values, places: PLACES, edits: 10, katexFile, ...options });
  const heap = async () => {
    // One collection leaves what only dead DOM nodes were holding.
    for (let turn = 0; turn < 3; turn += 1) await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
  };

  await run({ edits: 5 });
  const rounds = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    const median = percentile(await run(), 0.5);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    const slowed = percentile(await run(), 0.95);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    const baseline = percentile(await run({ edits: 2, typesetAll: true }), 0.5);
    rounds.push({ median, slowed, baseline });
    // The baseline has replaced every equation, which the next round must not pay for.
    await run({ edits: 2 });
  }
  const middle = (figure) =>
    percentile(
      rounds.map((round) => round[figure]),
      0.5,
    );
  const [median, slowed, baseline] = ['median', 'slowed', 'baseline'].map(middle);
  const before = await heap();
  await run({ edits: 1000 / PLACES, perSecond: 60 });
  const growth = (await heap()) - before;
  await page.close();

  // The targets are for the lessons and the workbench as they open. The large joints are for information.
  const isMet = median <= FRAME_MS && median <= baseline / 4 && slowed < SLOW_LIMIT_MS && growth < 1;
  const isGated = !name.startsWith('100');
  if (isGated && !isMet) process.exitCode = 1;
  const cells = [
    median.toFixed(1),
    baseline.toFixed(1),
    `${Math.round((100 * median) / baseline)}%`,
    slowed.toFixed(1),
    `${growth < 0 ? '' : '+'}${growth.toFixed(2)}`,
  ];
  console.log(
    `${isMet ? 'ok  ' : isGated ? 'MISS' : 'over'} ${name.padEnd(22)}${cells.map((cell) => cell.padStart(11)).join('')}`,
  );
}
console.log(
  'Targets: median within one frame and a quarter of the baseline; p95 under 100 ms; heap under +1 MB in 1,000 edits.',
);
await browser.close();
site.stop();
