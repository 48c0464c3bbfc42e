/**
 * Most edits change an equation's numbers and leave its shape. Digits are all one height, so the typeset shape can
 * stay and take new numbers, which spares KaTeX and nearly all of the browser's styling.
 */

/** A number, unless it is a bare subscript or superscript or part of a name. */
const NUMBER = /(?<![\^_a-zA-Z\d.])\d+(?:\.\d+)?/g;
const FIRST_MARKER = 70_000;

export function splitNumbers(tex: string): { shape: string; numbers: string[] } {
  const numbers: string[] = [];
  const shape = tex.replace(NUMBER, (number, at: number) => {
    const marker = String(FIRST_MARKER + numbers.push(number) - 1);
    // Without braces, a power or a degree sign would take the last digit for its own.
    return tex[at + number.length] === '^' ? `{${marker}}` : marker;
  });
  return { shape, numbers };
}

/** The text nodes of a typeset shape that are markers, in document order. */
export function markersIn(element: Node): Text[] {
  const markers: Text[] = [];
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    if (/^\d{5}$/.test(text.data)) markers.push(text);
  }
  return markers;
}

/** Which of the equation's numbers a marker stands for. */
export const indexOfMarker = ({ data }: Text) => Number(data) - FIRST_MARKER;

export const withoutMarkers = (html: string) => html.replace(/>\d{5}</g, '>#<');
