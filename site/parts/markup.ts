import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { formatHtml, type Markup } from './format-html.js';

/** What a node renders, with an element a line. Call it outside any render. */
export function markupOf(node: ReactNode, width: number): Markup {
  return formatHtml(renderToStaticMarkup(node), width);
}
