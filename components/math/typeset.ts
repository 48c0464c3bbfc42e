import { whenQuiet } from '../../src/state/when-seen.ts';
import { fillSlots, findSlots, type Slots, splitNumbers } from './number-slots.ts';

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

const MOST_SHAPES = 150;
/** The shapes last used, oldest first. A copy costs far less than typesetting one again. */
const shapes = new Map<string, HTMLElement>();

function copyOfShape(typesetter: Katex, shape: string): Node {
  let holder = shapes.get(shape);
  if (!holder) {
    holder = document.createElement('span');
    holder.innerHTML = toHtml(typesetter, shape);
  }
  shapes.delete(shape);
  shapes.set(shape, holder);
  if (shapes.size > MOST_SHAPES) shapes.delete(shapes.keys().next().value as string);
  return (holder.firstChild as Node).cloneNode(true);
}

const slotsIn = new WeakMap<Element, Slots | undefined>();

function render(typesetter: Katex, element: HTMLElement, tex: string): void {
  const { shape, numbers } = splitNumbers(tex);
  let slots = slotsIn.get(element);
  const keepsShape = slots?.shape === shape && element.contains(slots.annotation);
  if (!keepsShape) {
    element.replaceChildren(copyOfShape(typesetter, shape));
    slots = findSlots(element, shape, numbers.length);
    slotsIn.set(element, slots);
  }
  if (!slots) {
    element.innerHTML = toHtml(typesetter, tex);
    return;
  }
  fillSlots(slots.seen, numbers);
  (slots.annotation.firstChild as Text).data = tex;
  // Hidden MathML is laid out like any other, so its numbers wait for a pause. A new shape loses its markers at once.
  const speak = () => fillSlots(slots.spoken, numbers);
  if (!keepsShape) speak();
  whenQuiet(element, speak);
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
