import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { globSync } from 'tinyglobby';
import { defineConfig } from 'vite';
import { recipeClassName, stylesheets } from './scripts/stylesheet-plugin.js';

export default defineConfig({
  plugins: [vanillaExtractPlugin({ identifiers: recipeClassName }), stylesheets()],
  logLevel: 'warn',
  build: {
    target: 'es2023',
    minify: false,
    lib: {
      formats: ['es'],
      // Each file at the top of `src` is an entry.
      entry: [...globSync('src/*.ts').toSorted(), 'src/components/base/base.css.ts', 'src/slot/compiled.ts'],
    },
    rolldownOptions: {
      external: (id) => /^[@\w]/.test(id) && !id.startsWith('src/') && !id.endsWith('.vanilla.css'),
      // Each module stays a file, so "use client" stays too.
      checks: { moduleLevelDirective: false, pluginTimings: false },
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // An app's own vanilla-extract plugin would compile a file named `*.css.js` again.
        entryFileNames: ({ name }) => `${name.replace(/\.css$/, '-css')}.js`,
      },
    },
  },
});
