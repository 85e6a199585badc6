import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig, type UserWorkspaceConfig } from 'vitest/config';
import { chosenEngine } from './scripts/engines.js';
import { compileTests } from './test/compiler/source/compile/tests-plugin.js';
import { exceptionsReporter } from './test/engines/exceptions-reporter.js';
import { providerFor } from './test/engines/provider.js';
import { browserCommands } from './test/support/commands.js';

const engine = chosenEngine();

const ofComponents = 'test/{components,slot,sprinkles}/**';
const ofPanels = 'test/widgets/{top-layer,*/{combobox,dialog,drawer,menu,popover,select,tooltip}}.browser.test.tsx';
const comparison = 'test/release/comparison.slow.node.test.ts';
const isCompiled = 'test/compiler/source/compile/is-compiled.check.tsx';
// Nothing in these is compiled: they build their elements from data, or test warnings or a Field.
const uncompilable = [
  '!**/{conformance,controls,like-gap,overrides-model,stored-mode,shared-names}.browser.test.tsx',
  '!**/{divider-places,restyling,invalid,order,slider,use-theme-mode}.browser.test.tsx',
  '!**/{two-forms,icon,misuse,react-hook-form,bad-input,child-flow}.test.tsx',
];

const common = {
  // Vitest would leave one core idle, which on two cores is half.
  maxWorkers: Math.min(availableParallelism(), 8),
  expect: { requireAssertions: true },
};

function inNode(name: string, test: UserWorkspaceConfig['test']): UserWorkspaceConfig {
  // Node loads the built package itself. Transformed by Vitest, the compiler starts and runs slower.
  const server = { deps: { external: [/\/dist\/.*\.js$/] } };
  // These limits only end a hang. An install or a first compile takes several times longer on a busy machine.
  const expect = { ...common.expect, poll: { timeout: 180_000 } };
  return { test: { ...common, name, server, expect, testTimeout: 1_200_000, hookTimeout: 1_200_000, ...test } };
}

function inHappyDom(name: string, include: string[]): UserWorkspaceConfig {
  return {
    test: {
      ...common,
      name,
      include,
      testTimeout: 30_000,
      exclude: ['**/*.{browser,node}.test.*', '**/node_modules/**'],
      environment: 'happy-dom',
      setupFiles: ['test/support/clean-console.ts'],
    },
  };
}

function inBrowser(name: string, include: string[], setUp: string[] = []): UserWorkspaceConfig {
  return {
    // Engines may run side by side, and one must not rebuild the dependencies under another.
    cacheDir: `node_modules/.vite/${engine}-${name}`,
    optimizeDeps: {
      // Under `test`, Ariakit takes any `mousemove` for a movement, also the one that WebKit sends for a pointer at rest.
      rolldownOptions: { transform: { define: { 'process.env.NODE_ENV': '"development"' } } },
      exclude: ['@vitest/browser/locators'],
      include: [
        '@ariakit/react',
        'axe-core',
        'fast-check',
        'motion/react',
        'react',
        'react/jsx-dev-runtime',
        'react/jsx-runtime',
        'react-dom',
        'react-dom/client',
        'react-dom/server',
      ],
    },
    test: {
      ...common,
      name,
      include,
      setupFiles: ['test/support/clean-console.ts', 'test/support/page.ts', ...setUp],
      testTimeout: 60_000,
      expect: { ...common.expect, poll: { timeout: 10_000 } },
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        // Real key presses go to the one page that has the focus.
        fileParallelism: false,
        api: { host: '127.0.0.1' },
        provider: providerFor(engine),
        instances: [{ browser: engine }],
        commands: browserCommands,
      },
    },
  };
}

// The benchmark's pages are in a package of their own, from which our name does not resolve.
const withBenchmarkPages = {
  dedupe: ['react', 'react-dom'],
  alias: [
    { find: /^sheer-ui$/, replacement: resolve('dist/index.js') },
    { find: /^sheer-ui(?=\/\w+$)/, replacement: resolve('dist') },
    { find: 'sheer-ui/styles.css', replacement: resolve('dist/styles.css') },
  ],
};

/** What `npm test` runs. */
const quick: UserWorkspaceConfig[] = [
  inHappyDom('logic', ['test/**/*.test.{ts,tsx}']),
  {
    ...inNode('node', {
      include: ['test/**/*.node.test.{ts,tsx}'],
      exclude: ['test/{hosts,site/built}/**', '**/*.slow.*', '**/node_modules/**'],
    }),
    resolve: withBenchmarkPages,
  },
  inBrowser('browser', ['test/**/*.browser.test.tsx']),
  // The components' tests once more, as a production build compiles them.
  {
    ...inHappyDom('compiled-logic', [`${ofComponents}/*.test.tsx`, ...uncompilable, isCompiled]),
    plugins: [compileTests()],
  },
];

/** What `npm run test:all` adds, besides the other engines. */
const slow: UserWorkspaceConfig[] = [
  {
    ...inBrowser('compiled-browser', [`${ofComponents}/*.browser.test.tsx`, ...uncompilable, isCompiled]),
    plugins: [compileTests()],
  },
  // The tests of what opens and closes, once more with motion off.
  inBrowser('reduced-motion', [ofPanels], ['test/support/reduced-motion.ts']),
  // Vitest starts projects in alphabetical order. The longest file goes first, so that no core is idle at the end.
  inNode('compare', { include: [comparison] }),
  inNode('slow', { include: ['test/**/*.slow.node.test.{ts,tsx}'], exclude: [comparison] }),
  inNode('hosts', { include: ['test/hosts/*.node.test.ts'], globalSetup: ['test/hosts/pack.ts'] }),
  inNode('site', { include: ['test/site/built/*.node.test.ts'], globalSetup: ['test/site/built/build.ts'] }),
];

// Tests import the built package by its name, as a user does. A file's ending picks its project.
export default defineConfig(({ mode }) => ({
  test: {
    reporters: ['default', exceptionsReporter],
    projects: { quick, slow }[mode] ?? [...quick, ...slow],
    // Long enough to start a browser on a busy machine, or to start it again. Vitest ignores this option in a project.
    browser: { connectTimeout: 600_000 },
  },
}));
