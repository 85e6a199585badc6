import { readFileSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import type { Environment, Plugin, ResolvedConfig, Rollup } from 'vite';
import type { Loaded } from './app/app-source.js';
import { external } from './app/resolver.js';
import { AppCompiler, helperFile } from './app-compiler.js';
import { checkLoaded } from './missed-files.js';
import type { SheerOptions } from './options.js';
import { checkPackaged } from './packaged-sheet.js';
import { isFile } from './paths.js';
import { createPluginSession, pluginSummary } from './plugin-session.js';
import type { Session } from './session.js';
import { lockSheetsFolder, type SheetsFolder } from './sheets-folder.js';
import { helperFilter, helperId, ViteCompiling } from './vite-compiling.js';
import { viteResolver } from './vite-resolver.js';
import { serve, type Serving } from './vite-server.js';

/** One build or server. A plugin may be given to several at once. */
interface Run {
  config: ResolvedConfig;
  folder: SheetsFolder;
  session: Session;
  /** The first that Vite has shown the plugin. */
  environment?: Environment;
  serving?: Serving;
  /** The environment whose build started last. */
  resolvedFor?: string;
  /** By the name of its environment, each that is being built. */
  builds: Map<string, { context: Rollup.PluginContext; compiling?: ViteCompiling }>;
}

async function resolveInBuilds({ builds }: Run, specifier: string, importer: string): Promise<string[]> {
  // The scan also reads files that a build does not, whose imports its plugins may refuse.
  const asked = [...builds.values()].map(({ context }) => context.resolve(specifier, importer).catch(() => null));
  return (await Promise.all(asked)).flatMap((one) => (one?.external ? external : (one?.id ?? [])));
}

function createRun(options: SheerOptions, config: ResolvedConfig, folder: SheetsFolder): Run {
  let resolver: ReturnType<typeof viteResolver> | undefined;
  const session = createPluginSession(options, {
    root: resolve(config.root),
    sheets: folder.path,
    call: 'sheer(',
    output: config.build.outDir,
    resolve: async (specifier, importer) => (await (resolver ??= viteResolver(run.environment!)))(specifier, importer),
    resolveInBuilds: (specifier, importer) => resolveInBuilds(run, specifier, importer),
    extensions: config.resolve.extensions,
  });
  const run: Run = { config, folder, session, builds: new Map() };
  return run;
}

async function build({ session, config }: Run): Promise<string> {
  const built = await session.update();
  const summary = pluginSummary(built);
  if (summary) config.logger.info(summary);
  return built.css;
}

/** A module of Vite's graph as a file, or as code where a plugin made it up. */
function loadedAs(id: string, code: () => string | null | undefined): Loaded[] {
  const path = id.replace(/\?.*/, '');
  if (isAbsolute(path) && isFile(path)) return [{ file: join(path) }];
  const text = id === helperId || /^\0(vite|rolldown|commonjs)|\?commonjs|^\/@/.test(id) ? undefined : code();
  // The ending has it parsed as what it is by now.
  return text ? [{ file: `${id}.js`, code: text }] : [];
}

/** Builds a project's tokens, and serves as `sheer-ui/styles.css` the rules that the app can use. */
export function sheer(options: SheerOptions = {}): Plugin {
  /** By the alias that leads to each, which is all that links the `config` hook to the resolved config. */
  const locked = new Map<string, SheetsFolder>();
  const runs = new WeakMap<ResolvedConfig, Run>();
  let latest: Run;
  // A worker's bundle has a copy of the config.
  const runOf = (environment: Environment): Run => runs.get(environment.getTopLevelConfig()) ?? latest;
  const compilingIn = (environment: Environment): ViteCompiling | undefined =>
    runOf(environment).builds.get(environment.name)?.compiling;

  const plugin: Plugin & { shouldTransformCachedModule: unknown } = {
    name: 'sheer',
    // It compiles JSX, so it comes before Vite's own transform.
    enforce: 'pre',

    config({ root = '.' }, { command }) {
      const folder = lockSheetsFolder(resolve(root, 'node_modules/.cache/sheer-ui'), command);
      const replacement = `${folder.path.replaceAll('$', '$$$$')}/$1`;
      locked.set(replacement, folder);
      return { resolve: { alias: [{ find: /^sheer-ui\/(styles(?:\.layer)?\.css)/, replacement }] } };
    },

    configResolved(config) {
      const aliased = config.resolve.alias.find(({ replacement }) => locked.has(replacement));
      const key = aliased?.replacement ?? [...locked.keys()].at(-1)!;
      runs.set(config, (latest = createRun(options, config, locked.get(key)!)));
    },

    async configureServer(server) {
      const run = runOf(server.environments.client);
      run.environment ??= server.environments.client;
      run.serving = await serve(server, run.session, () => build(run));
    },

    buildStart: {
      // Once the other plugins are ready to resolve imports.
      order: 'post',
      sequential: true,
      async handler() {
        if (this.environment.mode !== 'build') return;
        const run = runOf(this.environment);
        const { session, config, builds } = run;
        const { name } = this.environment;
        run.environment ??= this.environment;
        if (run.resolvedFor !== name) session.forgetImports();
        run.resolvedFor = name;
        builds.set(name, { context: this });
        await session.noticeImports();
        await build(run);
        if (config.isProduction && options.compile !== false)
          builds.get(name)!.compiling = new ViteCompiling(
            await AppCompiler.open(
              session,
              options,
              (text) => config.logger.info(text),
              () => helperId,
            ),
          );
        if (this.meta.watchMode)
          for (const path of session.watched()) if (path !== session.root) this.addWatchFile(path);
      },
    },

    buildEnd(error) {
      const compiling = compilingIn(this.environment);
      if (compiling && options.listUncompiled && !error)
        runOf(this.environment).config.logger.info(compiling.compiler.report());
    },

    // Vite waits for this before it tells the page, so the rules are there when the code that needs them arrives.
    async watchChange(id, { event }) {
      const { session, serving } = runOf(this.environment);
      if (serving) await serving.changed(resolve(id), event === 'update');
      else session.notice(resolve(id), event === 'update');
    },

    resolveId: { filter: helperFilter, handler: (id) => (id === helperId ? id : undefined) },

    load: {
      filter: helperFilter,
      handler: (id) => (id === helperId ? readFileSync(helperFile, 'utf8') : undefined),
    },

    transform(code, id) {
      runOf(this.environment).serving?.loaded(loadedAs(id, () => code));
      return compilingIn(this.environment)?.transform(this, code, id);
    },

    // Rollup's watcher would keep a module whose own text is the same, though what it compiles to depends on others.
    shouldTransformCachedModule(this: Rollup.PluginContext, { id }: { id: string }) {
      return compilingIn(this.environment)?.compiler.readsAsWritten(join(id)) || undefined;
    },

    closeBundle() {
      const run = runs.get(this.environment.getTopLevelConfig());
      if (!run) return;
      run.serving?.close();
      run.builds.delete(this.environment.name);
      // A watcher builds again, and so may a builder of several environments.
      if (run.config.command === 'serve' || !(run.config.build.watch || run.config.builder)) run.folder.release();
    },

    closeWatcher() {
      runOf(this.environment).folder.release();
    },

    generateBundle: {
      // Once Vite has added the CSS.
      order: 'post',
      async handler(_output, bundle) {
        const { session } = runOf(this.environment);
        const loaded = [...this.getModuleIds()].flatMap((id) => loadedAs(id, () => this.getModuleInfo(id)?.code));
        const assets = Object.values(bundle).flatMap((file) =>
          file.type === 'asset' && file.fileName.endsWith('.css') ? file : [],
        );
        const texts = assets.map(({ source }) => Buffer.from(source).toString());
        const [files, builtCss] = [loaded.map(({ file }) => file), texts.join('\n')];
        const packaged = await checkPackaged(session, files, builtCss);
        if (packaged) this.warn(packaged);
        const unscanned = compilingIn(this.environment)?.compiler.unscanned ?? [];
        const missed = await checkLoaded(session, [...loaded, ...unscanned], builtCss);
        if (!missed) return;
        this.warn(missed.warning);
        assets.forEach((asset, index) => (asset.source = missed.fix(texts[index]!)));
      },
    },
  };
  return plugin;
}
