export { withSheer, type NextConfigFunction } from './compiler/hosts/next-plugin.js';
export type { SheerOptions } from './compiler/hosts/options.js';
