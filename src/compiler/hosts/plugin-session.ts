// What the plugins for Vite, Next.js and webpack have in common.
import { resolve } from 'node:path';
import type { ResolveOptions } from './app/resolver.js';
import { StartFiles, type Routes } from './app/start-files.js';
import type { SheerOptions } from './options.js';
import { realPath } from './paths.js';
import { Session, type Built } from './session.js';
import { printSummary } from './summary-lines.js';
import { summarizeCosts, summarizeInput } from './summary.js';

export const sheetNames: readonly string[] = ['styles.css', 'styles.layer.css'];

export interface Host extends ResolveOptions {
  root: string;
  /** The folder for the stylesheets. They are real files behind an alias, which a stylesheet's `@import` follows too. */
  sheets: string;
  /** Where the bundler writes. */
  output: string;
  /** How the plugin's call starts, up to its options. */
  call: string;
  routes?: Routes;
}

export function createPluginSession({ content = [], exclude, ...options }: SheerOptions, host: Host): Session {
  const { root, sheets, routes } = host;
  const start = new StartFiles({ root, output: realPath(resolve(root, host.output)), content, exclude, routes });
  return new Session({
    ...options,
    root,
    sheets,
    app: { ...host, start, findFiles: (session) => start.list(session.inputs) },
    spellSources: (paths) => `${host.call}{ sources: ${JSON.stringify(paths)} })`,
  });
}

/** What there is to say after the tokens were read, if anything. */
export function pluginSummary(built: Built): string | undefined {
  const { project, isFresh, isVerbose } = built;
  if (!isFresh) return undefined;
  const lines = [
    ...(project.configFile || project.sources.length ? summarizeInput(project, isVerbose) : []),
    ...summarizeCosts(built),
  ];
  return lines.length ? printSummary([`[sheer] ${lines.join('\n')}`]) : undefined;
}
