import { Button, Inline, Input, inputProps, Select, Textarea, Theme } from 'sheer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { needs } from '../../support/engine.js';
import { css, emulateTouch, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const options = ['a', 'b', 'c', 'd'].map((name) => <option key={name}>{name}</option>);

function heights(size) {
  const { element } = render(
    <Inline>
      <Button size={size}>Go</Button>
      {['text', 'number', 'search', 'date', 'file'].map((type) => (
        <Input key={type} type={type} size={size} />
      ))}
      <Select size={size}>{options}</Select>
      <Textarea size={size} rows={1} />
    </Inline>,
  );
  return [...element.children].map((node) => node.offsetHeight);
}

test.each([
  ['small', 28],
  [undefined, 36],
  ['large', 44],
])('size %s is as tall as that Button', (size, height) => {
  expect(heights(size)).toEqual(Array(8).fill(height));
});

test('on a touch screen the text is too large for a phone to zoom, and the heights stay', async () => {
  needs('touch');
  await emulateTouch();
  expect(heights('small')).toEqual(Array(8).fill(28));
  expect(css(document.querySelector('input'), 'fontSize')).toBe('16px');
});

test('a number for size stays the attribute', () => {
  render(
    <>
      <Input id="number" size={4} />
      <Input id="text" size="4" />
      <input id="function" {...inputProps({ size: 4 })} />
      <Input id="named" size="small" />
      <Select id="list" size={3}>
        {options}
      </Select>
    </>,
  );
  expect(['number', 'text', 'function', 'named', 'list'].map((id) => byId(id).getAttribute('size'))).toEqual([
    '4',
    '4',
    '4',
    null,
    '3',
  ]);
  expect(byId('number').offsetWidth).toBeLessThan(120);
  expect(byId('list').offsetHeight).toBeGreaterThan(44);
  expect(css(byId('list'), 'backgroundImage')).toBe('none');
});

test("a Select's arrow is at its end in either direction, and survives a background", () => {
  const select = (id) => (
    <Select id={id} background="accentSubtle">
      {options}
    </Select>
  );
  render(
    <div dir="rtl">
      {select('rtl')}
      <div dir="ltr">{select('ltr')}</div>
    </div>,
  );
  expect([css(byId('rtl'), 'paddingLeft'), css(byId('ltr'), 'paddingRight')]).toEqual(['32px', '32px']);
  expect(css(byId('rtl'), 'backgroundPositionX')).toMatch(/^(left )?12px/);
  expect(css(byId('ltr'), 'backgroundPositionX')).toMatch(/100%|right/);
  expect(css(byId('ltr'), 'backgroundImage')).toContain('linear-gradient');
  expect(css(byId('ltr'), 'backgroundColor')).toBe(tokenColor('accentSubtle'));
});

test('a field looks invalid once the user has left it wrong, and not before', async () => {
  render(
    <Theme>
      <Input id="email" type="email" required />
      <Input />
    </Theme>,
  );
  const edge = () => css(byId('email'), 'borderTopColor');
  expect(edge()).not.toBe(tokenColor('critical'));
  byId('email').focus();
  await userEvent.keyboard('nobody{Tab}');
  await expect.poll(edge).toBe(tokenColor('critical'));
});
