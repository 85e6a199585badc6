import { useState } from 'react';
import { Field, Select, Stack, Theme } from 'sheer-ui';
import { Dialog } from 'sheer-ui/dialog';
import { SelectButton, SelectItem, SelectPopover, SelectProvider } from 'sheer-ui/select';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { active, twoFrames, walk } from '../../support/keys.js';
import { css, gapsOf, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';
import { canPointAt, isShown, named, staysOpen } from '../popups.js';
import { Fruit, items } from './fruit.js';

const shows = (text) => expect.poll(() => byId('button').textContent).toBe(text);
const isClosed = () => expect.poll(() => byId('list')?.checkVisibility() ?? false).toBe(false);

async function choose(text) {
  await userEvent.click(byId('button'));
  await isShown('list');
  await userEvent.click(named(text));
}

async function focusButton() {
  byId('button').focus();
  await twoFrames();
}

describe('keys', () => {
  test.each(['ArrowDown', 'ArrowUp', 'Enter', ' '])(
    '%j opens it at the chosen item, and changes nothing',
    async (key) => {
      const setValue = vi.fn();
      render(<Fruit defaultValue="cherry" setValue={setValue} />);
      await focusButton();
      await userEvent.keyboard(key === ' ' ? key : `{${key}}`);
      await isShown('list');
      await expect.poll(active).toBe('Cherry in season');
      await walk('ArrowUp: Apple', 'End: 🫐 Elderberry', 'Home: Apple', 'Escape: Fruit');
      await isClosed();
      expect(setValue).not.toHaveBeenCalled();
    },
  );

  test.each([
    ['{Enter}', 'Fruit'],
    ['{Alt>}{ArrowUp}{/Alt}', 'Fruit'],
    ['{Tab}', 'Next'],
  ])('%s chooses the active item', async (key, focus) => {
    render(
      <>
        <Fruit defaultValue="apple" />
        <button>Next</button>
      </>,
    );
    await focusButton();
    await walk('ArrowDown: Apple');
    await isShown('list');
    await walk('ArrowDown: Cherry in season', `${key}: ${focus}`);
    await shows('Cherry');
    await isClosed();
    expect(active()).toBe(focus);
  });

  test('End opens it at the last item', async () => {
    render(<Fruit />);
    await focusButton();
    await walk('End: 🫐 Elderberry');
    await shows('Choose');
  });

  test.each([
    ['d', 'ZYDate'],
    ['el', '🫐 Elderberry'],
    ['b', 'Choose'],
  ])('typing %j while it is closed shows %j', async (text, shown) => {
    render(<Fruit />);
    await focusButton();
    await userEvent.keyboard(text);
    await twoFrames();
    await shows(shown);
  });

  test('typing while it is open only moves', async () => {
    render(<Fruit />);
    await userEvent.click(byId('button'));
    await isShown('list');
    await walk('c: Cherry in season');
    await shows('Choose');
  });
});

test.each(['light', 'dark'])('in a Field it has the label and the error, and passes axe in %s mode', async (mode) => {
  render(
    <Theme mode={mode}>
      <Field label="Snack" error="Choose one">
        <SelectProvider defaultValue="apple">
          <SelectButton id="button" name="snack" required />
          <SelectPopover id="list">{items}</SelectPopover>
        </SelectProvider>
      </Field>
    </Theme>,
  );
  const button = byId('button');
  expect([button.labels[0].textContent, button.ariaInvalid, button.ariaRequired, byId('list')]).toEqual([
    'Snack',
    'true',
    'true',
    null,
  ]);
  await userEvent.click(button);
  await isShown('list');
  expect([byId('list').ariaLabel, byId('list').querySelector('[aria-selected=true]').textContent]).toEqual([
    'Snack',
    'Apple',
  ]);
  expect(await violations()).toEqual([]);
});

test('several can be chosen while it stays open', async () => {
  const { element } = render(
    <form>
      <Fruit defaultValue={[]} button={{ name: 'fruit' }} />
    </form>,
  );
  await choose('Cherry in season');
  await userEvent.click(named('Apple'));
  await shows('Cherry, Apple');
  await staysOpen('list');
  expect(new FormData(element).getAll('fruit')).toEqual(['cherry', 'apple']);
  element.reset();
  await shows('Choose');
  expect(new FormData(element).getAll('fruit')).toEqual([]);
});

describe('in a form', () => {
  test('it submits its value, tells onChange, and resets to the latest default', async () => {
    const changes = [];
    const form = (defaultValue) => (
      <form onChange={({ currentTarget }) => changes.push(new FormData(currentTarget).get('fruit'))}>
        <Fruit defaultValue={defaultValue} button={{ name: 'fruit' }} />
      </form>
    );
    const { element, rerender } = render(form('date'));
    await choose('Apple');
    await expect.poll(() => changes).toEqual(['apple']);
    rerender(form('cherry'));
    byId('button').blur();
    element.reset();
    await shows('Cherry');
    expect([new FormData(element).get('fruit'), changes]).toEqual(['cherry', ['apple']]);
  });

  test("an action's reset leaves a value that the app holds, also in what is submitted next", async () => {
    const sent = [];
    function Page() {
      const [value, setValue] = useState('date');
      return (
        <form action={(data) => void sent.push(data.get('fruit'))}>
          <Fruit value={value} setValue={setValue} button={{ name: 'fruit', autoComplete: 'on' }} />
          <button>Send</button>
        </form>
      );
    }
    render(<Page />);
    await choose('Cherry in season');
    await isClosed();
    for (const count of [1, 2]) {
      await userEvent.click(named('Send'));
      await expect.poll(() => sent).toEqual(Array(count).fill('cherry'));
    }
  });

  test('required stops the form, marks the button and gives it the focus', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    render(
      <form onSubmit={onSubmit}>
        <Fruit button={{ name: 'fruit', required: true }} />
        <button>Send</button>
      </form>,
    );
    await userEvent.click(named('Send'));
    await expect.poll(active).toBe('Fruit');
    await expect.poll(() => css(byId('button'), 'borderTopColor')).toBe(tokenColor('critical'));
    expect(onSubmit).not.toHaveBeenCalled();
    await userEvent.keyboard('a');
    await shows('Apple');
    named('Send').click();
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test('it belongs to the form that it names, is filled in by the browser, and is left out while disabled', async () => {
    const page = (disabled) => (
      <>
        <form id="form" />
        <Fruit button={{ name: 'fruit', form: 'form', autoComplete: 'on', disabled }} />
      </>
    );
    const { rerender } = render(page(false));
    const control = byId('form').elements.fruit;
    expect([...control.options].map(({ value }) => value)).toEqual(['', 'apple', 'cherry', 'date', 'elderberry']);
    control.value = 'cherry';
    control.dispatchEvent(new Event('change', { bubbles: true }));
    await shows('Cherry');
    byId('form').reset();
    await shows('Choose');
    rerender(page(true));
    expect([...new FormData(byId('form'))]).toEqual([]);
  });
});

test('in a Dialog its list is on top, and Escape closes the list alone', async () => {
  render(
    <Dialog id="dialog" open aria-label="Edit" onClose={() => expect.unreachable()}>
      <Fruit />
    </Dialog>,
  );
  await isShown('dialog');
  await choose('🫐 Elderberry');
  await isClosed();
  await userEvent.keyboard('{Enter}');
  await isShown('list');
  await walk('Escape: Fruit');
  await isClosed();
  await staysOpen('dialog');
});

test('it is as tall as the native Select, and only its button counts in a Stack', async () => {
  const { element } = render(
    <Stack spacing={['small', 'large']}>
      <Fruit button={{ name: 'fruit', size: 'small' }} />
      <Select size="small" />
      <p>After</p>
    </Stack>,
  );
  await focusButton();
  expect(gapsOf(element)).toEqual([0, 8, 24, 0]);
  expect(byId('button').offsetHeight).toBe(element.querySelector('.sh-Select').offsetHeight);
});

test('on a phone a long list opens at its chosen item, and a long label is cut off', async () => {
  await page.viewport(320, 600);
  const values = Array.from({ length: 200 }, (_, index) => `${'Long '.repeat(12)}${index}`);
  render(
    <Fruit defaultValue={values[150]}>
      {values.map((value) => (
        <SelectItem key={value} value={value} />
      ))}
    </Fruit>,
  );
  await userEvent.click(byId('button'));
  await isShown('list');
  await expect.poll(() => canPointAt(named(values[150]))).toBe(true);
  expect([document.documentElement.scrollWidth, css(byId('button').firstChild, 'textOverflow')]).toEqual([
    320,
    'ellipsis',
  ]);
  expect(byId('list').getBoundingClientRect().right).toBeLessThanOrEqual(320);
});
