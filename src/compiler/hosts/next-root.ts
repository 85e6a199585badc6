// Next.js tells a config nothing of the app's folder, and does not move into it.
import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BuildError } from '../tokens/build-error.js';
import { routeFolders } from './next-routes.js';
import { isWithin, realPath } from './paths.js';

const nameTheRoot = 'Give the folder in next.config: withSheer(config, { root: import.meta.dirname }), or __dirname.';

function hasRoutes(folder: string): boolean {
  return routeFolders(folder).some((routes) => existsSync(routes) && statSync(routes).isDirectory());
}

/** Next.js looks for its config in the app's folder, and then above it. */
function hasConfig(folder: string): boolean {
  const isHere = ['js', 'mjs', 'ts', 'mts'].some((ending) => existsSync(join(folder, `next.config.${ending}`)));
  return isHere || (dirname(folder) !== folder && hasConfig(dirname(folder)));
}

const isApp = (folder: string): boolean => hasRoutes(folder) && hasConfig(folder);

/** The words after `next build` or the like, if this process is that command. */
export function nextArguments(): string[] | undefined {
  const [, script = '', , ...words] = process.argv;
  return /[\\/]next[\\/]dist[\\/]bin[\\/]next$/.test(realPath(script)) ? words : undefined;
}

/** The folder of the outermost Next.js config that is running. V8 gives each caller's file, so no text is parsed. */
export function callingFolder(): string | undefined {
  // oxlint-disable-next-line typescript/unbound-method
  const { stackTraceLimit, prepareStackTrace } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Object.assign(Error, { stackTraceLimit: Infinity, prepareStackTrace: (_: Error, sites: unknown) => sites });
  Error.captureStackTrace(holder);
  const files = (holder.stack ?? []).map((site) => site.getFileName() ?? '');
  Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  const file = files.findLast((name) => /[\\/]next\.config\.[^\\/]+$/.test(name));
  return file && dirname(file.startsWith('file:') ? fileURLToPath(file) : file);
}

/**
 * The app's folder: the one given, the one on the command line, or the current one. `next dev some/dir` and a
 * custom server run the config with no such command line, so there `caller` stands for it.
 */
export function findRoot(given: string | undefined, caller: string | undefined): string {
  if (given !== undefined) {
    if (typeof given === 'string' && hasRoutes(resolve(given))) return realPath(resolve(given));
    throw new BuildError(
      undefined,
      `The "root" option of withSheer is ${String(given)}, which has no "app" or "pages" folder.`,
      nameTheRoot,
    );
  }
  const current = process.cwd();
  const named = nextArguments()?.map((word) => resolve(word)) ?? (caller && isWithin(caller, current) ? [caller] : []);
  const root = [...named, current, ...(caller ? [caller] : [])].find(isApp);
  if (root) return realPath(root);
  throw new BuildError(
    undefined,
    `withSheer needs the "root" option: it runs in ${current}, which is no Next.js app.`,
    nameTheRoot,
  );
}

/** Stops once Next.js does tell its folder, if that is another. */
export function checkRoot(root: string, actual: string | undefined): void {
  if (actual === undefined || realPath(actual) === root) return;
  throw new BuildError(undefined, `withSheer has ${root} as its "root", but the app is in ${actual}.`, nameTheRoot);
}
