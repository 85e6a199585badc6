import { resolve } from 'node:path';
import type { PluginOption } from 'vite';
import { sheer } from '../../sheer-plugin.js';

export const plugins = (): PluginOption[] => [sheer({ out: resolve('bench/dist/compiled/types') })];
