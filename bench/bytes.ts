import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

export const gzipped = (text: string): number => (text ? gzipSync(text, { level: 9 }).length : 0);

export function prunedStylesheet(): string {
  // A folder of its own, since development warnings take a build's word for the folder that it ran in.
  const cwd = resolve('bench/dist/pruned');
  mkdirSync(cwd, { recursive: true });
  const page = resolve('bench/contenders/sheer/page.tsx');
  execFileSync(process.execPath, [resolve('dist/cli.js'), 'build', '--out', '.', '--content', page], { cwd });
  return readFileSync(join(cwd, 'styles.css'), 'utf8');
}
