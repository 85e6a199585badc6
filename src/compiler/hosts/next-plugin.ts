import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileApp, type CompiledFiles } from './compile-app.js';
import { turbopackRules, webpackRule, writeCompiled } from './compile-rules.js';
import { checkNextOutput } from './next-output.js';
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
import { checkCompilations, withSheetAliases } from './webpack-plugin.js';
import type { Compiler, WebpackConfig } from './webpack-types.js';

/** The options of Next.js that Sheer reads or adds to. */
interface NextConfig {
  distDir?: string;
  turbopack?: { resolveAlias?: Record<string, unknown>; resolveExtensions?: string[]; rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
  compiler?: { runAfterProductionCompile?: (build: { projectDir: string; distDir: string }) => Promise<void> };
}

/** A config as a function, which Next.js calls with what it is about to do. */
export type NextConfigFunction<Config> = (phase: string, context: { defaultConfig: never }) => Promise<Config>;

/** The app's folder. Next.js tells a config nothing of it, and may run from another, so it is where the caller is. */
function folderOfConfig(): string {
  const [, file] = /((?:file:\/\/)?(?:\/|[a-z]:\\)[^(\n]*?next\.config\.[\w.]+)/i.exec(new Error().stack ?? '') ?? [];
  return file ? dirname(file.startsWith('file:') ? fileURLToPath(file) : file) : process.cwd();
}

interface Started {
  session: Session;
  compiled: CompiledFiles;
}

/** Next.js loads its config several times, and may do so through separate copies of this module. */
const started = ((globalThis as Record<symbol, unknown>)[Symbol.for('sheer-ui.next')] ??= new Map()) as Map<
  string,
  Promise<Started>
>;

async function start(
  options: SheerOptions,
  root: string,
  config: NextConfig,
  isDevelopment: boolean,
): Promise<Started> {
  const aliases = Object.entries(config.turbopack?.resolveAlias ?? {}).flatMap(([from, to]): [string, string[]][] =>
    typeof to === 'string' ? [[from, [to.startsWith('.') ? resolve(root, to) : to]]] : [],
  );
  const output = resolve(root, config.distDir ?? '.next');
  const session = createPluginSession(options, {
    root,
    output,
    call: 'withSheer(config, ',
    sheets: ownSheetsFolder(root, isDevelopment),
    alias: Object.fromEntries(aliases),
    extensions: config.turbopack?.resolveExtensions ?? ['.tsx', '.ts', '.jsx', '.js'],
  });
  // The workers of a build load the config again, and inherit this.
  const isWorker = !isDevelopment && process.env.SHEER_BUILT === root;
  async function build(): Promise<void> {
    const summary = pluginSummary(await session.update());
    if (summary && !isWorker) console.log(summary);
  }
  await build();
  if (!isDevelopment) {
    const compiled = await compileApp(session, options, (text) => isWorker || console.log(text));
    writeCompiled(session, compiled);
    process.env.SHEER_BUILT = root;
    return { session, compiled };
  }

  announceStylesheet(session);
  const rebuild = (): Promise<void> => build().catch((error: Error) => console.error(`[sheer] ${error.message}`));
  await watchSession(session, { rebuild, ignored: [output], persistent: false });
  return { session, compiled: new Map() };
}

function withSession(config: NextConfig, { session, compiled }: Started): NextConfig {
  const { turbopack, webpack, compiler } = config;
  // Turbopack takes an alias's path from the app's folder, and no absolute one.
  const pathTo = (sheet: string): string =>
    `./${relative(session.root, join(session.sheets, sheet)).replaceAll(sep, '/')}`;
  const aliases = Object.fromEntries(sheetNames.map((sheet) => [`sheer-ui/${sheet}`, pathTo(sheet)]));
  return {
    ...config,
    turbopack: {
      ...turbopack,
      resolveAlias: { ...aliases, ...turbopack?.resolveAlias },
      // The app's own rules stay first, and keep their meaning where one has the same key.
      ...(compiled.size > 0 && {
        rules: { ...turbopack?.rules, ...turbopackRules(session, compiled), ...turbopack?.rules },
      }),
    },
    webpack(given, context) {
      given.resolve.alias = withSheetAliases(given.resolve.alias, session);
      if (compiled.size) given.module.rules.push(webpackRule(session, () => compiled));
      (given.plugins ??= []).push({ apply: (running: Compiler) => checkCompilations(running, session) });
      return webpack ? webpack(given, context) : given;
    },
    compiler: {
      ...compiler,
      async runAfterProductionCompile(build) {
        await checkNextOutput(session, build.distDir);
        await compiler?.runAfterProductionCompile?.(build);
      },
    },
  };
}

/**
 * Builds a project's tokens, and serves as `sheer-ui/styles.css` the rules that the app can use, under Turbopack
 * and webpack. It gives a function, so it goes around any other wrapper that takes only an object.
 *
 * @example export default withSheer({ reactStrictMode: true }, { sources: 'tokens' });
 */
export function withSheer<Config extends object = object>(
  nextConfig?:
    Config | Promise<Config> | ((phase: string, context: { defaultConfig: never }) => Config | Promise<Config>),
  options: SheerOptions = {},
): NextConfigFunction<Config> {
  const root = folderOfConfig();
  return async (phase, context) => {
    const config = ((await (typeof nextConfig === 'function' ? nextConfig(phase, context) : nextConfig)) ??
      {}) as Config;
    const isDevelopment = phase === 'phase-development-server';
    // A production server may have neither the source nor leave to write.
    if (!isDevelopment && phase !== 'phase-production-build') return config;
    const key = `${phase} ${root}`;
    if (!started.has(key)) started.set(key, start(options, root, config, isDevelopment));
    return withSession(config, await started.get(key)!) as Config;
  };
}
