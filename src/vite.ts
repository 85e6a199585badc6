export { sheer, type SheerOptions } from './compiler/hosts/vite-plugin.js';
