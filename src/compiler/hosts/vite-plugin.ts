import { join, resolve } from 'node:path';
import type { Logger, Plugin } from 'vite';
import { findFiles } from '../tokens/find-files.js';
import { tokenFileEnding } from '../tokens/files/documents.js';
import { checkTokensKept } from './keep-project-tokens.js';
import { declarationFiles, defaultOut, stylesheetFiles, writeFiles, writeManifest } from './output.js';
import { readProject, type Project } from '../tokens/project.js';
import { findAppFiles, sourceGlob } from './app-files.js';
import { summarizeInput } from './summary.js';
import { isWithin, settled } from './watch.js';

export interface SheerOptions {
  /** The config, from Vite's root. By default `sheer.config.ts`, if there is one. */
  config?: string;
  /** Token files, folders or globs, in place of the config's `sources`. */
  sources?: string | readonly string[];
  /** Where `tokens.d.ts` goes. By default `src/sheer`, or `sheer` where there is no `src`. */
  out?: string;
  /** Whether a build keeps only the rules that the app can use. `true` by default. */
  prune?: boolean;
  /** Further files for pruning to read, such as templates outside Vite's root. */
  content?: readonly string[];
}

/** Builds a project's tokens, serves them as `sheer-ui/styles.css`, and prunes them for production. */
export function sheer(options: SheerOptions = {}): Plugin {
  const inputs = new Set<string>();
  let root = '';
  let out = '';
  let sheets = '';
  let logger: Logger;

  async function read(): Promise<Project> {
    const sources = [options.sources ?? []].flat();
    const project = await readProject({ root, config: options.config, sources, onInput: (path) => inputs.add(path) });
    checkTokensKept(project, root, out, (paths) => `sheer({ sources: ${JSON.stringify(paths)} })`);
    if (project.configFile || project.sources.length) logger.info(`[sheer] ${summarizeInput(project).join('\n')}`);
    return project;
  }

  function write(project: Project, content?: string[]): void {
    const hasOwnTokens = project.configFile || project.sources.length;
    writeFiles(
      new Map([...stylesheetFiles(project, sheets, content), ...(hasOwnTokens ? declarationFiles(project, out) : [])]),
    );
    writeManifest(project, root);
  }

  return {
    name: 'sheer',

    config(config, { command }) {
      root = resolve(config.root ?? '.');
      out = resolve(root, options.out ?? defaultOut(root));
      sheets = join(root, 'node_modules/.cache/sheer-ui', command);
      // Real files behind an alias, which a stylesheet's `@import` follows too.
      const replacement = `${sheets.replaceAll('$', '$$$$')}/$1`;
      return { resolve: { alias: [{ find: /^sheer-ui\/(styles(?:\.layer)?\.css)/, replacement }] } };
    },

    configResolved(config) {
      ({ logger } = config);
    },

    async buildStart() {
      if (this.environment.mode !== 'build') return;
      const project = await read();
      for (const input of inputs) this.addWatchFile(input);
      if (options.prune === false) return write(project);

      const made = [out, resolve(root, this.environment.config.build.outDir)].filter(
        (folder) => !isWithin(root, folder),
      );
      const isExcluded = (file: string): boolean =>
        inputs.has(file) ||
        made.some((folder) => isWithin(file, folder) && (folder !== out || /styles(\.layer)?\.css$/.test(file)));
      const resolveImport = async (specifier: string, importer: string): Promise<string | undefined> =>
        (await this.resolve(specifier, importer).catch(() => undefined))?.id;
      const further = (options.content ?? []).flatMap((pattern) => findFiles(pattern, root, sourceGlob));
      write(project, [...(await findAppFiles(root, isExcluded, resolveImport)), ...further]);
    },

    async configureServer(server) {
      write(await read());
      server.watcher.add([...inputs]);
      const rebuild = settled(async () => {
        try {
          write(await read());
          // Vite does not watch `node_modules`.
          for (const name of ['styles.css', 'styles.layer.css']) server.watcher.emit('change', join(sheets, name));
        } catch (error) {
          const { message } = error as Error;
          logger.error(`[sheer] ${message}`);
          server.ws.send({ type: 'error', err: { message, stack: '', plugin: 'sheer' } });
        }
        server.watcher.add([...inputs]);
      });
      server.watcher.on('all', (_event, file) => {
        const isTokenFile = tokenFileEnding.test(file) && [...inputs].some((input) => isWithin(file, input));
        if (inputs.has(file) || isTokenFile) rebuild();
      });
    },
  };
}
