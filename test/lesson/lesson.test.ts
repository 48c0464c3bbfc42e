import { describe, expect, test } from 'vitest';
import { parseCondition } from '../../src/lesson/condition.ts';
import { jointOf } from '../../src/lesson/joint.ts';
import { wordPhrase } from '../../src/lesson/phrase.ts';
import { readExample } from '../../src/lesson/read-example.ts';
import { ENVELOPE, sweep, sweepRange } from '../../src/lesson/sweep.ts';
import { exampleWith, loadExample } from '../support/examples.ts';

const joint = (name, fields = {}, method = 'lrfd') =>
  jointOf({ id: name, ...loadExample(name) }, exampleWith(name, fields), method);

describe('a condition', () => {
  test.each([
    ['printed', true],
    ['strength.available by shear', true],
    ['strength.lrfd involves tearout', false],
    ['bolts.threads = X and ply.2.thickness < aside.outerThickness', true],
    ['bolts.columns > 4 or not has group.slip', true],
    ['bolts.columns = 4 or bolts.columns = 5 and bolts.rows = 9', true],
    ['group.shear.asd = 0.5*group.shear', true],
    ['group.slip > 0', false],
    ['bolts.grade != A490', false],
  ])('“%s” is %s for Williams 10.1', (text, holds) =>
    expect(parseCondition(text).holds(joint('williams-10-1'))).toBe(holds),
  );

  test('“by” needs every bolt, and “involves” any', () => {
    const mixed = joint('williams-10-1', { 'ply.2.edges.right': 1.25 });
    expect(['by', 'involves'].map((verb) => parseCondition(`strength.lrfd ${verb} tearout`).holds(mixed))).toEqual([
      false,
      true,
    ]);
  });

  test.each(['strength.lrfd by sheer', 'bolt.shear', 'bolt.shear ~ 3'])('“%s” is refused', (text) =>
    expect(() => parseCondition(text)).toThrow(text),
  );
});

test('a phrase follows the method, names what governs, and ends a sentence with one full stop', () => {
  const text = (phrase, method) => wordPhrase(joint('muir-splice', {}, method), phrase).text.replaceAll('\u00a0', ' ');
  expect(text({ of: 'ply.2.bearing.available' }, 'asd')).toBe('26.1 kips');
  expect(text({ of: 'group.commentary', percentOf: 'group.lowerBound' })).toBe('111%');
  expect(text({ of: 'bolt.1.effective', governs: true, capital: true })).toBe('Tearout (Centre plate)');
  expect([text({ of: 'ply.2.edges.left', stop: true }), text({ of: 'ply.2.Fu', stop: true })]).toEqual([
    '1 1/4 in.',
    '58 ksi.',
  ]);
});

test('an example whose printed figure is wrong, or names no step, is refused with its path', () => {
  const read = (figure) => () =>
    readExample('content/examples/x.json', JSON.stringify({ ...loadExample('williams-10-1'), published: [figure] }));
  expect(read({ steps: ['ply.2.bearing'], printed: 80 })).toThrow(/x\.json.*not the printed 80/);
  expect(read({ steps: ['ply.9.bearing'], printed: 80 })).toThrow(/x\.json.*ply\.9\.bearing/);
});

describe('a sweep', () => {
  test('of Williams’s gusset follows bearing, then bolt shear', () => {
    for (const { x, values } of sweep(joint('williams-10-1'), 'ply.2.thickness', [0.125, 1.25], {})) {
      expect(values.get(ENVELOPE)).toBeCloseTo(0.75 * Math.min(4 * 2.4 * 0.75 * x * 58, 8 * 84 * 0.441786), 2);
    }
  });

  test('of Muir’s rows takes the poison bolt from 80% at two to 60% at ten', () => {
    const samples = sweep(joint('muir-splice'), 'bolts.columns', [1, 10], {
      steps: { 'group.poisonBolt': '' },
      against: 'group.lowerBound',
    });
    expect([1, 9].map((index) => Math.round(samples[index].values.get('group.poisonBolt')))).toEqual([80, 60]);
  });

  test('of the coefficients passes through II.A-19B’s printed C, and has only the number of bolts at no offset', () => {
    const steps = { 'group.C': '', 'group.elasticC': '' };
    const samples = sweep(joint('ram-iia-19b'), 'load.x', [0, 11.25], { steps });
    expect(samples[0].values).toEqual(new Map([['group.C', 10]]));
    const { values } = samples.at(-1);
    expect(values.get('group.C')).toBeCloseTo(3.767, 2);
    expect(values.get('group.elasticC')).toBeLessThan(values.get('group.C'));
  });

  test('leaves a gap where the holes would overlap, and widens to hold the joint’s own value', () => {
    const samples = sweep(joint('williams-10-1'), 'bolts.spacingX', [0.5, 3], {});
    expect(samples.every(({ x, values }) => values.size > 0 === x > 13 / 16 + 1e-9)).toBe(true);
    expect(sweepRange(exampleWith('ram-iia-19b', { 'load.x': -30 }), 'load.x')).toEqual([-48, 24]);
  });
});
