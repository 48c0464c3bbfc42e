import { describe, expect, it } from 'vitest';
import { analyze, analyzeLazily } from '../../../src/engine/analyze.ts';
import { exampleConnection } from '../../support/examples.ts';

describe('steps that are made on demand', () => {
  const connection = exampleConnection('mccormac-12-1');

  it('take the factors of their own limit state', () => {
    const { steps } = analyzeLazily(connection);
    // A 12 × 1/2 in. plate of 36 ksi steel.
    expect(steps.get('ply.1.yield.lrfd').value).toBeCloseTo(0.9 * 216, 9);
    expect(steps.get('ply.1.yield.asd').value).toBeCloseTo(216 / 1.67, 9);
  });

  it('are made once, so that a working lists each once', () => {
    const { steps } = analyzeLazily(connection);
    expect(steps.get('bolt.shear.lrfd')).toBe(steps.get('bolt.shear.lrfd'));
  });

  it.each(['bolt.area.lrfd', 'bolt.shear.lrfd.asd', 'bolt.shear.value', 'lrfd', ''])('do not include “%s”', (id) => {
    expect(analyzeLazily(connection).steps.has(id)).toBe(false);
  });

  it('are all listed by analyze, in a plain Map, each after its nominal strength', () => {
    const { steps } = analyze(connection);
    expect(steps).toBeInstanceOf(Map);
    const ids = [...steps.keys()];
    const at = ids.indexOf('bolt.shear');
    expect(ids.slice(at, at + 3)).toEqual(['bolt.shear', 'bolt.shear.lrfd', 'bolt.shear.asd']);
  });
});
