// Production builds of the site, compiled or not.
import { resolve } from 'node:path';
import { build, createLogger, loadConfigFromFile, type InlineConfig, type Plugin } from 'vite';
import { sheer } from './sheer-plugin.js';

/** `server` builds only a `server.mjs` that renders each page. Gives the folder, and the list of uses that were left. */
export async function buildSite(compile: boolean, target: 'server' | 'whole'): Promise<[folder: string, list: string]> {
  const { config } = (await loadConfigFromFile({ command: 'build', mode: 'production' }, 'site/vite.config.ts'))!;
  const others = (config.plugins as Plugin[]).filter(
    ({ name }) => name !== 'sheer' && (target === 'whole' || name !== 'site-pages'),
  );
  // Inside the checkout, from where the server's imports resolve.
  const outDir = resolve('node_modules/.cache/site', `${target}-${compile ? 'compiled' : 'written'}`);
  const forServer: InlineConfig['build'] = {
    ssr: 'server.ts',
    rolldownOptions: {
      checks: { moduleLevelDirective: false },
      output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
    },
  };
  let list = '';
  await build({
    ...config,
    root: 'site',
    configFile: false,
    logLevel: 'error',
    customLogger: {
      ...createLogger('error'),
      info(message) {
        if (message.startsWith('[sheer] Compiled')) list = message;
      },
    },
    plugins: [sheer({ compile, listUncompiled: true }), ...others],
    build: { ...(target === 'whole' ? config.build : forServer), outDir, emptyOutDir: true },
  });
  return [outDir, list];
}
