import type { Reporter } from 'vitest/node';

/** Lists the tests that sat this engine out, which the default reporter only counts. */
export const exceptionsReporter: Reporter = {
  onTestRunEnd(modules) {
    for (const test of modules.flatMap((module) => [...module.children.allTests('skipped')])) {
      const result = test.result();
      if (result.state !== 'skipped' || !result.note) continue;
      console.log(`Not run: ${test.module.relativeModuleId} > ${test.fullName}\n  because ${result.note}`);
    }
  },
};
