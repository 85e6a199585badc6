import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Built from '../src/vite.js';

// The built plugin, through Node's own loader, since the TypeScript runner's would slow it down.
export const { sheer } = createRequire(resolve('package.json'))('./dist/vite.js') as typeof Built;
