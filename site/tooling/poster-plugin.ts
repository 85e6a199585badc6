import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Plugin } from 'vite';

/** A build has one config, so the stylesheet of the dashboard's second design comes from `sheer build`. */
export function poster(): Plugin {
  let cache: string;
  return {
    name: 'site-poster',
    enforce: 'pre',
    configResolved: ({ cacheDir }) => void (cache = cacheDir),
    transform: {
      filter: { id: /poster\/imports\.css/ },
      async handler(code, id) {
        const site = dirname(dirname(id));
        const [config, out] = [join(site, 'poster/sheer.config.ts'), join(cache, `poster-${this.environment.mode}`)];
        const options = [
          '--config',
          config,
          '--out',
          out,
          '--prune',
          'tight',
          '--content',
          'dashboard/*',
          'parts/page.tsx',
        ];
        await promisify(execFile)(process.execPath, [join(site, '../dist/cli.js'), 'build', ...options], { cwd: site });
        this.addWatchFile(config);
        for (const name of readdirSync(join(site, 'dashboard'))) this.addWatchFile(join(site, 'dashboard', name));
        return code + readFileSync(join(out, 'styles.css'), 'utf8');
      },
    },
  };
}
