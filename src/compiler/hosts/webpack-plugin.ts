import { basename, isAbsolute, join } from 'node:path';
import type { Loaded } from './app/app-source.js';
import { compileApp, type CompiledFiles } from './compile-app.js';
import { webpackRule, writeCompiled } from './compile-rules.js';
import { checkLoaded } from './missed-files.js';
import type { SheerOptions } from './options.js';
import { checkPackaged } from './packaged-sheet.js';
import { createPluginSession, pluginSummary, sheetNames } from './plugin-session.js';
import type { Session } from './session.js';
import { webpackImportRule } from './sheet-import-rules.js';
import { announceStylesheet, lockOwnFolder } from './sheets-folder.js';
import { watchSession } from './watch-session.js';
import { checkLinks } from './webpack-links.js';
import type { Compilation, Compiler, WebpackConfig, WebpackPlugin } from './webpack-types.js';

const name = 'sheer';

type Aliases = Compiler['options']['resolve']['alias'];

/** The aliases that lead to a path, in the resolver's form. */
export function pathAliases(alias: Aliases = {}): Record<string, string[]> {
  const pairs = Array.isArray(alias)
    ? alias.map((one) => [one.name + (one.onlyModule ? '$' : ''), one.alias] as const)
    : Object.entries(alias);
  const paths = pairs.map(([key, to]) => [key, [to].flat().filter((path) => typeof path === 'string')] as const);
  return Object.fromEntries(paths.filter(([, to]) => to.length));
}

/** The aliases with Sheer's stylesheets first among them. */
function withSheetAliases(alias: Aliases = {}, { sheets }: Session): NonNullable<Aliases> {
  const own = sheetNames.map((sheet) => [`sheer-ui/${sheet}`, join(sheets, sheet)] as const);
  if (Array.isArray(alias)) return [...own.map(([from, to]) => ({ name: from, alias: to })), ...alias];
  return { ...Object.fromEntries(own), ...alias };
}

/** Resolves every import of Sheer's stylesheets to the session's. */
export function serveSheets(config: WebpackConfig, session: Session): void {
  config.module.rules.push(webpackImportRule(session, config.resolve.alias));
  config.resolve.alias = withSheetAliases(config.resolve.alias, session);
  // A cache on disk remembers where an alias led, which may be the folder of a build that ran beside another.
  const { cache } = config;
  if (typeof cache === 'object' && cache.type === 'filesystem')
    config.cache = { ...cache, version: `${cache.version ?? ''}|${basename(session.sheets)}` };
}

function sheetsOf(compilation: Compilation): { name: string; text: string }[] {
  const sheets = compilation.getAssets().filter((asset) => /\.css($|\?)/.test(asset.name));
  return sheets.map((asset) => ({ name: asset.name, text: asset.source.source().toString() }));
}

function loadedBy({ modules }: Compilation): Loaded[] {
  const flat = [...modules].flatMap((module) => module.modules ?? module);
  const files = flat.map(({ resource = '' }) => resource.replace(/\?.*/, ''));
  return files.filter((file) => isAbsolute(file)).map((file) => ({ file }));
}

/** Checks each compilation against the scan. A watching one takes what was missed into its next round. */
export function checkCompilations(compiler: Compiler, session: Session): void {
  const { Compilation: stages, WebpackError, sources } = compiler.webpack;
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    // Before minifying and before the hashes in file names are final.
    compilation.hooks.processAssets.tapPromise({ name, stage: stages.PROCESS_ASSETS_STAGE_PRE_PROCESS }, async () => {
      if (compilation.errors.length) return;
      if (compiler.watchMode) {
        // An error in the tokens is reported where they are read.
        if (session.addLoaded(loadedBy(compilation)).length) await session.update().catch(() => undefined);
        return;
      }
      const sheets = sheetsOf(compilation);
      const missed = await checkLoaded(session, loadedBy(compilation), sheets.map(({ text }) => text).join('\n'));
      if (!missed) return;
      compilation.warnings.push(new WebpackError(`[sheer] ${missed.warning}`));
      for (const sheet of sheets) compilation.updateAsset(sheet.name, new sources.RawSource(missed.fix(sheet.text)));
    });
  });
}

function reportPackaged(compiler: Compiler, session: Session): void {
  const { WebpackError } = compiler.webpack;
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    // Only by now does it list the files that its loaders read.
    compilation.hooks.afterSeal.tapPromise(name, async () => {
      if (compilation.errors.length) return;
      const builtCss = sheetsOf(compilation)
        .map(({ text }) => text)
        .join('\n');
      try {
        const warning = await checkPackaged(session, compilation.fileDependencies, builtCss);
        if (warning) compilation.warnings.push(new WebpackError(`[sheer] ${warning}`));
      } catch (error) {
        compilation.errors.push(new WebpackError(`[sheer] ${(error as Error).message}`));
      }
    });
  });
}

/** Builds a project's tokens, and serves as `sheer-ui/styles.css` the rules that the app can use. */
export function sheer(options: SheerOptions = {}): WebpackPlugin {
  function apply(compiler: Compiler): void {
    const { context: root, options: config, hooks } = compiler;
    const logger = compiler.getInfrastructureLogger(name);
    const output = config.output.path ?? join(root, 'dist');
    const isDevelopment = config.mode === 'development';
    const folder = lockOwnFolder(root, isDevelopment);
    hooks.shutdown.tap(name, () => folder.release());
    const session = createPluginSession(options, {
      root,
      output,
      call: 'sheer(',
      sheets: folder.path,
      alias: pathAliases(config.resolve.alias),
      extensions: config.resolve.extensions?.filter((ending) => ending !== '...'),
      conditions: [isDevelopment ? 'development' : 'production', ...(config.resolve.conditionNames ?? [])],
    });
    serveSheets(config, session);

    // With no mode, webpack builds for production.
    const isProduction = (config.mode ?? 'production') === 'production';
    let compiled: CompiledFiles = new Map();
    if (isProduction) config.module.rules.push(webpackRule(session, () => compiled));
    checkLinks(compiler, () => compiled);

    let fault: Error | undefined;
    async function rebuild(): Promise<void> {
      try {
        const summary = pluginSummary(await session.update());
        if (summary) logger.info(summary.replace('[sheer] ', ''));
        if (isProduction) {
          compiled = await compileApp(session, options, (text) => logger.info(text.replace('[sheer] ', '')));
          writeCompiled(session, compiled);
        }
        fault = undefined;
      } catch (error) {
        fault = error as Error;
      }
    }

    let watching: ReturnType<typeof watchSession> | undefined;
    let retract: (() => void) | undefined;
    async function rebuildAndShow(): Promise<void> {
      const before = fault;
      await rebuild();
      // A new stylesheet wakes webpack by itself, but an error that comes or goes does not.
      if (fault || before) compiler.watching?.invalidate();
    }

    hooks.beforeRun.tapPromise(name, rebuild);
    hooks.watchRun.tapPromise(name, async () => {
      for (const file of compiler.modifiedFiles ?? []) session.notice(file, true);
      await rebuild();
      retract ??= announceStylesheet(session.sheets);
      await (watching ??= watchSession(session, { rebuild: rebuildAndShow, ignored: [output], persistent: false }));
    });
    hooks.watchClose.tap(name, () => {
      void watching?.then((stop) => stop());
      retract?.();
      watching = retract = undefined;
    });
    hooks.thisCompilation.tap(name, (compilation) => {
      if (fault) compilation.errors.push(new compiler.webpack.WebpackError(`[sheer] ${fault.message}`));
    });
    reportPackaged(compiler, session);
    checkCompilations(compiler, session);
  }
  return { apply: (compiler) => apply(compiler as Compiler) };
}
