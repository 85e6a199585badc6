// Production builds of the contenders. Paths are from the repository's root.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build, type BuildEnvironmentOptions, type PluginOption } from 'vite';

export const contenders = {
  plain: 'Plain elements',
  idle: 'Components that do no work',
  stylex: 'StyleX',
  devup: 'Devup UI',
  compiled: 'Sheer, compiled',
  picks: 'Sheer, compiled, independent picks',
  sheer: 'Sheer, no plugin',
  sprinkles: 'Box over stock sprinkles',
  panda: 'Panda',
  radix: 'Radix Themes',
  chakra: 'Chakra',
} as const;

export type Contender = keyof typeof contenders;

export const names = Object.keys(contenders) as Contender[];

const react = /^react(-dom)?(\/|$)/;

/** `server` leaves React out and runs in Node, `size` leaves it out and is minified, and `browser` is a whole app. */
const targets = {
  server: { ssr: true, minify: false, rolldownOptions: { external: react } },
  size: { rolldownOptions: { external: react, preserveEntrySignatures: 'strict' } },
  browser: {},
} satisfies Record<string, BuildEnvironmentOptions>;

async function pluginsOf(name: Contender): Promise<PluginOption[]> {
  const file = resolve('bench/contenders', name, 'plugins.ts');
  return existsSync(file) ? ((await import(file)) as { plugins: () => PluginOption[] }).plugins() : [];
}

/** Builds a contender, and gives the folder that holds its `page.js`. */
export async function buildContender(name: Contender, target: keyof typeof targets): Promise<string> {
  const folder = resolve('bench/contenders', name);
  const outDir = resolve('bench/dist', name, target);
  const varied =
    target === 'server' && existsSync(join(folder, 'varied.tsx')) ? { varied: join(folder, 'varied.tsx') } : {};
  const options: BuildEnvironmentOptions = targets[target];
  await build({
    configFile: false,
    // Sheer's plugin takes all that is under the root for the app.
    root: name === 'compiled' || name === 'picks' ? folder : 'bench',
    logLevel: 'error',
    mode: 'production',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    plugins: await pluginsOf(name),
    ssr: { noExternal: true },
    resolve: {
      dedupe: ['react', 'react-dom'],
      alias: {
        'sheer-ui/styles.css': resolve('dist/styles.css'),
        'sheer-ui': resolve('dist/index.js'),
        contender: join(folder, 'page.tsx'),
      },
    },
    build: {
      ...options,
      outDir,
      emptyOutDir: true,
      modulePreload: false,
      rolldownOptions: {
        ...options.rolldownOptions,
        input: { page: target === 'browser' ? resolve('bench/in-browser.tsx') : join(folder, 'page.tsx'), ...varied },
        output: { entryFileNames: '[name].js' },
      },
    },
  });
  return outDir;
}

/** The text of all the files in a build that have an ending. */
export function readBuilt(folder: string, ending: string): string {
  const files = readdirSync(folder, { recursive: true })
    .map(String)
    .filter((file) => file.endsWith(ending));
  return files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
}
