import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

export const gzipped = (text: string): number => (text ? gzipSync(text, { level: 9 }).length : 0);

function stylesheetOf(name: string, content: string, ...flags: string[]): string {
  // A folder of its own, since development warnings take a build's word for the folder that it ran in.
  const cwd = resolve('bench/dist', name);
  mkdirSync(cwd, { recursive: true });
  const args = [resolve('dist/cli.js'), 'build', '--out', '.', '--content', resolve(content), ...flags];
  execFileSync(process.execPath, args, { cwd });
  return readFileSync(join(cwd, 'styles.css'), 'utf8');
}

export const prunedStylesheet = (): string => stylesheetOf('pruned', 'bench/contenders/sheer/page.tsx');

export const adminStylesheet = (prune: true | 'tight'): string =>
  prune === 'tight'
    ? stylesheetOf('admin-tight', 'bench/admin/src/**/*', '--prune', 'tight')
    : stylesheetOf('admin', 'bench/admin/src/**/*');
