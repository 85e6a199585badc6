import { createContext, lazy, Suspense, useActionState } from 'react';
import { useFormStatus } from 'react-dom';
import {
  Button,
  Card,
  Checkbox,
  Field,
  fieldProps,
  Flex,
  Input,
  Radio,
  Select,
  Stack,
  styled,
  Switch,
  Theme,
} from 'sheer-ui';
import { Combobox, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import { Dialog, DialogDisclosure, DialogProvider } from 'sheer-ui/dialog';
import { Menu, MenuButton, MenuItemRadio, MenuProvider } from 'sheer-ui/menu';
import { Popover, PopoverDisclosure, PopoverProvider } from 'sheer-ui/popover';
import { Tooltip, TooltipAnchor, TooltipProvider } from 'sheer-ui/tooltip';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { takeConsole } from '../../support/clean-console.js';
import { walk } from '../../support/keys.js';
import { css } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const texts = { label: 'Town', description: 'Where you live.', error: 'Pick one.' };
const it = { 'data-it': '' };
const find = () => document.querySelector<HTMLInputElement>('[data-it]')!;
const textOf = (node, attribute) =>
  node
    .getAttribute(attribute)
    ?.split(' ')
    .map((id) => byId(id).textContent);
const said = (node) => ({
  name: textOf(node, 'aria-labelledby') ?? [...node.labels].map((label) => label.textContent),
  description: textOf(node, 'aria-describedby'),
  invalid: node.getAttribute('aria-invalid'),
});
const allSaid = { name: ['Town'], description: ['Where you live.', 'Pick one.'], invalid: 'true' };

const Context = createContext(0);
const Icon = () => <svg aria-hidden width={8} height={8} />;
const Foreign = (props) => <input {...props} />;
const ForeignBox = (props) => <div role="textbox" tabIndex={0} {...props} />;
const ForeignSelect = (props) => <select {...props} />;
const Option = (props) => <option {...props} />;

// prettier-ignore
test.each([
  ['an Input', <Input {...it} />],
  ['a Select', <Select {...it}><option>a</option></Select>],
  ['a Switch', <Switch {...it} />],
  ['a native textarea', <textarea {...it} />],
  ['a control that renders an element with an id', <Input render={<input {...it} id="own" />} />],
  ['a control with an id that renders an element', <Input id="own" asChild><input {...it} /></Input>],
  ['a foreign input', <Foreign {...it} />],
  ['a foreign select with its own options', <ForeignSelect {...it}><Option value="a">a</Option></ForeignSelect>],
  ['a foreign control that is a div', <ForeignBox {...it} />],
  ['a div with a role', <div {...it} role="textbox" tabIndex={0} />],
  ['an Input among other things', <><input type="hidden" /><Flex><Button>Find</Button><Icon /><Input {...it} /></Flex></>],
  ['a foreign input beside an icon', <div><Icon /><Foreign {...it} name="town" /></div>],
  ['an Input in a Suspense', <Suspense><Input {...it} /></Suspense>],
  ['a foreign input in a provider', <Context value={1}><Foreign {...it} /></Context>],
  ['a Combobox', <ComboboxProvider values={['Bath']}><Combobox {...it} /><ComboboxPopover /></ComboboxProvider>],
])('it joins its texts to %s', async (_, control) => {
  const { container } = render(<Theme><Field {...texts}>{control}</Field></Theme>);
  expect(said(find())).toEqual(allSaid);
  expect(container.querySelectorAll('[aria-invalid]')).toHaveLength(1);
  expect(await violations()).toEqual([]);
});

const inner = <Input aria-label="Search" />;
const Sheet = styled(Dialog, { base: { padding: 'small' } });
const Panel = () => <Popover aria-label="Towns">{inner}</Popover>;

// prettier-ignore
describe.each([
  ['a Popover', (props) => <PopoverProvider><PopoverDisclosure {...props} /><Popover>{inner}</Popover></PopoverProvider>],
  ['a Popover in a layout', (props) => <PopoverProvider><Flex><Stack as={Popover}>{inner}</Stack><PopoverDisclosure {...props} /></Flex></PopoverProvider>],
  ['a Dialog', (props) => <DialogProvider><DialogDisclosure {...props} /><Card render={<Dialog />}>{inner}</Card></DialogProvider>],
  ['a styled Dialog', (props) => <DialogProvider><DialogDisclosure {...props} /><Sheet>{inner}</Sheet></DialogProvider>],
  ['a Menu', (props) => <MenuProvider><MenuButton {...props} /><Menu><MenuItemRadio name="town" value="Bath" /></Menu></MenuProvider>],
  ['a Tooltip', (props) => <TooltipProvider><TooltipAnchor as={Button} {...props} /><Tooltip><Icon /></Tooltip></TooltipProvider>],
  ['a native dialog', (props) => <><dialog>{inner}</dialog><button {...props} /></>],
  ['a native popover', (props) => <><div popover="auto">{inner}</div><button {...props} /></>],
])('with %s', (_, popup) => {
  test('it labels the control beside it, whichever comes first', () => {
    const view = render(<Field {...texts}>{popup({})}<Foreign {...it} /></Field>);
    expect(said(find())).toEqual(allSaid);
    view.rerender(<Field {...texts}><Foreign {...it} name="town" />{popup({})}</Field>);
    expect(said(find())).toEqual(allSaid);
  });

  test('or else the button that opens it', () => {
    render(<Field {...texts}>{popup(it)}</Field>);
    expect(said(find())).toEqual(allSaid);
  });
});

// prettier-ignore
test('a provider is passed over also where its popup is in a component', () => {
  render(<Field {...texts}><PopoverProvider><PopoverDisclosure as={Foreign} {...it} /><Panel /></PopoverProvider></Field>);
  expect(said(find())).toEqual(allSaid);
});

// prettier-ignore
test.each([
  ['asChild', <Field {...texts} asChild><Stack><Input {...it} /></Stack></Field>],
  ['a render element', <Field {...texts} render={<Card />}><Input {...it} /></Field>],
  ['a render function', <Field {...texts} render={(props) => <section {...props} />}><Input {...it} /></Field>],
  ['a function child', <Field {...texts}>{(props) => <section {...props}><Input {...it} /></section>}</Field>],
  ['fieldProps', <section {...fieldProps(texts, { children: <Input {...it} /> })} />],
])('by %s, its parts are the children of one element', (_, node) => {
  const { element } = render(node);
  expect([...element.children].map((child) => child.localName)).toEqual(['label', 'input', 'div', 'div']);
  expect(said(find())).toEqual(allSaid);
});

test("it keeps the control's own ids, and the control itself as errors come and go", () => {
  const field = (error) => (
    <>
      <p id="hint">Hint.</p>
      <Field label="Town" error={error}>
        <Input id="own" aria-describedby="hint" aria-invalid={false} />
      </Field>
    </>
  );
  const view = render(field(undefined));
  const input = byId('own');
  for (const [error, description, invalid] of [
    ['Wrong.', ['Hint.', 'Wrong.'], 'true'],
    [true, ['Hint.'], 'true'],
    ...['', false, null, []].map((none) => [none, ['Hint.'], 'false']),
  ]) {
    view.rerender(field(error));
    expect([byId('own'), said(input)]).toEqual([input, { name: ['Town'], description, invalid }]);
  }
});

// prettier-ignore
test.each([
  ['a fieldset', { as: 'fieldset' }, 'legend'],
  ['a Card that is a fieldset', { render: <Card as="fieldset" /> }, 'legend'],
  ['a radiogroup', { role: 'radiogroup' }, 'div'],
])('as %s it labels a group', async (_, form, labelTag) => {
  const { element } = render(
    <Field {...texts} {...form} background="surface">
      <Field label="Bath"><Radio name="town" /></Field>
      <Field label="York"><Radio name="town" /></Field>
    </Field>,
  );
  const [label, ...others] = element.children;
  expect([label.localName, label.textContent]).toEqual([labelTag, 'Town']);
  expect([textOf(element, 'aria-describedby'), element.getAttribute('aria-invalid')]).toEqual([allSaid.description, 'true']);
  expect([...element.querySelectorAll('input')].map((radio) => said(radio).name)).toEqual([['Bath'], ['York']]);
  // One line of label and a small gap, inside the padding.
  const inset = parseFloat(css(element, 'paddingTop')) + element.clientTop;
  expect(Math.round(others[0].getBoundingClientRect().top - element.getBoundingClientRect().top - inset)).toBe(22);
  expect(await violations()).toEqual([]);
});

test.each(['ltr', 'rtl'])('a Checkbox stands before its label, which toggles it, %s', async (dir) => {
  const { element } = render(
    <Field {...texts} dir={dir}>
      <Checkbox />
    </Field>,
  );
  const [label, box, description] = [...element.children].map((node) => node.getBoundingClientRect());
  const [start, end] = dir === 'ltr' ? ['left', 'right'] : ['right', 'left'];
  const distances = [label[start] - box[end], label.top - box.top, description[start] - label[start]];
  expect(distances.map((distance) => Math.abs(Math.round(distance)))).toEqual([8, 0, 0]);
  await userEvent.click(element.firstChild);
  expect(element.querySelector('input')!.checked).toBe(true);
});

test("a Combobox's list opens and moves nothing", async () => {
  const { element } = render(
    <Field {...texts}>
      <ComboboxProvider values={['Bath', 'York']}>
        <Combobox {...it} />
        <ComboboxPopover />
      </ComboboxProvider>
    </Field>,
  );
  const height = element.offsetHeight;
  await userEvent.click(element.firstChild);
  await walk('ArrowDown: Bath');
  expect(element.offsetHeight).toBe(height);
});

test('a lazy control suspends to its own boundary', () => {
  const Never = lazy(() => new Promise(() => {}));
  const { element } = render(
    <Field label="Town">
      <Suspense fallback="…">
        <Never />
      </Suspense>
    </Field>,
  );
  expect(element.textContent).toBe('Town…');
});

test('with no control it warns, and writes no label that points at nothing', () => {
  const { element } = render(
    <Field label="Town">
      <p>Bath</p>
    </Field>,
  );
  expect([element.querySelector('label'), takeConsole()]).toEqual([
    null,
    [expect.stringContaining('found no control')],
  ]);
});

test("it works with React's form actions", async () => {
  const waiting: (() => void)[] = [];
  async function save(_, data) {
    await new Promise((resolve) => waiting.push(resolve));
    const town = data.get('town');
    return town === 'York' ? { saved: `${town} ${data.get('news')}` } : { town, error: 'Unknown town.' };
  }
  const Submit = () => (
    <Button id="save" type="submit" loading={useFormStatus().pending}>
      Save
    </Button>
  );
  function Form() {
    const [{ town, error, saved }, action] = useActionState(save, {});
    return (
      <form action={action}>
        <Field label="Town" error={error}>
          <Input {...it} name="town" defaultValue={town} />
        </Field>
        <Switch name="news" aria-label="News" defaultChecked />
        <Submit />
        <output id="saved">{saved}</output>
      </form>
    );
  }
  async function submit(keys) {
    await userEvent.keyboard(`${keys}{Enter}`);
    await expect.poll(() => css(byId('save'), 'cursor')).toBe('progress');
    await userEvent.keyboard('{Enter}');
    expect(waiting).toHaveLength(1);
    waiting.pop()!();
    await expect.poll(() => css(byId('save'), 'cursor')).toBe('pointer');
  }
  render(<Form />);
  const input = find();
  input.focus();
  await submit('Yor');
  expect([said(input), input.value]).toEqual([
    { name: ['Town'], description: ['Unknown town.'], invalid: 'true' },
    'Yor',
  ]);
  expect(document.activeElement).toBe(input);
  await submit('{End}k');
  expect([said(input).invalid, byId('saved').textContent, waiting]).toEqual([null, 'York on', []]);
});
