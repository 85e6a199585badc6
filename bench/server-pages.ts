import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type * as React from 'react';
import type * as Server from 'react-dom/server';
import type { CardData, PageProps } from './cards.js';

// Node's own loader, since the TypeScript runner's would rewrite the built pages and slow them down.
const require = createRequire(resolve('bench/package.json'));
export const { createElement } = require('react') as typeof React;
export const { renderToString } = require('react-dom/server') as typeof Server;

export type Render = (cards: CardData[]) => string;

export function loadPage(folder: string, page: 'page' | 'varied' = 'page'): Render {
  const module = require(join(folder, `${page}.js`)) as Record<string, React.ComponentType<PageProps>>;
  const Page = module[page === 'page' ? 'Page' : 'Varied']!;
  return (cards) => renderToString(createElement(Page, { cards }));
}
