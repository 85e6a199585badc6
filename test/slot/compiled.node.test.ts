import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('joinClasses joins any strings, and ever-new combinations do not grow the heap', () => {
  const script = `
    import assert from 'node:assert';
    import { joinClasses } from './dist/slot/compiled.js';
    const heapAfter = (count) => {
      for (let i = 0; i < count; i++) {
        const parts = [...String(i)].map((digit) => (digit === '0' ? '' : ' sh-gap-' + digit));
        assert.equal(joinClasses(...parts), parts.join(''));
      }
      gc();
      return process.memoryUsage().heapUsed;
    };
    console.log(-heapAfter(1) + heapAfter(300000));`;
  const growth = execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], {
    encoding: 'utf8',
  });
  expect(Number(growth)).toBeLessThan(8e6);
});
