import { isAbsolute, join } from 'node:path';
import type { Loaded } from './app/app-source.js';
import { compileApp, type CompiledFiles } from './compile-app.js';
import { webpackRule, writeCompiled } from './compile-rules.js';
import { checkLoaded } from './missed-files.js';
import type { SheerOptions } from './options.js';
import {
  announceStylesheet,
  createPluginSession,
  ownSheetsFolder,
  pluginSummary,
  sheetNames,
} from './plugin-session.js';
import type { Session } from './session.js';
import { watchSession } from './watch-session.js';
import type { Compilation, Compiler, WebpackPlugin } from './webpack-types.js';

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
export function withSheetAliases(alias: Aliases = {}, { sheets }: Session): NonNullable<Aliases> {
  const own = sheetNames.map((sheet) => [`sheer-ui/${sheet}`, join(sheets, sheet)] as const);
  if (Array.isArray(alias)) return [...own.map(([from, to]) => ({ name: from, alias: to })), ...alias];
  return { ...Object.fromEntries(own), ...alias };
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
        // A fault in the tokens is reported where they are read.
        if (session.addLoaded(loadedBy(compilation)).length) await session.update().catch(() => undefined);
        return;
      }
      const sheets = compilation.getAssets().filter((asset) => /\.css($|\?)/.test(asset.name));
      const texts = sheets.map(({ source }) => source.source().toString());
      const missed = await checkLoaded(session, loadedBy(compilation), texts.join('\n'));
      if (!missed) return;
      compilation.warnings.push(new WebpackError(`[sheer] ${missed.warning}`));
      sheets.forEach((asset, index) =>
        compilation.updateAsset(asset.name, new sources.RawSource(missed.mend(texts[index]!))),
      );
    });
  });
}

/** Builds a project's tokens, and serves as `sheer-ui/styles.css` the rules that the app can use. */
export function sheer(options: SheerOptions = {}): WebpackPlugin {
  function apply(compiler: Compiler): void {
    const { context: root, options: config, hooks } = compiler;
    const logger = compiler.getInfrastructureLogger(name);
    const output = config.output.path ?? join(root, 'dist');
    const session = createPluginSession(options, {
      root,
      output,
      call: 'sheer(',
      sheets: ownSheetsFolder(root, config.mode === 'development'),
      alias: pathAliases(config.resolve.alias),
      extensions: config.resolve.extensions?.filter((ending) => ending !== '...'),
    });
    config.resolve.alias = withSheetAliases(config.resolve.alias, session);

    // With no mode, webpack builds for production.
    const isProduction = (config.mode ?? 'production') === 'production';
    let compiled: CompiledFiles = new Map();
    if (isProduction) config.module.rules.push(webpackRule(session, () => compiled));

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
      announceStylesheet(session);
      await (watching ??= watchSession(session, { rebuild: rebuildAndShow, ignored: [output], persistent: false }));
    });
    hooks.watchClose.tap(name, () => void watching?.then((stop) => stop()));
    hooks.thisCompilation.tap(name, (compilation) => {
      if (fault) compilation.errors.push(new compiler.webpack.WebpackError(`[sheer] ${fault.message}`));
    });
    checkCompilations(compiler, session);
  }
  return { apply: (compiler) => apply(compiler as Compiler) };
}
