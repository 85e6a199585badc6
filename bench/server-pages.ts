import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction, constants } from 'node:vm';
import type * as React from 'react';
import type * as Server from 'react-dom/server';
import type { CardData, PageProps } from './cards.js';

// The React that the built pages import.
const require = createRequire(resolve('bench/package.json'));
export const { createElement } = require('react') as typeof React;
export const { renderToString } = require('react-dom/server') as typeof Server;

/** Node's own `import`, which the TypeScript runner would otherwise replace and slow down. */
export function importBuilt<Module>(file: string): Promise<Module> {
  const load = compileFunction('return import(url)', ['url'], {
    importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  });
  return load(pathToFileURL(file).href) as Promise<Module>;
}

export type Render = (cards: CardData[]) => string;

export async function loadPage(folder: string, page: 'page' | 'varied' = 'page'): Promise<Render> {
  const module = await importBuilt<Record<string, React.ComponentType<PageProps>>>(join(folder, `${page}.js`));
  const Page = module[page === 'page' ? 'Page' : 'Varied']!;
  return (cards) => renderToString(createElement(Page, { cards }));
}
