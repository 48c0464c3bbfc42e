import type { ComponentChildren } from 'preact';
import type { Calculation } from '../../src/engine/analyze.ts';
import { outerPliesAlike } from '../../src/engine/connection/plies.ts';
import { holeOf } from '../../src/engine/geometry/hole.ts';
import { boltPosition } from '../../src/engine/geometry/pattern.ts';
import type { Chain } from './chains.ts';
import { Dimensions } from './Dimensions.tsx';
import { Forces, LoadArrow } from './Load.tsx';
import type { Mark } from './marks.ts';
import { markLayers } from './PlanMarks.tsx';
import { holePath, plyPaths, polyline, px, rounded } from './paths.ts';
import { plyBox, toPixels, type View } from './view.ts';

interface Props {
  calculation: Calculation;
  view: View;
  chains: Chain[];
  marks: Mark[];
  /** Draw this ply alone, counting from 1. */
  onlyPly?: number;
  /** Bring this ply to the front. */
  frontPly?: number;
  lit?: (field: string) => boolean;
  children?: ComponentChildren;
}

function centreLines({ connection: { bolts } }: Calculation, view: View): string {
  const at = (column: number, row: number) => toPixels(view, boltPosition(bolts, column, row));
  const [first, last] = [at(0, 0), at(bolts.columns - 1, bolts.rows - 1)];
  const past = bolts.diameter * view.scale * 0.9;
  const columns = Array.from({ length: bolts.columns }, (_, column) => at(column, 0).x);
  const rows = Array.from({ length: bolts.rows }, (_, row) => at(0, row).y);
  return [
    ...columns.map((x) => polyline({ x, y: first.y - past }, { x, y: last.y + past })),
    ...rows.map((y) => polyline({ x: first.x - past, y }, { x: last.x + past, y })),
  ].join('');
}

/** The joint seen square to the plies, to scale. Hidden edges are dashed, and a break line shows a ply that continues. */
export function Plan({ calculation, view, chains, marks, onlyPly, frontPly = 1, lit = () => false, children }: Props) {
  const { connection, bolts } = calculation;
  const centres = bolts.map(({ position }) => toPixels(view, position));
  const diameter = connection.bolts.diameter * view.scale;
  // Whole sizes only, because the browser prepares the font anew for each size.
  const numberSize = Math.min(12, Math.round(diameter * 0.85));
  const backToFront = connection.plies
    .map((ply, index) => ({ ply, number: index + 1, ...plyPaths(plyBox(connection, ply, view), ply.edges) }))
    .filter(({ number }) => (onlyPly ? number === onlyPly : number < 3 || !outerPliesAlike(connection)))
    .sort((a, b) => Number(a.number === frontPly) - Number(b.number === frontPly) || b.number - a.number);
  const holesOf = ({ ply }: (typeof backToFront)[number]) => {
    const hole = holeOf(connection, ply);
    return centres.map((centre) => holePath(hole, centre, view.scale)).join('');
  };
  const front = backToFront.at(-1) as (typeof backToFront)[number];
  const behind = backToFront.slice(0, -1);
  const layers = markLayers(calculation, view, marks);
  return (
    <>
      {backToFront.map(({ ply, number, outline, freeEdges }) => (
        <g key={number} class="ply" data-role={ply.role}>
          <path class="ply-face" d={outline} />
          <path class="ply-edge" d={freeEdges} />
        </g>
      ))}
      <path
        class="hidden-edge"
        d={behind
          .map(
            (back) =>
              back.freeEdges +
              (back.ply.hole === front.ply.hole && back.ply.slotAxis === front.ply.slotAxis ? '' : holesOf(back)),
          )
          .join('')}
      />
      <path class="centre-line" d={centreLines(calculation, view)} />
      <Dimensions chains={chains} lit={lit} />
      {layers.below}
      <path class="hole" d={holesOf(front)} />
      <path class="bolt" d={centres.map((centre) => rounded(centre, diameter)).join('')} />
      {layers.above}
      {marks.some(({ kind }) => kind === 'forces') && <Forces calculation={calculation} view={view} />}
      {diameter >= (bolts.length > 9 ? 11.5 : 9) &&
        bolts.length < 100 &&
        centres.map(({ x, y }, index) => (
          <text
            key={index}
            class="bolt-number"
            x={px(x)}
            y={px(y)}
            dy="0.34em"
            text-anchor="middle"
            font-size={numberSize}
          >
            {index + 1}
          </text>
        ))}
      {!onlyPly && <LoadArrow connection={connection} view={view} />}
      {children}
    </>
  );
}
