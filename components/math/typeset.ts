import { whenQuiet } from '../../src/state/when-seen.ts';
import { splitNumbers } from './number-slots.ts';
import { type Copy, place, shapeOf } from './shapes.ts';

type Katex = typeof import('katex').default;

let katex: Katex | undefined = import.meta.env.SSR ? (await import('katex')).default : undefined;
let loading: Promise<void> | undefined;

/** KaTeX is large and pages arrive typeset, so the browser fetches it only when idle or needed. */
export function loadKatex(): Promise<void> {
  loading ??= import('katex').then((module) => {
    katex = module.default;
  });
  return loading;
}

// Inline mode lets a line break at = and +; \displaystyle keeps fractions full size.
const styled = (tex: string, inline?: boolean) => (inline ? tex : `\\displaystyle ${tex}`);

/** The TeX source is hidden by CSS alone, which does not keep it from a screen reader in a skipped block. */
const toHtml = (typesetter: Katex, tex: string) =>
  typesetter
    .renderToString(tex, { strict: import.meta.env.SSR || 'warn' })
    .replace('<annotation ', '<annotation aria-hidden="true" ');

/** HTML with MathML, or undefined while KaTeX is not loaded. */
export const texToHtml = (tex: string, inline?: boolean) => katex && toHtml(katex, styled(tex, inline));

/** The parts of KaTeX's output in an element, and the copies that they hold. */
interface Shown {
  html: Element;
  annotation: Element;
  seen: Copy[];
  spoken?: Copy;
}

const shownIn = new WeakMap<Element, Shown>();

function partsIn(element: Element): Shown {
  const known = shownIn.get(element);
  if (known && element.contains(known.html)) return known;
  const part = (selector: string) => element.querySelector(selector) as Element;
  const found = { html: part('.katex-html'), annotation: part('annotation'), seen: [] };
  shownIn.set(element, found);
  return found;
}

/** KaTeX's wrappers, for an element that was not typeset at build time. */
let blank: string | undefined;

function render(typesetter: Katex, element: HTMLElement, tex: string): void {
  const { shape: marked, numbers } = splitNumbers(tex);
  const shape = shapeOf(marked, numbers.length, (source) => toHtml(typesetter, source));
  if (!shape) {
    element.innerHTML = toHtml(typesetter, tex);
    return;
  }
  const isNew = !element.firstChild;
  blank ??= toHtml(typesetter, '{}');
  if (isNew) element.innerHTML = blank;
  const shown = partsIn(element);
  const { html, annotation } = shown;
  shown.seen = shape.seen.map((piece, at) => place(piece, numbers, html, at, shown.seen[at]));
  while (html.childElementCount > shape.seen.length) html.lastElementChild?.remove();
  (annotation.firstChild as Text).data = tex;
  const speak = () => {
    shown.spoken = place(shape.spoken, numbers, annotation.parentElement as Element, 0, shown.spoken);
  };
  // Hidden MathML is laid out like any other, so a change to it waits for a pause.
  if (isNew) speak();
  else whenQuiet(element, speak);
}

/** Typesets into an element, unless it already shows this TeX. */
export function typeset(element: HTMLElement, tex: string, inline?: boolean): void {
  const isCurrent = element.dataset.tex === tex && !element.hasAttribute('aria-busy') && element.firstChild;
  if (isCurrent) return;
  element.dataset.tex = tex;
  if (katex) {
    render(katex, element, styled(tex, inline));
    element.removeAttribute('aria-busy');
    return;
  }
  // The old numbers are hidden until the new ones can be set.
  element.setAttribute('aria-busy', 'true');
  loadKatex().then(() => typeset(element, element.dataset.tex as string, inline));
}
