// Which stylesheets webpack and Turbopack give to the loader for `@import`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isStylesheet } from '../source/uses/file-findings.js';
import { rulesByName } from './compile-rules.js';
import { isFile } from './paths.js';
import { sheetNames } from './plugin-session.js';
import type { Session } from './session.js';
import loader from './sheet-import-loader.js';

const textOf = (file: string): string => (isStylesheet(file) && isFile(file) ? readFileSync(file, 'utf8') : '');

/** An alias of the app's own for a stylesheet still wins. */
function loaderFor({ sheets }: Session, ownAliases: object = {}): object {
  const pairs = sheetNames.map((name) => [`sheer-ui/${name}`, join(sheets, name)] as const);
  return {
    loader: loader.file,
    options: { sheets: Object.fromEntries(pairs.filter(([from]) => !(from in ownAliases))) },
  };
}

/** It goes by a file's text, since Next.js turns its own rules for CSS off if another matches every stylesheet. */
export function webpackImportRule(session: Session, ownAliases: object | undefined): object {
  const test = (file: string): boolean => textOf(file).includes('sheer-ui/styles');
  return { enforce: 'pre', test, use: [loaderFor(session, ownAliases)] };
}

/** These are fixed at the start, so they take in each stylesheet with an `@import`, to which Sheer's may be added. */
export function turbopackImportRules(session: Session, ownAliases: object | undefined): Record<string, object> {
  const mayImport = (file: string): boolean =>
    textOf(file).includes(file.includes('node_modules') ? 'sheer-ui/styles' : '@import');
  const files = session.sourcePaths().filter((file) => file.endsWith('.css') && mayImport(file));
  return rulesByName(files, loaderFor(session, ownAliases));
}
