import type { Environment } from 'vite';
import type { ResolveOptions } from './app/resolver.js';

/**
 * Resolves as Vite does for a browser. Unlike a plugin's own `resolve`, it is the same in development, and has no
 * package pre-bundled.
 */
export async function viteResolver(running: Environment): Promise<NonNullable<ResolveOptions['resolve']>> {
  const config = running.getTopLevelConfig();
  const vite = await import('vite').catch(() => undefined);
  const isSameVite = vite && (running instanceof vite.BuildEnvironment || running instanceof vite.DevEnvironment);
  // A framework may run a Vite of its own, which cannot be imported from here. Only its config has a resolver for it.
  // oxlint-disable-next-line typescript/no-deprecated
  if (!isSameVite) return config.createResolver();
  const client = new vite.BuildEnvironment('client', config);
  const resolveId = vite.createIdResolver(config);
  return (specifier, importer) => resolveId(client, specifier, importer);
}
