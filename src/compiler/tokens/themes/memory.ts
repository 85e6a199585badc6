import { getHeapStatistics } from 'node:v8';
import { BuildError } from '../build-error.js';
import type { Dependencies } from './dependencies.js';

/** What one token takes in one theme while it is worked out, with some room. */
const bytesPerValue = 3000;

/** Tokens and themes each have a limit, but their product may still be more than Node's heap holds. */
export function checkMemory(paths: readonly string[], dependencies: Dependencies): void {
  const values = paths.flatMap((path) => dependencies.axesOf(path)).reduce((sum, axis) => sum + axis.options.length, 0);
  if (values * bytesPerValue <= getHeapStatistics().heap_size_limit) return;
  const megabytes = Math.ceil((values * bytesPerValue) / 2 ** 30) * 1024;
  throw new BuildError(
    undefined,
    `the themes give the tokens ${values.toLocaleString('en')} values, which need more memory than Node has, even with --content.`,
    `Export fewer themes, or set NODE_OPTIONS=--max-old-space-size=${megabytes}.`,
  );
}
