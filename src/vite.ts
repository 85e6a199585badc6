export { sheer, type SheerOptions } from './compiler/vite-plugin.js';
