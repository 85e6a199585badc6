// What the plugins for Vite, Next.js and webpack have in common.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { serverStylesheetVariable } from '../../sprinkles/development/written-rules.js';
import { baseOf, findFiles } from '../tokens/find-files.js';
import { notSource, sourceGlob } from './app/file-kinds.js';
import type { ResolveOptions } from './app/resolver.js';
import type { SheerOptions } from './options.js';
import { Session, type Built } from './session.js';
import { summarizeCosts, summarizeInput } from './summary.js';
import { isWithin } from './watch.js';

export const sheetNames: readonly string[] = ['styles.css', 'styles.layer.css'];

export interface Host extends ResolveOptions {
  root: string;
  /** The folder for the stylesheets. They are real files behind an alias, which a stylesheet's `@import` follows too. */
  sheets: string;
  /** Where the bundler writes. */
  output: string;
  /** How the plugin's call starts, up to its options. */
  call: string;
}

export function createPluginSession({ content = [], ...options }: SheerOptions, host: Host): Session {
  const { root, sheets } = host;
  const output = resolve(root, host.output);
  function findAppFiles(session: Session): string[] {
    const isOutput = (file: string): boolean => isWithin(file, output) && !isWithin(root, output);
    const isTokens = (file: string): boolean => session.inputs.has(file);
    const own = findFiles('.', root, sourceGlob, notSource).filter((file) => !isTokens(file) && !isOutput(file));
    return [...own, ...content.flatMap((pattern) => findFiles(pattern, root, sourceGlob))];
  }
  return new Session({
    ...options,
    root,
    sheets,
    app: { ...host, findFiles: findAppFiles, folders: [root, ...content.map((pattern) => baseOf(pattern, root))] },
    spellSources: (paths) => `${host.call}{ sources: ${JSON.stringify(paths)} })`,
  });
}

/** A folder for the stylesheets outside `node_modules`, where webpack would take them never to change. */
export function ownSheetsFolder(root: string, isDevelopment: boolean): string {
  const folder = join(root, '.sheer');
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, '.gitignore'))) writeFileSync(join(folder, '.gitignore'), '*\n');
  return join(folder, isDevelopment ? 'development' : 'production');
}

/** Lets the warnings of a development server, which has no page to look at, find the stylesheet. */
export function announceStylesheet({ sheets }: Session): void {
  process.env[serverStylesheetVariable] = join(sheets, 'styles.css');
}

/** What there is to say after the tokens were read, if anything. */
export function pluginSummary(built: Built): string | undefined {
  const { project, isFresh } = built;
  const lines = [
    ...(project.configFile || project.sources.length ? summarizeInput(project) : []),
    ...summarizeCosts(built),
  ];
  return isFresh && lines.length ? `[sheer] ${lines.join('\n')}` : undefined;
}
