import { Suspense, useState } from 'react';
import { Box, Button, buttonProps, Inline, Link, Stack, Theme, VisuallyHidden } from 'sheer-ui';
import { Toolbar, ToolbarItem } from 'sheer-ui/toolbar';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { walk } from '../../support/keys.js';
import { css } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const acted = vi.fn();
const handlers = { onClick: acted, onMouseDown: acted, onAuxClick: acted };
const sizeOf = (node) => [node.offsetWidth, node.offsetHeight];
const icon = <svg aria-hidden viewBox="0 0 1 1" />;

/** As routers' links do, it needs its address and navigates unless the click was prevented. */
function RouterLink({ to, onClick, ...props }) {
  const navigate = (event) => {
    onClick?.(event);
    if (!event.defaultPrevented) acted();
    event.preventDefault();
  };
  return <a {...props} href={to.toString()} onClick={navigate} />;
}

afterEach(() => {
  acted.mockClear();
  history.replaceState(null, '', location.href.split('#')[0]);
});

// prettier-ignore
const forms = {
  'an a, by as': (state) => <Button id="it" {...state} as="a" href="#next" target="_self" {...handlers}>Go</Button>,
  'an a, by asChild': (state) => <Button {...state} asChild><a id="it" href="#next" tabIndex={0} {...handlers}>Go</a></Button>,
  'an a, by render': (state) => <Button {...state} render={<a id="it" href="#next" {...handlers} />}>Go</Button>,
  'an a, two levels in': (state) => <Button {...state} asChild><Box asChild {...handlers}><Link id="it" href="#next">Go</Link></Box></Button>,
  'an a, behind a Suspense': (state) => <Button {...state} asChild><Suspense><a id="it" href="#next" {...handlers}>Go</a></Suspense></Button>,
  'a div': (state) => <Button id="it" {...state} as="div" role="button" tabIndex={0} {...handlers} onKeyDown={({ key }) => key === 'Enter' && acted()}>Go</Button>,
  'a router link, by as': (state) => <Button id="it" {...state} as={RouterLink} to="#next" {...handlers}>Go</Button>,
  'a router link, by asChild': (state) => <Button {...state} asChild><RouterLink id="it" to="#next" {...handlers}>Go</RouterLink></Button>,
  'a render function': (state) => <Button {...state} render={(props) => <a {...props} id="it" href="#next" {...handlers} />}>Go</Button>,
  'a function child': (state) => <Button {...state}>{(props) => <RouterLink {...props} id="it" to="#next">Go</RouterLink>}</Button>,
  'buttonProps': (state) => <a {...buttonProps(state, { id: 'it', href: '#next', ...handlers })}>Go</a>,
};

async function tryEverything(node) {
  node.click();
  node.focus();
  await userEvent.keyboard('{Enter}');
  const middle = new MouseEvent('auxclick', { button: 1, bubbles: true, cancelable: true });
  const opensTab = node.dispatchEvent(middle) && node.hasAttribute('href');
  node.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
  return { calls: acted.mock.calls.length, hash: location.hash, opensTab };
}
const nothing = { calls: 0, hash: '', opensTab: false };

describe.each(Object.entries(forms))('as %s', (_, form) => {
  const between = (state) => (
    <>
      <input aria-label="before" />
      {form(state)}
      <input aria-label="after" />
    </>
  );

  test('a disabled Button is inert and says so, until it is enabled', async () => {
    const view = render(between({ disabled: true }));
    const node = byId('it');
    expect([node.getAttribute('aria-disabled'), css(node, 'opacity')]).toEqual(['true', '0.5']);
    expect(await tryEverything(node)).toEqual(nothing);
    view.element.focus();
    await walk('Tab: after');

    view.rerender(between({ disabled: false }));
    expect(byId('it')).toBe(node);
    // Firefox would follow the link later, during the next test.
    window.addEventListener('click', (event) => event.preventDefault(), { once: true });
    node.click();
    expect([acted.mock.calls.length > 0, node.getAttribute('aria-disabled')]).toEqual([true, null]);
  });

  test('a loading Button keeps its size and the focus, and takes no clicks', async () => {
    const view = render(between({}));
    const node = byId('it');
    const size = sizeOf(node);
    node.focus();
    view.rerender(between({ loading: true }));
    expect([document.activeElement, sizeOf(node), node.getAttribute('aria-busy')]).toEqual([node, size, 'true']);
    expect(await tryEverything(node)).toEqual(nothing);
    await walk('Tab: after');
  });
});

test('a disabled link has no address, keeps its role, and has no attribute that only controls take', async () => {
  render(<Theme>{forms['an a, by as']({ disabled: true })}</Theme>);
  expect(byId('it').getAttributeNames().toSorted()).toEqual(['aria-disabled', 'class', 'id', 'role']);
  expect(await violations()).toEqual([]);
});

test('a pointer passes over a disabled link that keeps its address', () => {
  render(forms['a router link, by as']({ disabled: true }));
  const { x, y } = byId('it').getBoundingClientRect();
  expect(document.elementFromPoint(x + 10, y + 10)).not.toBe(byId('it'));
});

test('aria-disabled alone changes only the look', () => {
  const onClick = (event) => (event.preventDefault(), acted());
  const { element } = render(<Button as="a" href="#next" aria-disabled onClick={onClick} />);
  element.click();
  expect([css(element, 'opacity'), css(element, 'pointerEvents'), acted.mock.calls.length]).toEqual(['0.5', 'auto', 1]);
});

test('a disabled label does not reach its input, and a disabled summary does not open', () => {
  const { element } = render(
    <details>
      <Button id="summary" as="summary" disabled>
        More
      </Button>
      <Button id="label" as="label" disabled>
        <input type="checkbox" onChange={acted} />
      </Button>
    </details>,
  );
  byId('summary').click();
  byId('label').click();
  expect([element.open, acted.mock.calls.length]).toEqual([false, 0]);
});

test('the click that starts the loading submits the form, and nothing after it does', async () => {
  function Form() {
    const [loading, setLoading] = useState(false);
    return (
      <form onSubmit={(event) => (event.preventDefault(), acted())}>
        <input id="field" aria-label="Name" />
        <Button id="it" type="submit" loading={loading} onClick={() => setLoading(true)} icon={icon}>
          Save
        </Button>
      </form>
    );
  }
  render(<Form />);
  const size = sizeOf(byId('it'));
  byId('it').focus();
  await userEvent.keyboard('{Enter}{Enter} ');
  expect([document.activeElement, sizeOf(byId('it'))]).toEqual([byId('it'), size]);
  byId('field').focus();
  await userEvent.keyboard('{Enter}');
  expect(acted).toHaveBeenCalledOnce();
  expect(getComputedStyle(byId('it'), '::after').animationName).toBe('sh-Button-turn');
  expect([css(byId('it'), 'opacity'), css(byId('it').firstChild, 'opacity')]).toEqual(['1', '0']);
});

test('the arrows of a toolbar leave a loading Button', async () => {
  render(
    <Toolbar aria-label="Tools">
      <ToolbarItem id="it" as={Button} loading>
        Save
      </ToolbarItem>
      <ToolbarItem>Next</ToolbarItem>
    </Toolbar>,
  );
  byId('it').focus();
  await walk('ArrowRight: Next');
});

test.each([
  ['small', 28],
  ['medium', 36],
  [undefined, 36],
  ['large', 44],
])('with only an icon, a Button of size %s is square wherever it stands', (size, side) => {
  const buttons = (
    <>
      <Button size={size} icon={icon} aria-label="Add" />
      <Button size={size} icon={icon} render={<a href="#add" title="Add" />} />
      <Button size={size} aria-label="Add">
        {icon}
      </Button>
      <Button size={size} icon={icon}>
        <VisuallyHidden>Add</VisuallyHidden>
      </Button>
      <button {...buttonProps({ size, icon, 'aria-label': 'Add' })} />
    </>
  );
  const { container } = render(
    <>
      <Stack>{buttons}</Stack>
      <Inline align="stretch" height="[200px]" width="[20px]" flexWrap="nowrap">
        {buttons}
      </Inline>
    </>,
  );
  expect([...container.querySelectorAll('.sh-Button')].map(sizeOf)).toEqual(Array(10).fill([side, side]));
});
