import { isBuiltin } from 'node:module';
import type { Environment, ResolveFn } from 'vite';
import type { ResolveOptions } from './app/resolver.js';

async function resolverOf(running: Environment): Promise<ResolveFn> {
  const config = running.getTopLevelConfig();
  const vite = await import('vite').catch(() => undefined);
  const isSameVite = vite && (running instanceof vite.BuildEnvironment || running instanceof vite.DevEnvironment);
  // A framework may run a Vite of its own, which cannot be imported from here. Only its config has a resolver for it.
  // oxlint-disable-next-line typescript/no-deprecated
  if (!isSameVite) return config.createResolver();
  const client = new vite.BuildEnvironment('client', config);
  const resolveId = vite.createIdResolver(config);
  return (specifier, importer, aliasOnly) => resolveId(client, specifier, importer, aliasOnly);
}

/**
 * Resolves as Vite does for a browser. Unlike a plugin's own `resolve`, it is the same in development, and has no
 * package pre-bundled.
 */
export async function viteResolver(running: Environment): Promise<NonNullable<ResolveOptions['resolve']>> {
  const resolve = await resolverOf(running);
  // The scan also reads configs and servers. Vite would warn that their `path` and `fs` do not work in a browser.
  return async (specifier, importer) =>
    isBuiltin(specifier) && !(await resolve(specifier, importer, true)) ? undefined : resolve(specifier, importer);
}
