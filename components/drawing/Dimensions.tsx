import { useMemo } from 'preact/hooks';
import type { Vector } from '../../src/engine/geometry/vector.ts';
import type { Chain, Span } from './chains.ts';
import { breakLine, polyline, px } from './paths.ts';

function Dimension({ chain, span, isLit }: { chain: Chain; span: Span; isLit: boolean }) {
  const point = (along: number, across: number): Vector =>
    chain.axis === 'x' ? { x: along, y: across } : { x: across, y: along };
  const outward = chain.side === 'top' || chain.side === 'left' ? -1 : 1;
  const ends = [span.ticks[0], span.ticks.at(-1)].map((tick) => point(tick?.at ?? 0, chain.at)) as [Vector, Vector];
  const extensions = span.ticks.map(({ at, reach }) =>
    polyline(point(at, chain.at + outward * 3), point(at, reach + outward * 3)),
  );
  const slashes = span.ticks.map(({ at }) => polyline(point(at - 3, chain.at + 3), point(at + 3, chain.at - 3)));
  const label = point(span.labelAt, chain.at + (outward < 0 ? -6 : 15));
  return (
    <g class="dimension" data-lit={isLit || undefined}>
      <path class="extension" d={extensions.join('')} />
      <path d={polyline(...(span.isBroken ? breakLine(...ends) : ends)) + slashes.join('')} />
      <text
        text-anchor="middle"
        transform={`translate(${px(label.x)} ${px(label.y)})${chain.axis === 'y' ? ' rotate(-90)' : ''}`}
      >
        {span.label}
      </text>
    </g>
  );
}

/** Rows of dimensions. Those whose field matches `lit` stand out. */
export function Dimensions({ chains, lit }: { chains: Chain[]; lit: (field: string) => boolean }) {
  const spans = chains.flatMap((chain) => chain.spans.map((span) => ({ chain, span, isLit: lit(span.field) })));
  return useMemo(
    () => (
      <>
        {spans.map((props) => (
          <Dimension key={props.span.field} {...props} />
        ))}
      </>
    ),
    [JSON.stringify([chains, spans.map(({ isLit }) => isLit)])],
  );
}
