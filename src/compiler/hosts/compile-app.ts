// Compiles a whole app before the bundler asks for any of it, since a use may depend on other files.
import { relative, sep } from 'node:path';
import type { Compiled, Compiler } from '../source/compile/compiler.js';
import type { SheerOptions } from './options.js';
import type { Session } from './session.js';

export interface CompiledFile {
  /** What it was compiled from. */
  text: string;
  code: string;
  /** A source map, as JSON. */
  map: string;
}

export type CompiledFiles = ReadonlyMap<string, CompiledFile>;

/** The file works as it is written, so a fault in compiling it is no reason to stop a build. */
function compileOrLeave(compiler: Compiler, file: string, log: (message: string) => void): Compiled {
  try {
    return compiler.compile(file);
  } catch (error) {
    log(`[sheer] ${file} could not be compiled, and uses the run time: ${(error as Error).message}`);
    return { compiled: 0, left: [] };
  }
}

/** For a production build, once the session is up to date. */
export async function compileApp(
  session: Session,
  { compile = true, listUncompiled }: SheerOptions,
  log: (message: string) => void,
): Promise<CompiledFiles> {
  const files = new Map<string, CompiledFile>();
  const { analysis, root } = session;
  if (!compile || !analysis) return files;

  // Only now, since it loads React, which picks its build by a `NODE_ENV` that a bundler sets after it loads plugins.
  const compiling = await import('../source/compile/compiler.js');
  const paths = session.sourcePaths().toSorted();
  const compiler = new compiling.Compiler(analysis, paths);
  const lines: string[] = [];
  const total = { compiled: 0, all: 0 };
  for (const file of paths) {
    const name = relative(root, file).replaceAll(sep, '/');
    if (name.split('/').includes('node_modules')) continue;
    const { rewritten, compiled, left } = compileOrLeave(compiler, file, log);
    total.compiled += compiled;
    total.all += compiled + left.length;
    if (compiled || left.length) lines.push(`${name}: ${compiled} of ${compiled + left.length}`);
    for (const { line, column, component, reason } of left)
      lines.push(`  ${name}:${line}:${column} ${component}: ${reason}`);
    if (rewritten)
      files.set(file, { text: analysis.module(file)!.text, code: rewritten.code, map: rewritten.map.toString() });
  }
  if (listUncompiled) log([`[sheer] Compiled ${total.compiled} of ${total.all} uses.`, ...lines].join('\n'));
  return files;
}
