export { defineConfig, type Config, type ConfigTokens, type FontValue } from './compiler/config.js';
export type { Groups } from './compiler/sources/placement.js';
