import { resultText } from '../../src/engine/formula/format.ts';
import { type Method, workingOf } from '../../src/engine/formula/step.ts';
import { availableStrength } from '../../src/engine/formula/strength.ts';
import { type BoltSize, boltName } from '../../src/engine/spec/bolt-sizes.ts';
import { boltDesignation } from '../../src/engine/spec/bolt-stress.ts';
import { type BoltKind, tableShear } from '../../src/engine/tables/bolt-shear-table.ts';
import { cellText } from '../../src/engine/tables/look-up.ts';
import type { UnitSystem } from '../../src/engine/units.ts';
import type { Cell, Grid } from './grid.ts';
import { STRENGTH_NAMES, sizeColumns, unitText } from './headings.tsx';
import { Working } from './Working.tsx';

export const BOLT_KINDS: BoltKind[] = [
  { grade: 'A307', threads: 'N' },
  ...(['A325', 'A490', 'F3043'] as const).flatMap((grade) =>
    (['N', 'X'] as const).map((threads) => ({ grade, threads })),
  ),
];

export const shearRowKey = (kind: BoltKind, planes: number) => `${boltDesignation(kind)} ${planes}`;

interface ShearTable {
  units: UnitSystem;
  method: Method;
  sizes: readonly BoltSize[];
  kinds: BoltKind[];
}

/** The equivalent of Manual Table 7-1. */
export function shearGrid({ units, method, sizes, kinds }: ShearTable): Grid {
  const cell = (kind: BoltKind, planes: number, { diameter }: BoltSize): Cell => {
    const strength = availableStrength(tableShear({ units, diameter }, kind, planes), method);
    const explain = () => {
      const bolt = `One ${boltName(units, diameter)} ${boltDesignation(kind)} bolt`;
      const of = `${bolt} in ${planes === 1 ? 'single' : 'double'} shear: ${resultText(strength.value, strength.unit)}`;
      return <Working of={of} steps={workingOf(strength)} />;
    };
    return { text: cellText(strength.value), explain };
  };
  const rows = kinds.flatMap((kind) =>
    [1, 2].map((planes) => ({
      key: shearRowKey(kind, planes),
      heads: [boltDesignation(kind), planes === 1 ? 'single' : 'double'],
      cells: sizes.map((size) => cell(kind, planes, size)),
    })),
  );
  return {
    caption: `After Table 7-1: ${STRENGTH_NAMES[method]} of one bolt in shear, ${unitText(units, 'force')}`,
    corner: ['Bolt', 'Shear'],
    ...sizeColumns(units, sizes),
    groups: [{ rows }],
  };
}
