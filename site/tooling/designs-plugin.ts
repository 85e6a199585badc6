import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { globSync } from 'tinyglobby';
import type { Plugin } from 'vite';

/** A build has one config, so the stylesheet of each of the dashboard's two designs comes from `sheer build`. */
export function designs(): Plugin {
  let cache: string;
  return {
    name: 'site-designs',
    enforce: 'pre',
    configResolved: ({ cacheDir }) => void (cache = cacheDir),
    transform: {
      filter: { id: /(dashboard|poster)\/imports\.css/ },
      async handler(code, id) {
        const [design, site] = [dirname(id), dirname(dirname(id))];
        const config = join(design, 'sheer.config.ts');
        const out = join(cache, `${basename(design)}-${this.environment.mode}`);
        const content = ['dashboard/dashboard.tsx', 'parts/page.tsx'];
        const options = ['--config', config, '--out', out, '--prune', 'tight', '--content', ...content];
        await promisify(execFile)(process.execPath, [join(site, '../dist/cli.js'), 'build', ...options], { cwd: site });
        const sources = globSync('{dashboard,patterns}/**/*.{ts,tsx}', { cwd: site, absolute: true });
        for (const file of [config, ...sources]) this.addWatchFile(file);
        return code + readFileSync(join(out, 'styles.css'), 'utf8');
      },
    },
  };
}
