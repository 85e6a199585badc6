import { useActionState, useState } from 'react';
import { Theme } from 'sheer-ui';
import {
  Combobox,
  ComboboxEmpty,
  ComboboxGroup,
  ComboboxItem,
  ComboboxLabel,
  ComboboxList,
  ComboboxPopover,
  ComboboxProvider,
  useComboboxMatches,
} from 'sheer-ui/combobox';
import { Dialog, DialogProvider } from 'sheer-ui/dialog';
import { describe, expect, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { needs } from '../../support/engine.js';
import { active, twoFrames, walk } from '../../support/keys.js';
import { css } from '../../support/page.js';
import { byId, render } from '../../support/render.js';
import { canPointAt, isGone, named } from '../popups.js';

const fruit = ['Apple', 'Apricot', 'Banana', 'Grape', 'Papaya'];

const Picker = ({ input = {}, popover = {}, List = ComboboxPopover, children, ...props }) => (
  <ComboboxProvider values={fruit} {...props}>
    <ComboboxLabel>Fruit</ComboboxLabel>
    <Combobox id="input" {...input} />
    <List id="popup" {...popover}>
      {children}
    </List>
  </ComboboxProvider>
);

function show(props = {}) {
  const view = render(<Picker {...props} />);
  byId('input').focus();
  return view;
}

const type = (text) => userEvent.keyboard(text);
const options = () => [...document.querySelectorAll('[role=option],[role=gridcell]')].map((node) => node.textContent);
const shows = (expected) => expect.poll(options).toEqual(expected);
const isOpen = (expected) => expect.poll(() => byId('input').ariaExpanded).toBe(`${expected}`);
const holds = (text) => expect.poll(() => byId('input').value).toBe(text);
const box = (id) => byId(id).getBoundingClientRect();

describe('keys', () => {
  test('Down and Up open it at the first and the last option', async () => {
    show();
    await walk('ArrowDown: Apple', 'ArrowDown: Apricot', 'Escape: input', 'ArrowUp: Papaya', 'ArrowUp: Grape');
  });

  test('PageUp and PageDown go to the ends, from the input and from an option', async () => {
    show({ values: Array.from({ length: 60 }, (_, index) => `n${index}`), limit: false });
    await type('n');
    await expect.poll(() => options().length).toBe(60);
    await walk('PageDown: n59', 'PageUp: n0', 'ArrowDown: n1', 'PageDown: n59', 'ArrowDown: input', 'PageUp: n0');
  });

  test('Up shows the last option of a long list', async () => {
    show({ values: Array.from({ length: 60 }, (_, index) => `n${index}`), limit: false });
    await walk('ArrowUp: n59');
    await expect.poll(() => canPointAt(named('n59'))).toBe(true);
  });

  test('Alt+Down opens it without moving, and Alt+Up closes it', async () => {
    show();
    const [down, up] = ['{Alt>}{ArrowDown}{/Alt}', '{Alt>}{ArrowUp}{/Alt}'];
    await walk(`${down}: input`);
    await shows(fruit);
    await walk(`${down}: input`, 'ArrowDown: Apple', `${down}: Apple`, `${up}: input`);
    await isGone('popup');
    await holds('');
  });

  test('the active option alone is selected, until a key moves the caret', async () => {
    const selected = () => [...document.querySelectorAll('[aria-selected=true]')].map((node) => node.textContent);
    show();
    await type('ap');
    await walk('ArrowDown: Apple', 'ArrowDown: Apricot');
    expect(selected()).toEqual(['Apricot']);
    await walk('ArrowLeft: input');
    expect([selected(), byId('input').selectionStart, byId('input').ariaExpanded]).toEqual([[], 1, 'true']);
  });

  test('an arrow that opens it shows the option in the field, also after a deletion', async () => {
    show({ inline: true });
    await type('ba{Backspace}{Escape}');
    await isGone('popup');
    await walk('ArrowDown: Banana');
    await holds('Banana');
  });

  test.each([
    ['Enter', () => type('{Enter}')],
    ['a click', () => userEvent.click(named('Banana'))],
    ['Right', () => type('{ArrowRight}')],
  ])('after %s accepts a completion, typing goes on at the end', async (_, accept) => {
    show({ inline: true, autoSelect: true });
    await type('Ban');
    await holds('Banana');
    await accept();
    await type('s');
    await holds('Bananas');
  });

  test('Enter commits and closes', async () => {
    show();
    await type('ap');
    await shows(['Apple', 'Apricot', 'Grape', 'Papaya']);
    await walk('ArrowDown: Apple', 'ArrowDown: Apricot', 'Enter: input');
    await holds('Apricot');
    await isOpen(false);
  });

  test.each([
    ['a popover', ComboboxPopover],
    ['a list', ComboboxList],
  ])('Escape restores what was typed, with %s', async (_, List) => {
    show({ inline: true, List });
    await type('ap{Backspace}');
    await shows(['Apple', 'Apricot', 'Banana', 'Grape', 'Papaya']);
    await walk('ArrowDown: Apple', 'PageDown: Papaya');
    await holds('Papaya');
    await walk('Escape: input');
    await holds('a');
    await isOpen(List === ComboboxList);
  });
});

describe('provider options', () => {
  test('minValueLength opens at the minimum and closes again below it', async () => {
    show({ minValueLength: 2 });
    await type('a{ArrowDown}');
    await isOpen(false);
    await type('p');
    await isOpen(true);
    expect(active()).toBe('input');
    await type('{Backspace}');
    await isOpen(false);
    await shows([]);
  });

  test('a controlled open gives way to minValueLength', async () => {
    show({ minValueLength: 2, open: true, children: <ComboboxItem value="Apple" /> });
    await type('a');
    await isOpen(false);
    expect(css(byId('popup'), 'display')).toBe('none');
    await type('p');
    await isOpen(true);
    await expect.poll(() => canPointAt(named('Apple'))).toBe(true);
  });

  test('on a right-to-left page, Left goes on in a grid', async () => {
    render(
      <div dir="rtl">
        <Picker columns={2} />
      </div>,
    );
    await walk('Tab: input', 'ArrowDown: Apple', 'ArrowLeft: Apricot', 'ArrowRight: Apple');
  });

  test('with several values, the chosen ones have a sign', async () => {
    show({ defaultSelectedValue: ['Grape'] });
    const signed = () => fruit.filter((name) => getComputedStyle(named(name), '::after').content !== 'none');
    await walk('ArrowDown: Apple');
    expect(signed()).toEqual(['Grape']);
    await type('{Enter}');
    await expect.poll(signed).toEqual(['Apple', 'Grape']);
  });

  test('the number of options is announced while it is open, in words that can be changed', async () => {
    const hears = (text) =>
      expect.poll(() => document.querySelector('[role=status]')?.textContent, { timeout: 5000 }).toBe(text);
    const view = show();
    await type('ap');
    await hears('4 results');
    await type('z');
    await hears('No results');
    await isOpen(false);
    view.rerender(<Picker announce={(count) => `${count} Treffer`} />);
    await hears('0 Treffer');
    await type('{Escape}');
    await hears(undefined);
  });

  test('autoSelect picks the first match, and inline completes it', async () => {
    show({ autoSelect: true, inline: true });
    await type('apr');
    await holds('apricot');
    expect([byId('input').selectionStart, byId('input').selectionEnd, byId('input').ariaAutoComplete]).toEqual([
      3,
      7,
      'both',
    ]);
    await type('{Escape}');
    await holds('apr');
    await type('i');
    await expect.poll(active).toBe('Apricot');
    await type('{Enter}');
    await holds('Apricot');
  });

  test('columns make a grid, with keys in two dimensions', async () => {
    show({ columns: 2 });
    await walk('ArrowDown: Apple', 'ArrowRight: Apricot', 'ArrowDown: Grape', 'ArrowLeft: Banana', 'PageDown: Papaya');
    expect([
      byId('input').ariaHasPopup,
      byId('popup').role,
      document.querySelectorAll('[role=row]>[role=gridcell]').length,
    ]).toEqual(['grid', 'grid', 5]);
    expect(new Set([...document.querySelectorAll('[role=gridcell]')].map((cell) => cell.clientWidth)).size).toBe(1);
  });

  test('options that arrive late are moved to, or selected', async () => {
    const view = show({ values: [] });
    await walk('ArrowUp: input');
    view.rerender(<Picker />);
    await expect.poll(active).toBe('Papaya');
    view.rerender(<Picker values={[]} autoSelect />);
    await type('b');
    view.rerender(<Picker autoSelect />);
    await expect.poll(active).toBe('Banana');
  });

  test('input and open state can be controlled', async () => {
    function Controlled() {
      const [text, setText] = useState('G');
      const [open, setOpen] = useState(true);
      return (
        <Picker
          inputValue={text}
          setInputValue={(next) => setText(next.toUpperCase())}
          open={open}
          setOpen={setOpen}
          input={{ title: `${open}` }}
        />
      );
    }
    render(<Controlled />);
    await shows(['Grape']);
    await userEvent.type(byId('input'), '{End}r{Escape}');
    await holds('GR');
    await expect.poll(() => byId('input').title).toBe('false');
  });
});

test('items by hand, in groups, with a link and an item that has no value', async () => {
  const onCreate = vi.fn();
  const onLink = vi.fn((event) => event.preventDefault());
  const Found = () => (
    <ComboboxGroup label="Found">
      {useComboboxMatches().map((value) => (
        <ComboboxItem key={value} value={value} />
      ))}
    </ComboboxGroup>
  );
  show({
    children: (
      <>
        <Found />
        <ComboboxItem onClick={onCreate}>Create</ComboboxItem>
        <ComboboxItem value="Docs" render={<a href="#docs" onClick={onLink} />} />
      </>
    ),
  });
  await type('ban');
  await shows(['Banana', 'Create', 'Docs']);
  await expect.element(page.getByRole('group', { name: 'Found' })).toBeVisible();
  await walk('ArrowDown: Banana', 'ArrowDown: Create', 'Enter: Create', 'ArrowDown: Docs', 'Enter: Docs');
  expect([onCreate.mock.calls.length, onLink.mock.calls[0][0].target.localName, byId('input').value]).toEqual([
    1,
    'a',
    'ban',
  ]);
  expect(await violations()).toEqual([]);
});

test('in a form, choosing an option does not submit, and Enter on typed text does', async () => {
  const submitted: unknown[] = [];
  const onSubmit = (event) =>
    void (event.preventDefault(), submitted.push(new FormData(event.currentTarget).get('fruit')));
  render(
    <form onSubmit={onSubmit}>
      <Picker input={{ name: 'fruit' }} />
    </form>,
  );
  await walk('Tab: input', 'ArrowDown: Apple', 'Enter: input');
  expect(submitted).toEqual([]);
  await type('{Enter}{Backspace}');
  await isOpen(true);
  await type('{Enter}');
  await isOpen(false);
  expect(submitted).toEqual(['Apple', 'Appl']);
});

describe('a form', () => {
  function inForm(props, form = {}) {
    const tree = (next) => (
      <form id="form" {...form}>
        <Picker {...next} />
      </form>
    );
    const view = render(tree(props));
    byId('input').focus();
    return (next) => view.rerender(tree(next));
  }

  test.each([
    ['nothing', {}, ''],
    ["the provider's default", { defaultInputValue: 'A' }, 'A'],
    ["the field's default", { input: { defaultValue: 'A' } }, 'A'],
  ])('resets the text to %s', async (_, props, text) => {
    inForm(props);
    await holds(text);
    await type('{End}pr');
    await shows(['Apricot']);
    byId('form').reset();
    await holds(text);
    await isOpen(false);
  });

  test.each([
    ["the field's", (saved) => ({ input: { name: 'fruit', defaultValue: saved } })],
    ["the provider's", (saved) => ({ input: { name: 'fruit' }, defaultInputValue: saved })],
    ['a chosen', (saved) => ({ input: { name: 'fruit' }, defaultSelectedValue: [saved] })],
  ])('resets to %s default that an action has just saved', async (_, propsFor) => {
    function Form() {
      const [saved, save] = useActionState(() => 'Grape', 'Apple');
      return (
        <form id="form" action={save}>
          <Picker {...propsFor(saved)} />
        </form>
      );
    }
    render(<Form />);
    const submitted = () => new FormData(byId('form')).getAll('fruit');
    await expect.poll(submitted).toEqual(['Apple']);
    byId('form').requestSubmit();
    await expect.poll(submitted).toEqual(['Grape']);
  });

  test('resets several chosen values after its action', async () => {
    const sent: unknown[] = [];
    inForm(
      { defaultSelectedValue: ['Grape'], input: { name: 'fruit' } },
      { action: (data) => void sent.push(data.getAll('fruit')) },
    );
    await walk('ArrowDown: Apple', 'Enter: Apple', 'Escape: input', 'Enter: input');
    await expect
      .poll(() => [sent, new FormData(byId('form')).getAll('fruit')])
      .toEqual([[['Grape', 'Apple']], ['Grape']]);
  });

  test('keeps the text if its reset is prevented', async () => {
    inForm({}, { onReset: (event) => event.preventDefault() });
    await type('ap');
    byId('form').reset();
    await walk('ArrowDown: Apple');
    await holds('ap');
  });

  test('is submitted by Enter once the active option has left the list', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    const update = inForm({ values: ['old'], list: false, inline: true }, { onSubmit });
    await type('q');
    await walk('ArrowDown: old');
    update({ values: ['new'], list: false, inline: true });
    await holds('q');
    await type('{Enter}');
    await isOpen(false);
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});

test('a readOnly field opens nothing, and takes nothing from a list', async () => {
  const props = { defaultInputValue: 'Ap', input: { readOnly: true } };
  const view = show(props);
  await userEvent.click(byId('input'));
  await walk('ArrowDown: input', '{Alt>}{ArrowDown}{/Alt}: input');
  await isOpen(false);
  view.rerender(<Picker {...props} List={ComboboxList} />);
  await userEvent.click(named('Apple'));
  await type('{Enter}');
  await holds('Ap');
});

test('a textarea works, and Enter with no option is a new line', async () => {
  show({ input: { render: <textarea rows={5} /> } });
  await type('gr');
  await shows(['Grape']);
  await walk('ArrowDown: Grape');
  await type('{Enter}');
  await holds('Grape');
  await type('s{Enter}');
  await holds('Grapes\n');
  expect([byId('input').localName, byId('input').rows]).toEqual(['textarea', 5]);
});

test('input through an IME loses nothing, and selects nothing until it ends', async () => {
  needs('cdp');
  show({ values: ['かき', 'かぼちゃ', 'なし'], autoSelect: true, inline: true });
  for (const text of ['k', 'か'])
    await cdp().send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  await shows(['かき', 'かぼちゃ']);
  await new Promise((resolve) => setTimeout(resolve, 100));
  expect([active(), byId('input').value]).toEqual(['input', 'か']);
  await cdp().send('Input.insertText', { text: 'か' });
  await expect.poll(active).toBe('かき');
  expect(byId('input').value).toMatch(/^かき?$/);
});

describe('the popover', () => {
  test('takes a placement and a gutter, and flips', async () => {
    const view = render(
      <div style={{ paddingTop: 300 }}>
        <Picker open placement="top-start" popover={{ gutter: 10 }} />
      </div>,
    );
    await expect.poll(() => Math.round(box('input').top - box('popup').bottom)).toBe(10);
    view.rerender(<Picker open placement="top-start" />);
    await expect.poll(() => box('popup').top > box('input').bottom).toBe(true);
    expect(box('popup').width).toBe(box('input').width);
  });

  test.each([true, false])('hides on Escape and on an outside click: %s', async (hides) => {
    render(
      <>
        <p id="outside">outside</p>
        <Picker popover={{ hideOnEscape: hides, hideOnInteractOutside: hides }} />
      </>,
    );
    for (const dismiss of [() => type('{Escape}'), () => userEvent.click(byId('outside'))]) {
      await userEvent.click(byId('input'));
      await isOpen(true);
      await dismiss();
      await new Promise((resolve) => setTimeout(resolve, 50));
      await isOpen(!hides);
    }
  });

  test('as a modal, locks the page and keeps the input', async () => {
    render(
      <>
        <p id="outside">outside</p>
        <Picker popover={{ modal: true, preventBodyScroll: true }} />
      </>,
    );
    await walk('Tab: input', 'ArrowDown: Apple');
    expect([byId('outside').closest('[inert]') !== null, byId('input').closest('[inert]')]).toEqual([true, null]);
    expect([document.documentElement, document.body].map((node) => css(node, 'overflowY'))).toContain('hidden');
  });
});

describe.each(['light', 'dark'] as const)('axe passes in %s mode, closed, open and empty', (mode) => {
  test.each([
    ['a listbox', {}],
    ['a grid', { columns: 2 }],
    ['an always-visible list', { List: ComboboxList }],
  ])('for %s', async (_, props) => {
    render(
      <Theme mode={mode}>
        <Picker {...props}>
          <ComboboxEmpty>No fruit</ComboboxEmpty>
        </Picker>
      </Theme>,
    );
    expect(await violations()).toEqual([]);
    await walk('Tab: input', 'ArrowDown: Apple');
    await shows(fruit);
    expect(await violations()).toEqual([]);
    await type('z');
    await shows(['No fruit']);
    expect(await violations()).toEqual([]);
  });
});

describe('autoSelect in a ComboboxList', () => {
  test('"always" makes the first option active with the focus, so that Enter takes it', async () => {
    show({ List: ComboboxList, autoSelect: 'always' });
    await expect.poll(active).toBe('Apple');
    await walk('ArrowDown: Apricot', 'g: Grape', 'Backspace: Apple');
    await type('{Enter}');
    await holds('Apple');
  });

  test('also for options that come late, in a Dialog that one Escape then closes', async () => {
    const palette = (values) => (
      <DialogProvider defaultOpen>
        <Dialog id="dialog" aria-label="Commands">
          <Picker List={ComboboxList} autoSelect="always" values={values} />
        </Dialog>
      </DialogProvider>
    );
    const view = render(palette([]));
    await expect.poll(() => document.activeElement!.id).toBe('input');
    view.rerender(palette(fruit));
    await expect.poll(active).toBe('Apple');
    await type('{Escape}');
    await expect.poll(() => byId('dialog')?.open ?? false).toBe(false);
  });

  test('also where it is written on the field', async () => {
    render(
      <ComboboxProvider values={fruit}>
        <Combobox id="input" aria-label="Fruit" autoSelect="always" />
        <ComboboxList aria-label="Fruits" />
      </ComboboxProvider>,
    );
    byId('input').focus();
    await expect.poll(active).toBe('Apple');
  });

  test('true waits for the first key', async () => {
    show({ List: ComboboxList, autoSelect: true });
    await twoFrames();
    expect(active()).toBe('input');
    await walk('b: Banana');
  });
});
