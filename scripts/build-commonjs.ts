// Writes dist/cjs from the ES modules in dist, for Jest and for CommonJS config files.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { globSync } from 'tinyglobby';
import { build } from 'vite';

const entries = globSync('src/*.ts', { ignore: 'src/cli.ts' })
  .map((file) => basename(file, '.ts'))
  .toSorted();

/** A bundler's plugin runs only in Node, which can require an ES module. It must: some of its dependencies are only that. */
const isPlugin = (entry: string): boolean => readFileSync(`src/${entry}.ts`, 'utf8').includes('./compiler/hosts/');

await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    outDir: 'dist/cjs',
    target: 'es2023',
    minify: false,
    lib: { formats: ['cjs'], entry: entries.filter((entry) => !isPlugin(entry)).map((entry) => `dist/${entry}.js`) },
    rolldownOptions: {
      external: (id) => /^[@\w]/.test(id) && !id.startsWith('dist/'),
      // Each module stays a file, so "use client" stays too.
      checks: { moduleLevelDirective: false, pluginTimings: false },
      output: {
        preserveModules: true,
        preserveModulesRoot: 'dist',
        entryFileNames: '[name].cjs',
        // Only its main entry has a CommonJS build.
        paths: { 'culori/fn': 'culori' },
        exports: 'named',
        esModule: true,
        strict: true,
      },
    },
  },
});

for (const entry of entries) {
  if (isPlugin(entry)) writeFileSync(`dist/cjs/${entry}.cjs`, `module.exports = require('../${entry}.js');\n`);

  // Both formats share one set of declarations. With two, a project's tokens would be registered in only one.
  writeFileSync(
    `dist/cjs/${entry}.d.cts`,
    `// @ts-ignore Only types come from the ES module. The values are in ${entry}.cjs.\nexport * from '../${entry}.js';\n`,
  );
}

writeFileSync('dist/cjs/stylesheet.d.cts', 'export {};\n');
