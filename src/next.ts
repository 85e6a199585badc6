export { withSheer, type NextConfigFunction } from './compiler/hosts/next-plugin.js';
export type { NextOptions, SheerOptions } from './compiler/hosts/options.js';
