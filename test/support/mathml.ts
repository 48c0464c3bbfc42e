/** The elements that MathML Core allows only so many children. */
const CHILDREN = { mfrac: 2, mroot: 2, msub: 2, msup: 2, munder: 2, mover: 2, msubsup: 3, munderover: 3 };

/** The MathML elements in some markup that have the wrong number of children. */
export function malformedIn(markup) {
  const faults = [];
  for (const [math] of markup.matchAll(/<math\b.*?<\/math>/gs)) {
    const counts = [0];
    for (const [, isEnd, name, isEmpty] of math.matchAll(/<(\/?)([\w-]+)[^>]*?(\/?)>/g)) {
      if (!isEnd) counts.push(counts.pop() + 1, 0);
      if (!isEnd && !isEmpty) continue;
      const count = counts.pop();
      if (count !== (CHILDREN[name] ?? count)) faults.push(`${name} with ${count} children`);
    }
  }
  return faults;
}
