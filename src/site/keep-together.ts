import type { ElementContent, Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';

/** A mixed number, a number with its unit, or an equation's or a table's number. */
const PHRASE =
  /(\b\d+ \d+\/\d+(?: in\.)?|\b[\d./]+ (?:in\.|kips|ksi|mm|kN|MPa)|\bJ\d-\d+[a-f]?|(?<![-.\d])\b7-\d{1,2}\b(?![-/]))/;

/** Keeps “1 1/4 in.” on one line, and spaced so that it does not read as 11/4. */
export const keepTogether = () => (tree: Root) => {
  visit(tree, (node, index, parent) => {
    if (node.type === 'element' && /^(code|pre|math|h\d)$/.test(node.tagName)) return SKIP;
    if (node.type !== 'text' || !parent || index === undefined || !PHRASE.test(node.value)) return undefined;
    const parts = node.value.split(PHRASE).map((value, at): ElementContent => {
      const text = { type: 'text' as const, value };
      return at % 2 === 0
        ? text
        : { type: 'element', tagName: 'span', properties: { className: ['together'] }, children: [text] };
    });
    parent.children.splice(index, 1, ...parts);
    return index + parts.length;
  });
};
