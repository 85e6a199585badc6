// Makes one Vite app of all the programs that run in a browser, and builds it against a side.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type PluginOption } from 'vite';
import type { Side } from './difference.js';
import { entryFile } from './load-side.js';
import type { Program, Sources } from './programs.js';

function mainModule(programs: Program[]): string {
  return [
    "import 'sheer-ui/styles.css';",
    `import { offerPrograms } from ${JSON.stringify(resolve('scripts/compare/page/run-programs.ts'))};`,
    ...programs.map(
      ({ file, exported }, index) => `import { ${exported} as P${index} } from ${JSON.stringify(`./${file}`)};`,
    ),
    'offerPrograms([',
    ...programs.map(({ argument }, index) => (argument ? `() => P${index}(${argument}),` : `P${index},`)),
    ']);',
  ].join('\n');
}

/** Writes the app, with `side` as its `sheer-ui` and the release's other packages. */
export function writeApp(folder: string, release: Side, side: Side, { programs, copies }: Sources): void {
  for (const [path, source] of Object.entries(copies)) cpSync(source, join(folder, path), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'main.js'), mainModule(programs));
  writeFileSync(join(folder, 'index.html'), '<!doctype html><script type="module" src="./main.js"></script>');

  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(side.folder, join(folder, 'node_modules/sheer-ui'), 'junction');
  for (const name of ['react', 'react-dom', 'lucide-react']) {
    symlinkSync(join(release.folder, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
}

/** A production build. Gives the folder that it is in. */
export async function buildApp(folder: string, side: Side, withPlugin: boolean): Promise<string> {
  const plugins: PluginOption[] = [];
  if (withPlugin) plugins.push((await import(pathToFileURL(entryFile(side, 'sheer-ui/vite')).href)).sheer());
  // Outside the root, where no plugin takes it for source.
  const outDir = `${folder}-${withPlugin ? 'plugin' : 'packaged'}`;
  await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    plugins,
    resolve: { dedupe: ['react', 'react-dom'] },
    build: { outDir, minify: false, cssMinify: false, rolldownOptions: { checks: { moduleLevelDirective: false } } },
  });
  return outDir;
}
