import { createHash } from 'node:crypto';
import { join, relative, resolve, sep } from 'node:path';
import { compileApp, type CompiledFiles } from './compile-app.js';
import { turbopackRules, webpackRule, writeCompiled } from './compile-rules.js';
import { checkNextOutput } from './next-output.js';
import { callingFolder, checkRoot, findRoot, nextArguments } from './next-root.js';
import { nextRoutes } from './next-routes.js';
import type { NextOptions } from './options.js';
import { createPluginSession, pluginSummary, sheetNames } from './plugin-session.js';
import type { Session } from './session.js';
import { turbopackImportRules } from './sheet-import-rules.js';
import { announceStylesheet, lockOwnFolder } from './sheets-folder.js';
import { watchSession } from './watch-session.js';
import { checkLinks } from './webpack-links.js';
import { checkCompilations, serveSheets } from './webpack-plugin.js';
import type { Compiler, WebpackConfig } from './webpack-types.js';

/** The options of Next.js that Sheer reads or adds to. */
interface NextConfig {
  distDir?: string;
  pageExtensions?: string[];
  turbopack?: { resolveAlias?: Record<string, unknown>; resolveExtensions?: string[]; rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: { dir?: string }) => WebpackConfig) | null;
  compiler?: { runAfterProductionCompile?: (build: { projectDir: string; distDir: string }) => Promise<void> };
}

/** A config as a function, which Next.js calls with what it is about to do. */
export type NextConfigFunction<Config> = (phase: string, context: { defaultConfig: never }) => Promise<Config>;

interface Started {
  session: Session;
  compiled: CompiledFiles;
}

/** Next.js loads its config several times, and may do so through separate copies of this module. */
const started = ((globalThis as Record<symbol, unknown>)[Symbol.for('sheer-ui.next')] ??= new Map()) as Map<
  string,
  Promise<Started>
>;

/** Where a build reads and writes. Its workers load the config again, and inherit this in a variable. */
interface Place {
  root: string;
  sheets: string;
}

interface Request {
  options: NextOptions;
  config: NextConfig;
  isDevelopment: boolean;
  caller: string | undefined;
}

/** What is the same each time that one build or server loads its config. */
function keyOf({ options, config, isDevelopment, caller }: Request): string {
  const { distDir, pageExtensions, turbopack } = config;
  const parts = [isDevelopment, process.cwd(), caller, options, distDir, pageExtensions, turbopack?.resolveAlias];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

async function start(request: Request): Promise<Started> {
  const { options, config, isDevelopment, caller } = request;
  const variable = `SHEER_BUILT_${keyOf(request)}`;
  const inherited = nextArguments() ? undefined : process.env[variable];
  const isWorker = inherited !== undefined;
  const lockIn = (root: string): Place => ({ root, sheets: lockOwnFolder(root, isDevelopment).path });
  const { root, sheets } = isWorker ? (JSON.parse(inherited) as Place) : lockIn(findRoot(options.root, caller));

  const mode = isDevelopment ? 'development' : 'production';
  const aliases = Object.entries(config.turbopack?.resolveAlias ?? {}).flatMap(([from, to]): [string, string[]][] =>
    typeof to === 'string' ? [[from, [to.startsWith('.') ? resolve(root, to) : to]]] : [],
  );
  const output = resolve(root, config.distDir ?? '.next');
  const session = createPluginSession(options, {
    root,
    output,
    call: 'withSheer(config, ',
    sheets,
    routes: nextRoutes(root, config.pageExtensions),
    alias: Object.fromEntries(aliases),
    // An alias with conditions, or with a list to try in turn.
    resolveInBuilds: async (specifier) => {
      const to = config.turbopack?.resolveAlias?.[specifier];
      return typeof to === 'object' && to ? Object.values(to).map((path) => resolve(root, String(path))) : [];
    },
    extensions: config.turbopack?.resolveExtensions ?? ['.tsx', '.ts', '.jsx', '.js'],
    conditions: [mode],
    otherConditions: [
      [mode, 'node'],
      [mode, 'node', 'react-server'],
    ],
  });
  async function build(): Promise<void> {
    const summary = pluginSummary(await session.update());
    if (summary && !isWorker) console.log(summary);
  }
  await build();
  if (!isDevelopment) {
    const compiled = await compileApp(session, options, (text) => isWorker || console.log(text));
    writeCompiled(session, compiled);
    process.env[variable] = JSON.stringify({ root, sheets } satisfies Place);
    return { session, compiled };
  }

  announceStylesheet(sheets);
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
  // Rules run in this order, and the app's own may be Tailwind's. They keep their meaning where one has the same key.
  const rules = {
    ...turbopackImportRules(session, turbopack?.resolveAlias),
    ...turbopack?.rules,
    ...turbopackRules(session, compiled),
    ...turbopack?.rules,
  };
  return {
    ...config,
    turbopack: {
      ...turbopack,
      resolveAlias: { ...aliases, ...turbopack?.resolveAlias },
      ...(Object.keys(rules).length > 0 && { rules }),
    },
    webpack(given, context) {
      checkRoot(session.root, context.dir);
      serveSheets(given, session);
      if (compiled.size) given.module.rules.push(webpackRule(session, () => compiled));
      (given.plugins ??= []).push({
        apply(running: Compiler) {
          checkLinks(running, () => compiled);
          checkCompilations(running, session);
        },
      });
      return webpack ? webpack(given, context) : given;
    },
    compiler: {
      ...compiler,
      async runAfterProductionCompile(build) {
        checkRoot(session.root, build.projectDir);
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
  options: NextOptions = {},
): NextConfigFunction<Config> {
  const caller = callingFolder();
  return async (phase, context) => {
    const config = ((await (typeof nextConfig === 'function' ? nextConfig(phase, context) : nextConfig)) ??
      {}) as Config;
    const isDevelopment = phase === 'phase-development-server';
    // A production server may have neither the source nor permission to write.
    if (!isDevelopment && phase !== 'phase-production-build') return config;
    const request = { options, config, isDevelopment, caller };
    const key = keyOf(request);
    if (!started.has(key)) started.set(key, start(request));
    return withSession(config, await started.get(key)!) as Config;
  };
}
