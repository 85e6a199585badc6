import { createRef, lazy, Suspense, useState } from 'react';
import { renderToStaticMarkup as html } from 'react-dom/server';
import {
  Box,
  boxProps,
  Button,
  Card,
  cardProps,
  createComponent,
  createPropsFunction,
  Flex,
  mergeProps,
  Slot,
  Slottable,
  stackProps,
  Text,
} from 'sheer-ui';
import { describe, expect, test, vi } from 'vitest';
import { render } from '../support/render.js';

describe('merging', () => {
  test('the inner props win, but undefined erases nothing', () => {
    const { element } = render(
      <Box role="note" title="outer" style={{ order: 1, top: 0 }} asChild>
        <p role={undefined} title="inner" style={{ order: 2, top: undefined }} />
      </Box>,
    );
    expect([element.role, element.title, element.style.order, element.style.top]).toEqual([
      'note',
      'inner',
      '2',
      '0px',
    ]);
  });

  test('a function is never handed undefined, or the forms of composition', () => {
    const given = vi.fn(() => null);
    render(
      <Box title={undefined} id="a" render={given}>
        text
      </Box>,
    );
    render(
      <Box title={undefined} id="a">
        {given}
      </Box>,
    );
    expect(given.mock.calls).toStrictEqual([
      [{ id: 'a', className: 'sh-Box', children: 'text' }],
      [{ id: 'a', className: 'sh-Box' }],
    ]);
  });

  test('both handlers run, the inner first', () => {
    const calls: string[] = [];
    const inner = (event) => void (calls.push('inner'), event.preventDefault());
    render(
      <Box onClick={() => calls.push('outer')} asChild>
        <button onClick={inner} />
      </Box>,
    ).element.click();
    expect(calls).toEqual(['inner', 'outer']);
  });

  test('ids of labels and descriptions are joined without repeats', () => {
    expect(
      mergeProps(
        { 'aria-describedby': 'a b', 'aria-labelledby': 'x' },
        { 'aria-describedby': 'b c', 'aria-labelledby': null },
      ),
    ).toEqual({
      'aria-describedby': 'a b c',
      'aria-labelledby': 'x',
    });
  });

  test('a className that is a function of state stays one', () => {
    const NavLink = ({ className }) => <a className={className({ active: true })} />;
    const className = ({ active }) => (active ? 'on' : 'off');
    expect(
      html(
        <Box asChild>
          <NavLink className={className} />
        </Box>,
      ),
    ).toBe('<a class="sh-Box on"></a>');
    expect(html(<Box as={NavLink} className={className} />)).toBe('<a class="sh-Box on"></a>');
  });

  test("a render element's own children replace the component's", () => {
    expect(html(<Box render={<a>own</a>}>given</Box>)).toBe('<a class="sh-Box">own</a>');
    expect(html(<Box render={<a />}>given</Box>)).toBe('<a class="sh-Box">given</a>');
  });

  test('a function child goes to the component that `as` names', () => {
    const Counter = ({ children }) => children(3);
    expect(html(<Box as={Counter}>{(count) => <b>{count}</b>}</Box>)).toBe('<b>3</b>');
  });

  test("a foreign child's own `color` draws no warning and still reaches it", () => {
    const Foreign = ({ color, className }) => <i data-color={color} className={className} />;
    expect(
      html(
        <Box padding="small" asChild>
          <Foreign color="primary" />
        </Box>,
      ),
    ).toBe('<i data-color="primary" class="sh-Box sh-padding-small"></i>');
  });
});

describe('refs', () => {
  test('state setters on both sides attach once', () => {
    const attached = vi.fn();
    function Both() {
      const [outer, setOuter] = useState(null);
      const [inner, setInner] = useState(null);
      return (
        <Box ref={setOuter} asChild>
          <Box ref={setInner} asChild>
            <p ref={attached} title={`${outer === inner && Boolean(outer)}`} />
          </Box>
        </Box>
      );
    }
    const view = render(<Both />);
    for (let count = 0; count < 10; count++) view.rerender(<Both />);
    expect(attached).toHaveBeenCalledOnce();
    expect(view.element.title).toBe('true');
  });

  test('a cleanup runs once, and the other refs get null', () => {
    const [cleanup, plain, object] = [vi.fn(), vi.fn(), createRef()];
    const cleaning = vi.fn(() => cleanup);
    const view = render(
      <Box ref={cleaning} asChild>
        <Box ref={object} render={<p ref={plain} />} />
      </Box>,
    );
    const node = view.element;
    view.rerender(null);
    expect([cleaning.mock.calls, cleanup.mock.calls, plain.mock.calls, object.current]).toEqual([
      [[node]],
      [[]],
      [[node], [null]],
      null,
    ]);
  });

  test('none is added where none was given', () => {
    const Spy = vi.fn((_props) => null);
    render(
      <Box asChild>
        <Spy />
      </Box>,
    );
    expect(Spy.mock.calls[0][0]).toStrictEqual({ className: 'sh-Box' });
  });
});

describe('asChild', () => {
  test.each([[null], [false], [undefined], [[]]])('%j renders nothing', (child) => {
    expect(html(<Card asChild>{child}</Card>)).toBe('');
  });

  test('a one-element array works, and so does an element beside an empty child', () => {
    expect(html(<Card asChild>{[<a key="a" />]}</Card>)).toBe('<a class="sh-Card"></a>');
    expect(
      html(
        <Card asChild>
          {null}
          <a />
        </Card>,
      ),
    ).toBe('<a class="sh-Card"></a>');
  });

  test.each([
    ['text'],
    [0],
    [
      <>
        <a />
      </>,
    ],
    [[<a key="a" />, <b key="b" />]],
  ])('misuse %# throws, naming the component and the fix', (child) => {
    expect(() => html(<Card asChild>{child}</Card>)).toThrow(
      /<Card asChild> needs one element.*Slottable, or remove asChild/,
    );
  });

  test('a tag given to render throws, naming `as`', () => {
    expect(() => html(<Card render="a" />)).toThrow(/<Card render>.*"as"/);
  });

  test('a lazy child is resolved, for render too', async () => {
    const child = lazy(() => Promise.resolve({ default: <a href="/" /> }));
    const { container } = render(
      <Suspense>
        <Card asChild>{child}</Card>
        <Card render={child} />
      </Suspense>,
    );
    await expect.poll(() => container.innerHTML).toBe('<a href="/" class="sh-Card"></a>'.repeat(2));
  });

  test("Slottable moves a component's siblings into the child", () => {
    const Chip = ({ children, ...props }) => (
      <Box {...props}>
        <i />
        <Slottable>{children}</Slottable>
        <u />
      </Box>
    );
    expect(
      html(
        <Chip asChild>
          <a>
            <b />
            <s />
          </a>
        </Chip>,
      ),
    ).toBe('<a class="sh-Box"><i></i><b></b><s></s><u></u></a>');
    expect(html(<Chip>x</Chip>)).toBe('<div class="sh-Box"><i></i>x<u></u></div>');
  });

  test('Slot has no look of its own', () => {
    expect(
      html(
        <Slot id="a">
          <p />
        </Slot>,
      ),
    ).toBe('<p id="a"></p>');
    expect(
      html(
        <Slot gap="small">
          <p />
        </Slot>,
      ),
    ).toBe('<p class="sh-gap-small"></p>');
  });

  test.each([
    [
      <Button icon={<svg />} asChild>
        <a href="/">Go</a>
      </Button>,
    ],
    [
      <Button icon={<svg />} render={<a href="/" />}>
        Go
      </Button>,
    ],
    [<Button icon={<svg />} render={<a href="/">Go</a>} />],
    [
      <Button icon={<svg />} as="a" href="/">
        Go
      </Button>,
    ],
  ])('a Button with an icon and a link is one <a> holding the icon: %#', (node) => {
    const { element } = render(node);
    expect([element.localName, element.innerHTML, element.hasAttribute('type')]).toEqual(['a', '<svg></svg>Go', false]);
  });
});

test('native attributes that share a name with a prop can be set', () => {
  expect(html(<Box as="img" width={64} height={0} />)).toBe('<img width="64" height="0" class="sh-Box"/>');
  expect(html(<Box as="input" size={10} />)).toContain('size="10"');
  expect(html(<Box as="textarea" wrap="hard" />)).toContain('wrap="hard"');
  expect(html(<Text size="small" render={<input size={10} />} />)).toContain('size="10"');
  expect(html(<Flex wrap render={<textarea wrap="hard" />} />)).toContain('wrap="hard"');
  expect(html(<Box color="text" render={<svg color="red" width="1em" />} />)).toBe(
    '<svg color="red" width="1em" class="sh-Box sh-color-text"></svg>',
  );
});

describe('props functions', () => {
  test('chain, and the outer call wins', () => {
    expect(
      stackProps(
        { spacing: 'small', padding: 'large', id: 'outer' },
        cardProps({ padding: 'small' }, { id: 'inner', title: 'kept' }),
      ),
    ).toStrictEqual({
      id: 'outer',
      title: 'kept',
      className: 'sh-Card sh-Stack sh-gap-small sh-padding-large',
    });
  });

  test('carry bracketed values, and need no argument', () => {
    expect(boxProps({ width: '[3px]' })).toStrictEqual({
      className: 'sh-Box sh-width-_',
      style: { '--sh-width': '3px' },
    });
    expect(cardProps()).toStrictEqual({ className: 'sh-Card' });
  });
});

test("createComponent gives a user's component style props and every form", () => {
  const recipe = Object.assign(({ tone = 'info' } = {}) => `callout ${tone}`, {
    classNames: { base: 'callout', variants: { tone: { info: 'info', risk: 'risk' } } },
  });
  const Callout = createComponent({ name: 'Callout', as: 'aside', recipe });
  expect(html(<Callout tone="risk" padding="small" />)).toBe('<aside class="callout risk sh-padding-small"></aside>');
  expect(
    html(
      <Callout asChild>
        <p />
      </Callout>,
    ),
  ).toBe('<p class="callout info"></p>');
  expect(createPropsFunction(Callout)({ tone: 'risk' })).toEqual({ className: 'callout risk' });
  expect(() => createPropsFunction(() => null)).toThrow(/createComponent/);
});
