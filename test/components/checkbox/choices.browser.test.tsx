import { createRef } from 'react';
import { Checkbox, Radio, Switch, switchProps } from 'sheer-ui';
import { expect, test } from 'vitest';
import { emulateMedia, tokenColor } from '../../support/page.js';
import { render } from '../../support/render.js';

const box = (node) => getComputedStyle(node, '::before');
const mark = (node) => getComputedStyle(node, '::after');

test.each([
  ['Checkbox', Checkbox, 'checkbox', null],
  ['Radio', Radio, 'radio', null],
  ['Switch', Switch, 'checkbox', 'switch'],
])('%s is one input, filled in its colour when it is on', async (_, Choice, type, role) => {
  await emulateMedia({ reducedMotion: 'reduce' });
  const { element } = render(<Choice color="positive" />);
  expect([element.type, element.getAttribute('role')]).toEqual([type, role]);
  expect(box(element).backgroundColor).toBe(tokenColor('surface'));
  element.click();
  expect([box(element).backgroundColor, mark(element).opacity]).toEqual([tokenColor('positive'), '1']);
});

test.each(['ltr', 'rtl'])("a Switch's thumb moves to the end, %s", async (dir) => {
  await emulateMedia({ reducedMotion: 'reduce' });
  const { element } = render(<input {...switchProps({ dir })} />);
  const fromStart = () => Math.round(parseFloat(mark(element)[dir === 'ltr' ? 'left' : 'right']));
  const off = fromStart();
  element.click();
  expect([off, fromStart()]).toEqual([5, 21]);
});

test('as a button, a Switch submits nothing and shows aria-checked', () => {
  const { element } = render(<Switch as="button" aria-checked />);
  expect([element.type, box(element).backgroundColor]).toEqual(['button', tokenColor('accent')]);
});

test('indeterminate follows its prop, also after a click, and keeps a ref', () => {
  const ref = createRef();
  const view = render(<Checkbox ref={ref} indeterminate />);
  const { element } = view;
  expect([ref.current, element.indeterminate, mark(element).opacity]).toEqual([element, true, '1']);
  element.click();
  view.rerender(<Checkbox ref={ref} indeterminate />);
  expect(element.indeterminate).toBe(true);
  view.rerender(<Checkbox ref={ref} indeterminate={false} />);
  expect(element.indeterminate).toBe(false);
});
