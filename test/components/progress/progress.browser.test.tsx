import { Field, Progress } from 'sheer-ui';
import { expect, test } from 'vitest';
import { violations } from '../../support/axe.js';
import { takeConsole } from '../../support/clean-console.js';
import { css, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

test('it is a native progress bar with a tone and a size, which a Field labels', async () => {
  render(
    <Field label="Upload" width="small">
      <Progress id="it" value={30} max={120} tone="positive" size="large" />
    </Field>,
  );
  const bar = byId('it');
  expect([bar.position, bar.offsetWidth, bar.offsetHeight, bar.labels[0].textContent]).toEqual([
    0.25,
    256,
    12,
    'Upload',
  ]);
  expect([css(bar, 'color'), css(bar, 'animationName')]).toEqual([tokenColor('positive'), 'none']);
  expect(await violations()).toEqual([]);
});

test('with no value a bar moves along it', () => {
  expect(css(render(<Progress aria-label="Working" />).element, 'animationName')).toBe('sh-Progress-sweep');
});

test('a percentage with no max draws a warning', () => {
  const props = { value: 40, 'aria-label': 'Upload' };
  render([props].map((given) => <Progress key="it" {...given} />));
  expect(takeConsole().join()).toContain('add max={100}');
});
