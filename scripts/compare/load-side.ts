// Renders a side's components in this process, with the React that was installed for it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as React from 'react';
import type * as Server from 'react-dom/server';
import type { Side } from './difference.js';

export interface LoadedSide {
  /** The exports of each entry, by its specifier. */
  entries: Map<string, Record<string, React.ElementType | undefined>>;
  createElement: typeof React.createElement;
  render: typeof Server.renderToStaticMarkup;
}

/** The file behind an entry, such as `sheer-ui/vite`. */
export function entryFile({ folder }: Side, specifier: string): string {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, exports[specifier.replace('sheer-ui', '.')].default);
}

export async function loadSide(side: Side, specifiers: Iterable<string>): Promise<LoadedSide> {
  const require = createRequire(join(side.folder, 'package.json'));
  const entries: LoadedSide['entries'] = new Map();
  for (const specifier of specifiers) {
    entries.set(specifier, await import(pathToFileURL(entryFile(side, specifier)).href));
  }
  return {
    entries,
    createElement: (require('react') as typeof React).createElement,
    render: (require('react-dom/server') as typeof Server).renderToStaticMarkup,
  };
}
