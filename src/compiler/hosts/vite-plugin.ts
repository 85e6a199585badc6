import { isAbsolute, join, resolve } from 'node:path';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import type { Loaded } from './app/app-source.js';
import { isFile } from './app/resolver.js';
import { compileApp, type CompiledFiles } from './compile-app.js';
import { checkLoaded } from './missed-files.js';
import type { SheerOptions } from './options.js';
import { announceStylesheet, createPluginSession, pluginSummary, sheetNames } from './plugin-session.js';
import type { Session } from './session.js';
import { settled } from './watch.js';

/** A module of Vite's graph as a file, or as code where a plugin made it up. */
function loadedAs(id: string, code: () => string | null | undefined): Loaded[] {
  const path = id.replace(/\?.*/, '');
  if (isAbsolute(path) && isFile(path)) return [{ file: join(path) }];
  const text = /^\0(vite|rolldown|commonjs)|\?commonjs|^\/@/.test(id) ? undefined : code();
  // The ending has it parsed as what it is by now.
  return text ? [{ file: `${id}.js`, code: text }] : [];
}

/** Builds a project's tokens, and serves as `sheer-ui/styles.css` the rules that the app can use. */
export function sheer(options: SheerOptions = {}): Plugin {
  let sheets = '';
  let config: ResolvedConfig;
  let session: Session;
  let server: ViteDevServer | undefined;
  let served: string | undefined;
  let compiled: CompiledFiles = new Map();
  const watched = new Set<string>();

  async function build(): Promise<string> {
    const built = await session.update();
    const summary = pluginSummary(built);
    if (summary) config.logger.info(summary);
    return built.css;
  }

  function watchNewPaths({ watcher }: ViteDevServer): void {
    const added = session.watched().filter((path) => path !== session.root && !watched.has(path));
    for (const path of added) watched.add(path);
    if (added.length) watcher.add(added);
  }

  /** Builds for a running server, which no fault may stop. */
  async function refresh(): Promise<void> {
    if (!server) return;
    try {
      const css = await build();
      // Vite does not watch `node_modules`.
      if (css !== served) for (const name of sheetNames) server.watcher.emit('change', join(sheets, name));
      served = css;
    } catch (error) {
      const { message } = error as Error;
      // The next good stylesheet takes the overlay away, even if it is the same as the last.
      served = undefined;
      config.logger.error(`[sheer] ${message}`);
      server.ws.send({ type: 'error', err: { message, stack: '', plugin: 'sheer' } });
    }
    watchNewPaths(server);
  }
  const refreshSoon = settled(refresh);

  return {
    name: 'sheer',

    config({ root = '.' }, { command }) {
      sheets = join(resolve(root), 'node_modules/.cache/sheer-ui', command);
      const replacement = `${sheets.replaceAll('$', '$$$$')}/$1`;
      return { resolve: { alias: [{ find: /^sheer-ui\/(styles(?:\.layer)?\.css)/, replacement }] } };
    },

    configResolved(resolved) {
      config = resolved;
      // Unlike a plugin's own `resolve`, this is the same in development, and has no package pre-bundled.
      const resolveId = config.createResolver();
      session = createPluginSession(options, {
        root: resolve(config.root),
        sheets,
        call: 'sheer(',
        output: config.build.outDir,
        resolve: (specifier, importer) => resolveId(specifier, importer),
        extensions: config.resolve.extensions,
      });
    },

    async configureServer(started) {
      served = await build();
      server = started;
      watchNewPaths(server);
      // A test may use props that the app does not.
      if (config.mode !== 'test') announceStylesheet(session);
    },

    async buildStart() {
      if (this.environment.mode !== 'build') return;
      await build();
      if (config.isProduction) compiled = await compileApp(session, options, (text) => config.logger.info(text));
      if (!this.meta.watchMode) return;
      for (const path of [...session.watched(), ...compiled.keys()]) if (path !== session.root) this.addWatchFile(path);
    },

    // Vite waits for this before it tells the page, so the rules are there when the code that needs them arrives.
    async watchChange(id, { event }) {
      const file = resolve(id);
      if (!session.notice(file, event === 'update')) return;
      if (session.isTokenInput(file)) refreshSoon();
      else await refresh();
    },

    // In place of the file, so that every other plugin finds JSX there as usual.
    load(id) {
      const file = compiled.get(join(id));
      return file && { code: file.code, map: file.map };
    },

    transform(code, id) {
      if (server && session.addLoaded(loadedAs(id, () => code)).length) refreshSoon();
    },

    generateBundle: {
      // Once Vite has added the CSS.
      order: 'post',
      async handler(_output, bundle) {
        const loaded = [...this.getModuleIds()].flatMap((id) => loadedAs(id, () => this.getModuleInfo(id)?.code));
        const assets = Object.values(bundle).flatMap((file) =>
          file.type === 'asset' && file.fileName.endsWith('.css') ? file : [],
        );
        const texts = assets.map(({ source }) => Buffer.from(source).toString());
        const missed = await checkLoaded(session, loaded, texts.join('\n'));
        if (!missed) return;
        this.warn(missed.warning);
        assets.forEach((asset, index) => (asset.source = missed.mend(texts[index]!)));
      },
    },
  };
}
