import { expect, test } from 'vitest';
import { bin, run } from '../support/run.js';

test('the type tests pass against the built declarations', () => {
  expect(run(bin('tsc'), ['-p', 'test/types'])).toEqual({ status: 0, output: '' });
});
