import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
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
      entry: [
        'src/index.ts',
        'src/toolbar.ts',
        'src/menu.ts',
        'src/combobox.ts',
        'src/config.ts',
        'src/vite.ts',
        'src/cli.ts',
        'src/audit.ts',
        'src/components/base/base.css.ts',
      ],
    },
    rolldownOptions: {
      external: (id) => /^[@\w]/.test(id) && !id.startsWith('src/') && !id.endsWith('.vanilla.css'),
      // Each module stays a file, so "use client" stays too.
      checks: { moduleLevelDirective: false },
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // An app's own vanilla-extract plugin would compile a file named `*.css.js` again.
        entryFileNames: ({ name }) => `${name.replace(/\.css$/, '-css')}.js`,
      },
    },
  },
});
