import { indexOfMarker, markersIn, withoutMarkers } from './number-slots.ts';

/** A piece of a typeset shape: its MathML, or the HTML between two places where a line may break. */
export interface Piece {
  /** The same for pieces that differ only in their numbers. */
  key: string;
  element: Element;
  /** Which of the equation's numbers each of its slots takes. */
  takes: number[];
}

export interface Shape {
  seen: Piece[];
  /** The MathML, which only a screen reader meets. */
  spoken: Piece;
}

/** A copy of a piece, in the page. */
export interface Copy {
  key: string;
  element: Element;
  slots: Text[];
}

const pieceOf = (element: Element): Piece => ({
  key: withoutMarkers(element.outerHTML),
  element,
  takes: markersIn(element).map(indexOfMarker),
});

/** Undefined if KaTeX has joined or split a marker, so that the slots cannot be trusted. */
function readShape(html: string, count: number): Shape | undefined {
  const holder = document.createElement('span');
  holder.innerHTML = html;
  const seen = [...holder.querySelectorAll('.katex-html > *')].map(pieceOf);
  const spoken = pieceOf(holder.querySelector('semantics > *') as Element);
  const hasEachOnce = (takes: number[]) =>
    takes.length === count && takes.sort((a, b) => a - b).every((taken, index) => taken === index);
  return hasEachOnce(seen.flatMap(({ takes }) => takes)) && hasEachOnce([...spoken.takes])
    ? { seen, spoken }
    : undefined;
}

const MOST_SHAPES = 150;
/** The shapes last used, oldest first. A copy costs far less than typesetting one again. */
const shapes = new Map<string, Shape | undefined>();

/** The shape of some TeX that has `count` markers. */
export function shapeOf(marked: string, count: number, toHtml: (tex: string) => string): Shape | undefined {
  const shape = shapes.has(marked) ? shapes.get(marked) : readShape(toHtml(marked), count);
  shapes.delete(marked);
  shapes.set(marked, shape);
  if (shapes.size > MOST_SHAPES) shapes.delete(shapes.keys().next().value as string);
  return shape;
}

function copyOf({ key, element }: Piece): Copy {
  const copy = element.cloneNode(true) as Element;
  return { key, element: copy, slots: markersIn(copy) };
}

/** Puts a piece, with its numbers, at a place among a parent's children. `kept`, which is there now, stays if it is alike. */
export function place(piece: Piece, numbers: string[], parent: Element, at: number, kept?: Copy): Copy {
  const copy = kept?.key === piece.key ? kept : copyOf(piece);
  copy.slots.forEach((slot, index) => {
    const number = numbers[piece.takes[index] as number] as string;
    if (slot.data !== number) slot.data = number;
  });
  if (copy === kept) return copy;
  const old = parent.children[at];
  if (old) old.replaceWith(copy.element);
  else parent.append(copy.element);
  return copy;
}
