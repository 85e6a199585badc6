// Compiles each module as Vite hands it over, after the plugins that come before Sheer's.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Rollup } from 'vite';
import type { FollowedLink } from '../source/analysis/links.js';
import type { AppCompiler } from './app-compiler.js';
import { realPath } from './paths.js';

/** The helper must go into a library's bundle. So it is a virtual module, under a name that `external: [/sheer/]` does not match. */
export const helperId = '\0compiled-elements.js';
export const helperFilter: { id: RegExp } = { id: /compiled-elements\.js$/ };

interface Handed {
  text: Promise<string>;
  give(text: string): void;
  isGiven?: boolean;
}

/** Another plugin may hold an import back until its importer is done, and the two would then wait for ever. */
const longestWait = 30_000;

export class ViteCompiling {
  readonly compiler: AppCompiler;
  readonly #handed = new Map<string, Handed>();

  constructor(compiler: AppCompiler) {
    this.compiler = compiler;
  }

  async transform(
    context: Rollup.PluginContext,
    code: string,
    id: string,
  ): Promise<{ code: string; map: string } | undefined> {
    const file = join(id);
    if (!this.compiler.readsAsWritten(file)) return undefined;
    Object.assign(this.#handedFor(file), { isGiven: true }).give(code);
    const { rewritten } = await this.compiler.compileAsLoaded(file, code, (link) => this.#textOf(context, link));
    return rewritten && { code: rewritten.code, map: rewritten.map.toString() };
  }

  #handedFor(file: string): Handed {
    if (!this.#handed.has(file)) {
      let give!: Handed['give'];
      this.#handed.set(file, { text: new Promise((resolve) => (give = resolve)), give });
    }
    return this.#handed.get(file)!;
  }

  /** A file that may itself wait for an import is taken as it was handed over, so that a cycle waits for nothing. */
  async #textOf(
    context: Rollup.PluginContext,
    { importer, specifier, file }: FollowedLink,
  ): Promise<string | undefined> {
    const timer = new AbortController();
    try {
      const resolved = await context.resolve(specifier, importer);
      // A server's build leaves packages to Node.
      if (resolved?.external) return this.compiler.textOf(file);
      if (!resolved || realPath(join(resolved.id)) !== file) return undefined;
      const handed = this.#handedFor(file);
      if (handed.isGiven) return await handed.text;
      const built = context.load(resolved).then(({ code }) => code ?? undefined);
      return await Promise.race([handed.text, built, setTimeout(longestWait, undefined, { signal: timer.signal })]);
    } catch {
      // The bundler reports what is wrong with the import.
      return undefined;
    } finally {
      timer.abort();
    }
  }
}
