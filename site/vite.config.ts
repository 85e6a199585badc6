import { sheer } from 'sheer-ui/vite';
import { defineConfig } from 'vite';
import { designs } from './tooling/designs-plugin.js';
import { pages } from './tooling/pages-plugin.js';
import { playgroundFrame } from './tooling/playground-plugin.js';
import { reference } from './tooling/reference-plugin.js';

export default defineConfig({
  appType: 'custom',
  // With every use compiled, the site's tests check the compiler on real pages. The playground's frame has a stylesheet of its own.
  plugins: [
    sheer({ prune: 'tight', compile: 'all', exclude: ['playground/frame'] }),
    designs(),
    reference(),
    playgroundFrame(),
    pages(),
  ],
  optimizeDeps: { entries: ['main.ts'] },
  build: {
    manifest: true,
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      input: ['main.ts', 'imports.css', 'dashboard/imports.css', 'poster/imports.css'],
      checks: { moduleLevelDirective: false, pluginTimings: false },
    },
  },
});
