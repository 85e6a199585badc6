import { cx, getThemeMode } from 'sheer-ui';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { css, gapsOf, setWidth, tokenColor } from '../support/page.js';
import { byId, render } from '../support/render.js';
import { App } from './app/app.js';
import { compiled } from './app/library.js';

const styleOf = (id, ...properties) => properties.map((property) => css(byId(id), property));
const widthOf = (element) => Math.round(element.getBoundingClientRect().width);
const widthsIn = (id) => [...byId(id).children].map(widthOf);

let actions: string[];

beforeEach(async () => {
  await commands.parkMouse();
  actions = [];
  render(<App onAction={(action) => actions.push(action)} />);
});

test('layouts keep their geometry on a wide screen', () => {
  expect(gapsOf(byId('post'))).toEqual([0, 4, 24, 0]);
  expect([widthsIn('columns'), gapsOf(byId('columns'), 'right')]).toEqual([
    [192, 408],
    [0, 24, 0],
  ]);
  expect(widthsIn('grid')).toEqual([216, 100]);
  expect(gapsOf(byId('flex'), 'right')).toEqual([0, 200, 0]);
  expect([widthOf(byId('panel')), widthOf(byId('bleed'))]).toEqual([256, 254]);
  expect(styleOf('contained', 'paddingTop')).toEqual(['8px']);
  expect(gapsOf(byId('links'))).toEqual([25, 8, 25]);
  expect(widthOf(byId('hidden'))).toBe(1);
});

test('layouts keep their geometry on a narrow screen', async () => {
  await setWidth('base');
  await expect.poll(() => gapsOf(byId('post'))).toEqual([0, 4, 16, 0]);
  expect(gapsOf(byId('columns'))).toEqual([0, 24, 0]);
  expect(widthsIn('grid')).toEqual([332, 332]);
  expect(gapsOf(byId('steps'))).toEqual([0, 4, 16, 0]);
  expect(styleOf('notice', 'paddingTop')).toEqual(['8px']);
});

test('each form of composition gives one styled element', () => {
  const tags = ['merged', 'download', 'function', 'chip', 'inset', 'well', 'title'].map((id) => byId(id).localName);
  expect(tags).toEqual(['section', 'a', 'output', 'a', 'span', 'aside', 'h1']);
  expect(styleOf('merged', 'paddingTop', 'display', 'colorScheme')).toEqual(['8px', 'flex', 'dark']);
  expect(styleOf('function', 'paddingTop')).toEqual(['8px']);
  expect(styleOf('inset', 'paddingTop', 'backgroundColor')).toEqual(['16px', tokenColor('surfaceMuted')]);
  expect(styleOf('well', 'marginTop')).toEqual(['8px']);
  expect(styleOf('called', 'paddingLeft')).toEqual(['24px']);
  expect(styleOf('plain', 'paddingTop', 'paddingLeft')).toEqual(['32px', '16px']);
  expect(styleOf('body', 'fontSize', 'textOverflow')).toEqual(['14px', 'ellipsis']);
  expect(byId('chip').textContent).toBe('#tag');
});

test('names that were no style props still reach the element', () => {
  expect(byId('untranslated').getAttribute('translate')).toBe('no');
  expect([byId('animated').dataset.motion, css(byId('animated'), 'paddingTop')]).toEqual(['1 2', '8px']);
  expect(['transform', 'fill'].map((name) => byId('turned').getAttribute(name))).toEqual(['rotate(9)', 'red']);
  expect(byId('turned').parentElement!.getAttribute('width')).toBe('20');
});

test('a chosen mode is applied, and stored under the same key', async () => {
  onTestFinished(() => {
    document.documentElement.removeAttribute('data-sheer-mode');
    localStorage.clear();
  });
  expect(tokenColor('accent', byId('tenant'))).toBe('rgb(11, 107, 93)');
  await userEvent.click(byId('tenant'));
  expect([getThemeMode(), localStorage.getItem('sheer-mode')]).toEqual(['dark', 'dark']);
  expect(tokenColor('accent', byId('tenant'))).toBe('rgb(98, 214, 189)');
});

test('the widgets work', async () => {
  await page.getByRole('button', { name: 'Publish' }).click();
  await page.getByRole('button', { name: 'Insert' }).click();
  await page.getByRole('menuitem', { name: 'Image' }).click();
  expect(actions).toEqual(['publish', 'image']);
  await expect.element(page.getByRole('button', { name: 'Insert' })).toHaveFocus();
  await userEvent.type(byId('city'), 'sao');
  await page.getByRole('option', { name: 'São Paulo' }).click();
  await expect.element(byId('city')).toHaveValue('São Paulo');
});

describe('the class strings in a compiled library', () => {
  test('keep their look', async () => {
    expect(styleOf('notice', 'paddingTop', 'width', 'borderTopWidth', 'borderRadius')).toEqual([
      '24px',
      '123px',
      '1px',
      '8px',
    ]);
    expect(styleOf('notice', 'color', 'borderTopColor')).toEqual([tokenColor('textMuted'), tokenColor('border')]);
    expect(gapsOf(byId('steps'))).toEqual([0, 4, 24, 0]);
    expect(styleOf('action', 'backgroundColor')).toEqual([tokenColor('critical')]);
    const look = ['color', 'height', 'paddingLeft', 'fontSize', 'borderRadius'];
    expect(styleOf('action', ...look)).toEqual(styleOf('danger', ...look));
    await userEvent.hover(byId('notice'));
    await expect.poll(() => css(byId('notice'), 'color')).toBe(tokenColor('accent'));
  });

  test("yield to today's", () => {
    expect(styleOf('overridden', 'paddingTop', 'color')).toEqual(['32px', tokenColor('critical')]);
  });

  test.each([
    ['sh-paddingTop-small sh-t_padding-large', 'sh-padding-none', 'sh-padding-none'],
    ['sh-padding-small', 'sh-d_padding-large', 'sh-padding-small sh-d_padding-large'],
    ['sh-color-text sh-h_color-accent', 'sh-h_color-critical mine', 'sh-color-text sh-h_color-critical mine'],
    ['sh-width-_', 'sh-width-full', 'sh-width-full'],
    [compiled.button, 'sh-Button_tone-accent', compiled.button.replace('critical', 'accent')],
  ])('merge: %s, then %s', (first, second, merged) => {
    expect(cx(first, second).split(' ').sort()).toEqual(merged.split(' ').sort());
  });
});
