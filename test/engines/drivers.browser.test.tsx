// Other tests trust that input and emulation mean the same in every engine.
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { needs } from '../support/engine.js';
import { addStylesheet, css, emulateMedia, emulateTouch } from '../support/page.js';
import { byId, render } from '../support/render.js';

function listen(id, type) {
  const events: MouseEvent[] = [];
  byId(id).addEventListener(type, (event) => events.push(event));
  return events;
}

describe('the pointer', () => {
  const showTarget = () => render(<div id="target" style={{ width: 200, height: 100, marginBottom: 400 }} />);

  test('clicks the middle, or a position, with a modifier or another button', async () => {
    showTarget();
    const events = listen('target', 'mousedown');
    byId('target').addEventListener('contextmenu', (event) => event.preventDefault());
    await userEvent.click(byId('target'));
    await userEvent.click(byId('target'), { position: { x: 10, y: 20 }, modifiers: ['Shift'] });
    await userEvent.click(byId('target'), { button: 'right' });
    const { x, y } = byId('target').getBoundingClientRect();
    await expect
      .poll(() => events.map((event) => [event.x - x, event.y - y, event.shiftKey, event.button, event.isTrusted]))
      .toEqual([
        [100, 50, false, 0, true],
        [10, 20, true, 0, true],
        [100, 50, false, 2, true],
      ]);
  });

  test('double-clicks, but never by two clicks in a row', async () => {
    showTarget();
    const [clicks, doubleClicks] = [listen('target', 'click'), listen('target', 'dblclick')];
    await userEvent.click(byId('target'));
    await userEvent.click(byId('target'));
    await userEvent.dblClick(byId('target'));
    await expect.poll(() => [clicks.map(({ detail }) => detail), doubleClicks.length]).toEqual([[1, 1, 1, 2], 1]);
  });

  test('hovers and leaves', async () => {
    showTarget();
    await userEvent.hover(byId('target'));
    expect(byId('target').matches(':hover')).toBe(true);
    await userEvent.unhover(byId('target'));
    expect(byId('target').matches(':hover')).toBe(false);
  });

  test('waits for an element that is covered and out of view', async () => {
    render(
      <div style={{ paddingTop: 2000 }}>
        <button id="target">Far</button>
        <div id="cover" style={{ position: 'fixed', inset: 0 }} />
      </div>,
    );
    const events = listen('target', 'click');
    setTimeout(() => (byId('cover').hidden = true), 200);
    await page.getByRole('button', { name: 'Far' }).click();
    expect(events).toHaveLength(1);
  });
});

describe('the keyboard', () => {
  function Field(props) {
    const [value, setValue] = useState('');
    return (
      <input id="field" value={value} title={value} onChange={(event) => setValue(event.target.value)} {...props} />
    );
  }

  test('types, fills and clears a controlled field', async () => {
    render(<Field />);
    await userEvent.type(byId('field'), 'Ab é!?{Backspace}{Home}1');
    expect(byId('field').title).toBe('1Ab é!');
    await userEvent.fill(byId('field'), 'かき {x}');
    expect(byId('field').title).toBe('かき {x}');
    await userEvent.keyboard('{Control>}a{/Control}z');
    expect(byId('field').title).toBe('z');
    await userEvent.clear(byId('field'));
    expect(byId('field').title).toBe('');
  });

  test('fills a field that has a picker', async () => {
    render(<Field type="range" />);
    await userEvent.fill(byId('field'), '30');
    expect(byId('field').title).toBe('30');
  });

  test('tabs both ways, and presses a button with Space and Enter', async () => {
    render(
      <div>
        <button id="first">a</button>
        <button id="second">b</button>
      </div>,
    );
    const events = listen('first', 'click');
    byId('first').focus();
    await userEvent.tab();
    expect(document.activeElement).toBe(byId('second'));
    await userEvent.tab({ shift: true });
    await userEvent.keyboard(' {Space}{Enter}');
    expect(events).toHaveLength(3);
  });
});

test('selects options by value, label or element', async () => {
  render(
    <select id="select" multiple>
      {['a', 'b', 'c', 'd'].map((value) => (
        <option key={value} id={value} value={value} label={value.toUpperCase()} />
      ))}
    </select>,
  );
  const events = listen('select', 'change');
  const selected = () => [...byId('select').selectedOptions].map(({ value }) => value);
  await userEvent.selectOptions(byId('select'), ['a', 'C']);
  expect(selected()).toEqual(['a', 'c']);
  await userEvent.selectOptions(byId('select'), byId('d'));
  expect([selected(), events.length]).toEqual([['d'], 2]);
});

describe('emulation reaches stylesheets', () => {
  function probe(query) {
    addStylesheet(`@media ${query} { #probe { order: 1 } }`, 'after');
    render(<div id="probe" />);
    return () => css(byId('probe'), 'order') === '1';
  }

  test.each([
    ['(prefers-color-scheme: dark)', { colorScheme: 'dark' }, undefined],
    ['(prefers-reduced-motion)', { reducedMotion: 'reduce' }, undefined],
    ['(forced-colors)', { forcedColors: 'active' }, 'forcedColors'],
    ['print', { media: 'print' }, 'print'],
  ] as const)('%s', async (query, media, ability) => {
    if (ability) needs(ability);
    const applies = probe(query);
    expect(applies()).toBe(false);
    await emulateMedia(media);
    expect(applies()).toBe(true);
  });

  test('a touch screen', async () => {
    needs('touch');
    const applies = probe('(hover: none)');
    await emulateTouch();
    expect(applies()).toBe(true);
  });

  test('and ends with its test', () => {
    const applies = probe(
      'screen and (hover: hover) and (prefers-color-scheme: light) and (forced-colors: none) and (prefers-reduced-motion: no-preference)',
    );
    expect(applies()).toBe(true);
  });
});
