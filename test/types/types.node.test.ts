import { expect, test } from 'vitest';
import { bin, run } from '../support/run.js';

// test/hosts/typescript.node.test.ts runs these in the oldest and the newest TypeScript too.
test.each(['test/types', 'test/types/project'])(
  'the type tests in %s pass against the built declarations',
  (project) => {
    expect(run(bin('tsc'), ['-p', project])).toEqual({ status: 0, output: '' });
  },
);
