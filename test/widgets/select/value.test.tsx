import { useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { Controller, useForm } from 'react-hook-form';
import { Field, styled } from 'sheer-ui';
import { SelectButton, SelectItem, SelectPopover, SelectProvider } from 'sheer-ui/select';
import { expect, test, vi } from 'vitest';
import { byId, render } from '../../support/render.js';
import { Fruit, items } from './fruit.js';

const shows = (text) => expect.poll(() => byId('button').textContent).toBe(text);

function onServer(node) {
  const holder = document.createElement('div');
  holder.innerHTML = renderToString(node);
  return holder;
}

const Styled = styled(SelectItem, { base: { fontWeight: 'bold' } });
const Wrapper = (props) => <SelectItem {...props} />;
const Country = ({ code }) => <SelectItem value={code}>{code === 'fr' ? 'France' : 'Peru'}</SelectItem>;

test("a server's HTML has the chosen item's content and value, and no list and no inline style", () => {
  const html = onServer(<Fruit defaultValue="apple" button={{ name: 'fruit' }} />);
  expect(html.querySelector('button').innerHTML).toBe(
    '<svg aria-hidden="true" data-icon="true"></svg><span>Apple</span>',
  );
  expect([html.querySelector('option[selected]').value, html.querySelector('[style],[role=option]')]).toEqual([
    'apple',
    null,
  ]);
});

test.each([
  [
    'a styled item',
    <Styled key="it" value="fr">
      France
    </Styled>,
  ],
  [
    'a wrapper',
    <Wrapper key="it" value="fr">
      France
    </Wrapper>,
  ],
  [
    'an item with asChild',
    <SelectItem key="it" value="fr" asChild>
      <a>France</a>
    </SelectItem>,
  ],
])('a server shows the content of %s', (_, item) => {
  expect(onServer(<Fruit value="fr">{item}</Fruit>).querySelector('button').textContent).toBe('France');
});

test("an item inside the app's component shows once it has mounted, and follows a change", async () => {
  const { rerender } = render(
    <Fruit value="fr">
      <Country code="fr" />
      <Country code="pe" />
    </Fruit>,
  );
  await shows('France');
  rerender(
    <Fruit value="pe">
      <Country code="fr" />
      <Country code="pe" />
    </Fruit>,
  );
  await shows('Peru');
  const Named = ({ name }) => (
    <SelectItem value="pe">
      <b>{name}</b>
    </SelectItem>
  );
  for (const name of ['Peru', 'Perú']) {
    rerender(
      <Fruit value="pe">
        <Named name={name} />
      </Fruit>,
    );
    await shows(name);
  }
});

test('a value that arrives late, or before its item, is kept and never reported as a change', async () => {
  const setValue = vi.fn();
  const page = (value, children) => (
    <form>
      <Fruit value={value} setValue={setValue} button={{ name: 'fruit' }}>
        {children}
      </Fruit>
    </form>
  );
  const { rerender, element } = render(page(undefined, null));
  await shows('Choose');
  rerender(page('cherry', null));
  await shows('cherry');
  rerender(page('cherry', items));
  await shows('Cherry');
  expect([element.querySelector('select').value, setValue.mock.calls]).toEqual(['cherry', []]);
});

test.each(['', null, undefined])('the value %j brings the placeholder back', async (empty) => {
  const { rerender } = render(<Fruit value="cherry" />);
  rerender(<Fruit value={empty} />);
  await shows('Choose');
});

test('an item may have the empty value, and the children of the button beat any item', async () => {
  const { rerender } = render(
    <Fruit>
      <SelectItem value="">Any</SelectItem>
    </Fruit>,
  );
  await shows('Any');
  rerender(<Fruit button={{ children: '2 chosen' }} />);
  await shows('2 chosen');
});

test("it works in react-hook-form's Controller, which focuses it on an error and resets it", async () => {
  let form;
  const saved = vi.fn();
  function Page() {
    const methods = useForm({ defaultValues: { fruit: '' } });
    useEffect(() => void (form = methods));
    return (
      <Field label="Fruit" error={methods.formState.errors.fruit?.message}>
        <Controller
          name="fruit"
          control={methods.control}
          rules={{ required: 'Choose one' }}
          render={({ field: { value, onChange, ...field } }) => (
            <SelectProvider value={value} setValue={onChange}>
              <SelectButton id="button" placeholder="Choose" {...field} />
              <SelectPopover>{items}</SelectPopover>
            </SelectProvider>
          )}
        />
      </Field>
    );
  }
  render(<Page />);
  await form.handleSubmit(saved)();
  await expect
    .poll(() => [byId('button').getAttribute('aria-invalid'), document.activeElement.id])
    .toEqual(['true', 'button']);
  byId('button').click();
  await expect.poll(() => document.querySelector('[role=option]')).toBeTruthy();
  document.querySelector('[role=option]').click();
  await shows('Apple');
  await form.handleSubmit(saved)();
  expect(saved.mock.calls.map(([values]) => values)).toEqual([{ fruit: 'apple' }]);
  form.reset();
  await shows('Choose');
});

test('a part with no provider names what is missing', () => {
  expect(() => renderToString(<SelectButton />)).toThrow('a SelectButton needs a SelectProvider');
});
