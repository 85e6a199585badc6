import { resolve } from 'node:path';
import { defineConfig, type UserWorkspaceConfig } from 'vitest/config';
import { chosenEngine } from './scripts/engines.js';
import { compileTests } from './test/compiler/source/compile/tests-plugin.js';
import { exceptionsReporter } from './test/engines/exceptions-reporter.js';
import { providerFor } from './test/engines/provider.js';
import { browserCommands } from './test/support/commands.js';

const engine = chosenEngine();

// These build their elements from data, so nothing in them would be compiled.
const fromData = '!**/{conformance,controls,like-gap,overrides-model,stored-mode}.*';
const ofComponents = 'test/{components,slot,sprinkles}/**';

function inHappyDom(name: string, include: string[]): UserWorkspaceConfig {
  return {
    test: {
      name,
      include,
      exclude: ['**/*.{browser,node}.test.*', '**/node_modules/**'],
      environment: 'happy-dom',
      setupFiles: ['test/support/clean-console.ts'],
    },
  };
}

function inBrowser(name: string, include: string[], groupOrder: number): UserWorkspaceConfig {
  return {
    // Engines may run side by side, and one must not rebuild the dependencies under another.
    cacheDir: `node_modules/.vite/${engine}-${name}`,
    optimizeDeps: {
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
      name,
      include,
      setupFiles: ['test/support/clean-console.ts', 'test/support/page.ts'],
      testTimeout: 60_000,
      expect: { poll: { timeout: 10_000 } },
      sequence: { groupOrder },
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        // Real key presses go to the one page that has the focus.
        fileParallelism: false,
        api: { host: '127.0.0.1' },
        connectTimeout: 300_000,
        provider: providerFor(engine),
        instances: [{ browser: engine }],
        commands: browserCommands,
      },
    },
  };
}

// Tests import the built package by its name, as a user does. A file's ending picks its project.
export default defineConfig({
  test: {
    ...(engine !== 'chromium' && { reporters: ['default', exceptionsReporter] }),
    projects: [
      inHappyDom('logic', ['test/**/*.test.{ts,tsx}']),
      {
        // The benchmark's pages are in a package of their own, from which our name does not resolve.
        resolve: {
          dedupe: ['react', 'react-dom'],
          alias: [
            { find: /^sheer-ui$/, replacement: resolve('dist/index.js') },
            { find: 'sheer-ui/styles.css', replacement: resolve('dist/styles.css') },
          ],
        },
        test: {
          name: 'node',
          include: ['test/**/*.node.test.{ts,tsx}'],
          exclude: ['test/hosts/**', '**/node_modules/**'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      inBrowser('browser', ['test/**/*.browser.test.tsx'], 1),
      // The components' tests once more, as a production build compiles them.
      { ...inHappyDom('compiled-logic', [`${ofComponents}/*.test.tsx`]), plugins: [compileTests()] },
      {
        ...inBrowser('compiled-browser', [`${ofComponents}/*.browser.test.tsx`, fromData], 2),
        plugins: [compileTests()],
      },
      {
        test: {
          name: 'hosts',
          include: ['test/hosts/*.node.test.ts'],
          globalSetup: ['test/hosts/pack.ts'],
          testTimeout: 300_000,
          hookTimeout: 300_000,
          sequence: { groupOrder: 3 },
        },
      },
    ],
  },
});
