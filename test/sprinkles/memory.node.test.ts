import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test.each([1, 2])('ever-new class names and bracketed values do not grow the heap, with %i of each', (uses) => {
  const script = `
    import { Box, cx } from 'sheer-ui';
    const heapAfter = (from, to) => {
      for (let i = from; i < to; i++)
        for (let use = 0; use < ${uses}; use++) Box({ width: '[' + i + 'px]', className: cx('a' + i, 'b') });
      gc();
      return process.memoryUsage().heapUsed;
    };
    console.log(-heapAfter(0, 1) + heapAfter(1, 150000));`;
  const growth = execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], {
    encoding: 'utf8',
  });
  // Without a bound, these renders keep over 100 MB.
  expect(Number(growth)).toBeLessThan(12e6);
});
