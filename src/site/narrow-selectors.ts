const NARROWER: [RegExp, string][] = [
  // Otherwise the browser searches the whole page whenever an edit adds an element.
  [/body:has\(#starlight__sidebar/g, 'body:has(> .page > nav > #starlight__sidebar'],
  // Otherwise it tries these on every element that an edit changes.
  [/(?<=^|[\s,])::backdrop/g, 'dialog::backdrop'],
  // Otherwise adding one element restyles everything in its parent, such as a whole drawing.
  [/>\s*\*\s*\+\s*\*/g, '> :where(:not(:first-child))'],
];

/** A PostCSS plugin that rewrites the costliest selectors, Starlight's included, to match the same elements with less work. */
export const narrowSelectors = () => ({
  postcssPlugin: 'narrow-selectors',
  Rule(rule: { selector: string }) {
    const selector = NARROWER.reduce((text, [wide, narrow]) => text.replace(wide, narrow), rule.selector);
    if (selector !== rule.selector) rule.selector = selector;
  },
});
