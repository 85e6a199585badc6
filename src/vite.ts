export type { SheerOptions } from './compiler/hosts/options.js';
export { sheer } from './compiler/hosts/vite-plugin.js';
