import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

export interface Markup {
  html: string;
  /** An icon counts as one. */
  elements: number;
}

/** Breaks a long line at its spaces, with a hanging indent. */
function wrap(text: string, indent: string, width: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${width - indent.length - 5}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return indent + lines.join(`\n${indent}    `);
}

/** What a node renders, with an element a line. Call it outside any render. */
export function markupOf(node: ReactNode, width: number): Markup {
  const html = renderToStaticMarkup(node)
    .replace(/<svg.*?<\/svg>/g, '<svg />')
    .replaceAll('&#x27;', "'");
  // An element with only text in it, a tag, or text.
  const parts = html.match(/<(\w+)[^>]*(?<!\/)>[^<]*<\/\1>|<[^>]+>|[^<]+/g) ?? [];
  let depth = 0;
  const lines = parts.map((part) => {
    if (part.startsWith('</')) depth--;
    const line = wrap(part.trim(), '  '.repeat(depth), width);
    if (/^<\w[^>]*(?<!\/)>$/.test(part)) depth++;
    return line;
  });
  return { html: lines.join('\n'), elements: html.match(/<\w/g)?.length ?? 0 };
}
