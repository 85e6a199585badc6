// Reads and rewrites the selectors of CSS in the form that `compact` gives.

/** Calls back with each of these signs that is outside quotes, and with how many brackets are open around it. */
export function scan(text: string, signs: string, visit: (sign: string, at: number, depth: number) => void): void {
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[()[\]{},>+~ &]/g)) {
    if (found === ')' || found === ']') depth--;
    if (found.length === 1 && signs.includes(found)) visit(found, index, depth);
    if (found === '(' || found === '[') depth++;
  }
}

export function splitList(selectors: string): string[] {
  const ends: number[] = [];
  scan(selectors, ',', (_sign, at, depth) => depth || ends.push(at));
  return [...ends, selectors.length].map((end, index) => selectors.slice((ends[index - 1] ?? -1) + 1, end).trim());
}

/** The blocks at the top of some CSS, as what stands before each and what is in it. */
function blocksOf(css: string): [prelude: string, body: string][] {
  const blocks: [string, string][] = [];
  let [start, open, level] = [0, 0, 0];
  scan(css, '{}', (sign, at) => {
    if (sign === '{' && !level++) open = at;
    if (sign !== '}' || --level) return;
    blocks.push([css.slice(start, open).trim(), css.slice(open + 1, at)]);
    start = at + 1;
  });
  return blocks;
}

/** Replaces each selector by any number of others. A rule or a query that is left empty goes. */
export function mapSelectors(css: string, map: (selector: string) => string[], end = '\n'): string {
  return blocksOf(css)
    .map(([prelude, body]) => {
      if (prelude.startsWith('@keyframes')) return `${prelude}{${body}}${end}`;
      const isQuery = prelude.startsWith('@');
      const [before, inside] = isQuery
        ? [prelude, mapSelectors(body, map, '')]
        : [splitList(prelude).flatMap(map).join(','), body];
      return before && inside ? `${before}{${inside}}${end}` : '';
    })
    .join('');
}
