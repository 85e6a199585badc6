import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

export const gzipped = (text: string): number => (text ? gzipSync(text, { level: 9 }).length : 0);

export function prunedStylesheet(): string {
  execFileSync(process.execPath, [
    'dist/cli.js',
    'build',
    '--out',
    'bench/dist/pruned',
    '--content',
    'bench/contenders/sheer/page.tsx',
  ]);
  return readFileSync('bench/dist/pruned/styles.css', 'utf8');
}
