import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/run.js';
import { scratch } from '../support/scratch.js';
import { install } from './app.js';

// Each is installed apart, since among our own dependencies it would take the `tsc` command.
test.each(['5.4', '7'])('TypeScript %s passes the type tests, and blames a wrong token alone', (version) => {
  const folder = scratch({ 'package.json': { private: true } });
  install(folder, [`typescript@${version}`]);
  const tsc = (project) => run(join(folder, 'node_modules/.bin/tsc'), ['-p', project, '--pretty', 'false']);

  expect(tsc('test/types')).toEqual({ status: 0, output: '' });
  expect(tsc('test/types/project')).toEqual({ status: 0, output: '' });
  expect(tsc('test/types/mistake').output).toMatch(
    /^[^\n]*wrong-token\.tsx\(3,42\): error TS2322: Type '"huge"' is not assignable to type 'StyleValue<[^\n]*"small"[^\n]*\n$/,
  );
});
