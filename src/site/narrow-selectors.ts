const NARROWER: [RegExp, string][] = [
  // Otherwise the browser searches the whole page whenever an edit adds an element.
  [/body:has\(#starlight__sidebar/g, 'body:has(> .page > nav > #starlight__sidebar'],
  // Otherwise it tries these on every element that an edit changes.
  [/(?<=^|[\s,])::backdrop/g, 'dialog::backdrop'],
];

/** A PostCSS plugin that says where the elements of Starlight's costliest selectors are. */
export const narrowSelectors = () => ({
  postcssPlugin: 'narrow-selectors',
  Rule(rule: { selector: string }) {
    const selector = NARROWER.reduce((text, [wide, narrow]) => text.replace(wide, narrow), rule.selector);
    if (selector !== rule.selector) rule.selector = selector;
  },
});
