// React's build for Server Components, where a Client Component is only a reference. The Next.js test has real ones.
import { expect, test } from 'vitest';
import { mustRun } from '../support/run.js';

test('a tag renders on the server, and a reference gets classes and composes for itself', () => {
  const script = `
    import { styled } from 'sheer-ui';
    const MenuItem = Object.assign(() => { throw new Error('called on the server'); }, { $$typeof: Symbol.for('react.client.reference') });
    const options = { base: { padding: 'small', hidden: false }, variants: { danger: { true: { color: 'critical' } } } };
    const ends = ['b', MenuItem].map((base) => styled(base, options)({ danger: true, as: 'a', margin: 'small' }));
    console.log(JSON.stringify(ends.map(({ type, props }) => [type === MenuItem ? 'MenuItem' : type, props])));`;
  const output = mustRun(process.execPath, ['--conditions=react-server', '--input-type=module', '-e', script]);
  const className = 'sh-padding-small sh-color-critical sh-margin-small';
  expect(JSON.parse(output)).toEqual([
    ['a', { hidden: false, className: `sh-Box ${className}` }],
    ['MenuItem', { as: 'a', hidden: false, className }],
  ]);
});
