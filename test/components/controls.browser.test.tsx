// What all the native controls owe together. Each one's own behaviour is tested in its folder.
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../support/axe.js';
import { needs } from '../support/engine.js';
import { css, emulateMedia } from '../support/page.js';
import { render } from '../support/render.js';
import { ControlsPage } from './controls-page.js';

const pseudo = (node, name) => getComputedStyle(node, name);

test.each([
  ['light', 'ltr', false],
  ['light', 'rtl', true],
  ['dark', 'ltr', true],
  ['dark', 'rtl', false],
])('at 320px, %s and %s, they pass axe, fit, and are large enough to hit', async (mode, dir, troubled) => {
  await page.viewport(320, 800);
  const { element } = render(<ControlsPage mode={mode} dir={dir} troubled={troubled} />);
  // A spinner's animation would never end.
  for (const animation of document.getAnimations()) animation.cancel();
  expect(await violations()).toEqual([]);
  expect(element.scrollWidth).toBe(element.clientWidth);
  const targets = [...element.querySelectorAll('input,select,textarea,summary,button')];
  expect(targets).toHaveLength(10);
  expect(targets.filter((node) => node.offsetWidth < 24 || node.offsetHeight < 24)).toEqual([]);
});

test('the keyboard fills in and submits the whole form, with a ring at each stop', async () => {
  const submitted = vi.fn((event) => event.preventDefault());
  const { element } = render(<ControlsPage onSubmit={submitted} />);
  element.elements.name.focus();
  const stops: string[] = [];
  for (const keys of ['Ann', 'a{Enter}b', '{ArrowDown}', ' ', '{ArrowDown}', ' ', '{Enter}']) {
    await userEvent.keyboard(`${keys}{Tab}`);
    stops.push(`${document.activeElement!.className || 'summary'} ${css(document.activeElement, 'outlineStyle')}`);
  }
  await userEvent.keyboard('{Enter}');
  expect(stops.map((stop) => stop.replace(/^sh-| sh-\S+/g, ''))).toEqual(
    ['Textarea', 'Select', 'Checkbox', 'Radio', 'Switch', 'summary', 'Button'].map((name) => `${name} solid`),
  );
  expect(Object.fromEntries(new FormData(element))).toEqual({
    name: 'Ann',
    notes: 'a\nb',
    colour: 'green',
    gift: 'on',
    speed: 'fast',
    news: 'on',
  });
  expect([element.querySelector('details')!.open, submitted.mock.calls.length]).toEqual([true, 1]);
});

test('in forced colours every state still shows', async () => {
  needs('forcedColors');
  await emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
  const { element } = render(<ControlsPage troubled />);
  const { name, colour, gift, news, speed } = element.elements;
  for (const choice of [gift, news, speed[1]]) {
    const off = pseudo(choice, '::before').backgroundColor;
    expect(pseudo(choice, '::before').borderTopColor).not.toBe(off);
    choice.click();
    const on = pseudo(choice, '::before').backgroundColor;
    expect([off, pseudo(choice, '::after').backgroundColor]).not.toContain(on);
  }
  const loading = element.querySelector('[aria-busy]');
  expect([css(name, 'borderTopStyle'), css(colour, 'appearance'), css(loading, 'webkitTextFillColor')]).toEqual([
    'dashed',
    'auto',
    'rgba(0, 0, 0, 0)',
  ]);
});

test('under reduced motion only the signs of progress move', async () => {
  await emulateMedia({ reducedMotion: 'reduce' });
  const { element } = render(<ControlsPage troubled />);
  element.getBoundingClientRect();
  for (const node of element.querySelectorAll('[type=checkbox],summary')) node.click();
  expect(
    document
      .getAnimations()
      .map(({ animationName }) => String(animationName))
      .toSorted(),
  ).toEqual(['sh-Button-turn', 'sh-Spinner-turn']);
});
