export interface Markup {
  html: string;
  /** An icon counts as one. */
  elements: number;
}

const voidTag = /^<(area|br|col|embed|hr|img|input|link|meta|source|track|wbr)\b/;

/** Breaks a long line at its spaces, with a hanging indent. */
function wrap(text: string, indent: string, width: number): string {
  const room = Math.max(width - indent.length - 5, 20);
  const lines = text.match(new RegExp(`\\S.{0,${room}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return indent + lines.join(`\n${indent}    `);
}

/** Puts each element on a line of its own, and counts them. The HTML is React's or a browser's, so it is well formed. */
export function formatHtml(written: string, width: number): Markup {
  const html = written.replace(/<svg.*?<\/svg>/gs, '<svg />').replaceAll('&#x27;', "'");
  // An element with only text in it, a tag, or text.
  const parts = html.match(/<(\w+)[^>]*(?<!\/)>[^<]*<\/\1>|<[^>]+>|[^<]+/g) ?? [];
  let depth = 0;
  const lines = parts.map((part) => {
    if (part.startsWith('</')) depth = Math.max(depth - 1, 0);
    const line = wrap(part.trim(), '  '.repeat(depth), width);
    if (/^<\w[^>]*(?<!\/)>$/.test(part) && !voidTag.test(part)) depth++;
    return line;
  });
  return { html: lines.join('\n'), elements: html.match(/<\w/g)?.length ?? 0 };
}
