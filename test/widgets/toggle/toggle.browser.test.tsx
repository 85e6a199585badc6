import { useActionState } from 'react';
import { flushSync } from 'react-dom';
import { renderToStaticMarkup } from 'react-dom/server';
import { buttonProps, Card, cardProps, Checkbox, Switch, Theme } from 'sheer-ui';
import { CheckboxProvider, Toggle, useCheckboxStore, useStoreState, useToggle } from 'sheer-ui/toggle';
import { Toolbar, ToolbarItem } from 'sheer-ui/toolbar';
import { describe, expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { conformance } from '../../support/conformance.js';
import { needs } from '../../support/engine.js';
import { twoFrames, walk } from '../../support/keys.js';
import { css, emulateMedia, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

conformance('Toggle', Toggle, { tag: 'button' });

const Hooked = ({ tag: Tag, html, ...options }) => <Tag {...useToggle(options, html)} />;
const ForeignInput = (props) => <input {...props} />;
const isOn = (id = 'it') => (byId(id).localName === 'input' ? byId(id).checked : byId(id).ariaChecked === 'true');

const forms = {
  'a Button': (props) => <Toggle {...props} />,
  'a Card': (props) => <Toggle as={Card} {...props} />,
  'a child': (props) => (
    <Toggle asChild {...props}>
      <span>Bold</span>
    </Toggle>
  ),
  'a Switch': (props) => <Toggle as={Switch} {...props} />,
  'a foreign input': (props) => <Toggle as={ForeignInput} {...props} />,
  'the hook on a button': (props) => <Hooked tag="button" html={buttonProps()} {...props} />,
  'the hook on a div': (props) => <Hooked tag="div" html={cardProps()} {...props} />,
  'the hook on an input': (props) => <Hooked tag="input" {...props} />,
};

describe.each(Object.entries(forms))('%s', (_, form) => {
  function mount(props) {
    const onSubmit = vi.fn((event) => event.preventDefault());
    const { element } = render(
      <Theme as="form" onSubmit={onSubmit}>
        <input aria-label="before" />
        {form({ id: 'it', 'aria-label': 'Bold', ...props })}
        <input aria-label="after" />
      </Theme>,
    );
    element.firstChild.focus();
    return onSubmit;
  }

  test('toggles by key and by click, tells onChange, and submits no form', async () => {
    const told: boolean[] = [];
    const onSubmit = mount({ onChange: (event) => told.push(event.target.checked) });
    await expect.poll(() => byId('it').tabIndex).toBe(0);
    await walk('Tab: Bold');
    await userEvent.keyboard(' ');
    await expect.poll(() => isOn()).toBe(true);
    await userEvent.click(byId('it'));
    await expect.poll(() => isOn()).toBe(false);
    expect([onSubmit.mock.calls, await violations()]).toEqual([[], []]);
    byId('it').focus();
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => told).toEqual(byId('it').localName === 'input' ? [true, false] : [true, false, true]);
  });

  test('stays as checked says', async () => {
    const onChange = vi.fn();
    mount({ checked: true, onChange });
    await expect.poll(() => isOn()).toBe(true);
    await userEvent.click(byId('it'));
    await expect.poll(() => [isOn(), onChange.mock.calls.length]).toEqual([true, 1]);
  });

  test('does nothing while it is disabled', async () => {
    const onChange = vi.fn();
    mount({ disabled: true, onChange });
    await expect.poll(() => byId('it').matches('input:disabled,button:disabled,[aria-disabled=true]')).toBe(true);
    byId('it').click();
    await walk('Tab: after');
    expect([isOn(), onChange.mock.calls]).toEqual([false, []]);
  });
});

test('the component and the hook share a store of values', async () => {
  function Format() {
    const store = useCheckboxStore({ defaultValue: ['bold'] });
    return (
      <>
        <Toggle id="bold" store={store} value="bold" />
        <button {...useToggle({ store, value: 'italic' }, buttonProps({ id: 'italic' }))} />
        <CheckboxProvider store={store}>
          <Toggle id="quote" as={Checkbox} value="quote" />
        </CheckboxProvider>
        <output id="value">{useStoreState(store, 'value').join()}</output>
      </>
    );
  }
  render(<Format />);
  for (const id of ['italic', 'quote', 'bold']) await userEvent.click(byId(id));
  await expect.poll(() => byId('value').textContent).toBe('italic,quote');
  expect(['bold', 'italic', 'quote'].map((id) => isOn(id))).toEqual([false, true, true]);
});

test.each([
  [false, undefined, true],
  ['a', 'b', 'b'],
  ['a', 'a', false],
])('a store that holds %s, toggled with the value %s, holds %s', async (defaultValue, value, after) => {
  const setValue = vi.fn();
  render(
    <CheckboxProvider defaultValue={defaultValue} setValue={setValue}>
      <Toggle id="it" value={value} />
    </CheckboxProvider>,
  );
  await userEvent.click(byId('it'));
  await expect.poll(() => setValue.mock.calls).toEqual([[after]]);
});

test('checked controls it, preventDefault and loading hold it, and mixed turns on', async () => {
  const prevent = (event) => event.preventDefault();
  const cases = [
    { checked: false },
    { onClick: prevent },
    { onChange: prevent },
    { loading: true },
    { defaultChecked: 'mixed' },
  ];
  const { container } = render(cases.map((props, key) => <Toggle key={key} {...props} />));
  const states = () => [...container.children].map((node) => node.ariaChecked);
  expect(states()[4]).toBe('mixed');
  for (const node of container.children) node.click();
  await expect.poll(states).toEqual(['false', 'false', 'false', 'false', 'true']);
});

test('onChange reads the Toggle, though the click was on its icon', () => {
  const onChange = vi.fn(({ target }) => [target.checked, target.value, target.name]);
  render(<Toggle name="format" value="bold" aria-label="Bold" icon={<i id="icon" />} onChange={onChange} />);
  byId('icon').click();
  expect(onChange.mock.results[0].value).toEqual([true, 'bold', 'format']);
});

test('in a Toolbar it is one element with both behaviours', async () => {
  render(
    <Toolbar aria-label="Format">
      <ToolbarItem>First</ToolbarItem>
      <Toggle id="it" render={<ToolbarItem />}>
        Bold
      </Toggle>
    </Toolbar>,
  );
  await userEvent.click(byId('it').previousSibling);
  await walk('ArrowRight: Bold');
  await userEvent.keyboard(' ');
  await expect.poll(() => isOn()).toBe(true);
});

test("a server's HTML is a checkbox already", () => {
  const html = renderToStaticMarkup(<Toggle defaultChecked>Bold</Toggle>);
  const node = render(<div dangerouslySetInnerHTML={{ __html: html }} />).element.firstChild;
  expect([node.type, node.role, node.ariaChecked]).toEqual(['button', 'checkbox', 'true']);
});

const three = (
  <>
    <Toggle id="off" />
    <Toggle id="on" defaultChecked />
    <Toggle id="own" defaultChecked background="positive" />
  </>
);

test('a Button is an outline while off and solid while on, and a style prop wins', async () => {
  await commands.parkMouse();
  render(three);
  await expect
    .poll(() => ['off', 'on', 'own'].map((id) => css(byId(id), 'backgroundColor')))
    .toEqual(['surface', 'accent', 'positive'].map((name) => tokenColor(name)));
});

test('the two states differ in forced colours', async () => {
  needs('forcedColors');
  await emulateMedia({ forcedColors: 'active' });
  render(three);
  expect(css(byId('on'), 'backgroundColor')).not.toBe(css(byId('off'), 'backgroundColor'));
});

describe('the reset of its form', () => {
  const clicks = (...ids) => ids.forEach((id) => flushSync(() => byId(id).click()));

  test.each(Object.entries(forms))('restores the default of %s, and calls no onChange', async (_, Form) => {
    const onChange = vi.fn();
    const { element } = render(
      <form>
        <Form id="it" onChange={onChange} />
        <Form id="on" defaultChecked />
      </form>,
    );
    clicks('it', 'on');
    expect([isOn(), isOn('on')]).toEqual([true, false]);
    element.reset();
    await expect.poll(() => [isOn(), isOn('on')]).toEqual([false, true]);
    clicks('it');
    expect([isOn(), onChange.mock.calls.length]).toEqual([true, 2]);
  });

  const pair = (store?) => ['bold', 'italic'].map((id) => <Toggle key={id} id={id} value={id} store={store} />);
  const WithStore = (props) => pair(useCheckboxStore(props));
  const WithProvider = (props) => <CheckboxProvider {...props}>{pair()}</CheckboxProvider>;

  test.each([WithStore, WithProvider])("restores a store's default, unless the app controls it", async (Pair) => {
    const view = render(
      <form>
        <Pair defaultValue={['bold']} />
      </form>,
    );
    clicks('bold', 'italic');
    view.element.reset();
    await expect.poll(() => [isOn('bold'), isOn('italic')]).toEqual([true, false]);

    const setValue = vi.fn();
    for (const value of [['bold'], ['italic']])
      view.rerender(
        <form key="new">
          <Pair value={value} setValue={setValue} />
        </form>,
      );
    view.element.reset();
    await twoFrames();
    expect([isOn('italic'), setValue.mock.calls]).toEqual([true, []]);
  });

  const Lone = ({ defaultValue }) =>
    ['bold', 'italic'].map((id) => <Toggle key={id} id={id} defaultChecked={defaultValue.includes(id)} />);

  test.each([WithStore, WithProvider, Lone])('takes the default that an action has just saved', async (Pair) => {
    function Form() {
      const [saved, save] = useActionState(() => ['italic'], ['bold']);
      return (
        <form action={save} title={saved.join()}>
          <Pair defaultValue={saved} />
        </form>
      );
    }
    const { element } = render(<Form />);
    clicks('bold', 'italic');
    element.requestSubmit();
    await expect.poll(() => element.title).toBe('italic');
    await twoFrames();
    expect([isOn('bold'), isOn('italic')]).toEqual([false, true]);
  });

  test("does nothing if it is prevented, or is another form's", async () => {
    const { element } = render(
      <form onReset={(event) => event.preventDefault()}>
        <Toggle id="it" />
        <Toggle id="outside" form="other" />
      </form>,
    );
    const other = render(<form id="other" />).element;
    clicks('it', 'outside');
    element.reset();
    other.reset();
    await expect.poll(() => [isOn(), isOn('outside')]).toEqual([true, false]);
  });
});
