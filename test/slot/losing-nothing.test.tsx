import { Activity, createContext, forwardRef, Fragment, memo, StrictMode, Suspense } from 'react';
import { renderToStaticMarkup as html } from 'react-dom/server';
import { Box, boxProps, Button, Card, cx, mergeProps, Slottable, sprinkles, Stack, Text } from 'sheer-ui';
import { describe, expect, test, vi } from 'vitest';
import { takeConsole } from '../support/clean-console.js';
import { render } from '../support/render.js';

const Context = createContext(0);
const classesOf = (node) => [...render(node).element.classList].toSorted();

describe.each([
  ['Suspense', Suspense, {}],
  ['Activity', Activity, {}],
  ['StrictMode', StrictMode, {}],
  ['a provider', Context, { value: 1 }],
])('%s', (_, Boundary, props) => {
  const around = (...children) => <Boundary {...props}>{children.length > 1 ? children : children[0]}</Boundary>;

  test('hands on the props of asChild and render, and shows the tag behind it', () => {
    const expected = '<ul class="sh-Card" id="a" role="list"></ul>';
    for (const form of [{ asChild: true, children: around(<ul />) }, { render: around(around(<ul />)) }]) {
      expect(
        render(<Card id="a" {...form} />).element.isEqualNode(
          new DOMParser().parseFromString(expected, 'text/html').body.firstChild,
        ),
      ).toBe(true);
    }
  });

  test('takes an icon inside its element', () => {
    expect(
      render(
        <Button asChild icon={<i />}>
          {around(<a>Go</a>)}
        </Button>,
      ).element.innerHTML,
    ).toBe('<i></i>Go');
  });

  test('is refused where it holds several elements', () => {
    expect(() => html(<Card asChild>{around(<i key="a" />, <i key="b" />)}</Card>)).toThrow(/needs one element/);
  });

  test('keeps the wrapper of omitForSingleChild', () => {
    expect(classesOf(<Stack omitForSingleChild>{around(<p />)}</Stack>)).toEqual(['sh-Stack']);
  });
});

test('a form that cannot work warns', () => {
  html(<Card as={Suspense} />);
  expect(takeConsole()).toEqual([expect.stringContaining('Card lost its props')]);
});

test('a fragment as `render` warns', () => {
  html(<Text render={<Fragment />} />);
  expect(takeConsole().join()).toMatch(/Text lost its props/);
});

test.each(['ul', 'form', 'a', 'label'])('omitForSingleChild keeps a <%s>, which does more than group', (as) => {
  expect(
    render(
      <Stack as={as} omitForSingleChild>
        <li />
      </Stack>,
    ).element.localName,
  ).toBe(as);
});

describe("a child's own props beat the outer ones", () => {
  const Forwarding = forwardRef((props, ref) => <Text {...props} ref={ref} />);

  test.each([
    ['memo', memo(Text)],
    ['forwardRef', Forwarding],
    ['both', memo(Forwarding)],
    ['a function', (props) => <Forwarding {...props} />],
  ])('through %s', (_, Child) => {
    const { element } = render(
      <Box fontSize="xlarge" padding="large" width="[9px]" asChild>
        <Child size="small" padding={{ tablet: 'small' }} width="[3px]" />
      </Box>,
    );
    expect([[...element.classList].toSorted(), element.style.cssText]).toEqual([
      ['sh-Box', 'sh-Text', 'sh-fontSize-small', 'sh-padding-large', 'sh-t_padding-small', 'sh-width-_'],
      '--sh-width: 3px;',
    ]);
  });

  test('through cx, and not over its own className', () => {
    const Child = ({ padding, className }) => <p className={cx(sprinkles({ padding }), className)} />;
    const classes = (props) => classesOf(<Box padding="large" render={<Child padding="small" {...props} />} />);
    expect(classes({})).toEqual(['sh-Box', 'sh-padding-small']);
    expect(classes({ className: sprinkles({ padding: 'none' }) })).toEqual(['sh-Box', 'sh-padding-none']);
  });

  test.each([
    ['position', 'absolute', 'top'],
    ['position', 'absolute', 'fixed'],
    ['color', 'accent', 'red'],
  ])('but a foreign %s prop takes nothing, and styles nothing', (name, outer, own) => {
    const Foreign = ({ className }) => <p className={className} />;
    const classes = classesOf(<Box {...{ [name]: outer }} render={<Foreign {...{ [name]: own }} />} />);
    expect(classes.filter((one) => one.startsWith('sh-'))).toEqual(['sh-Box', `sh-${name}-${outer}`]);
  });
});

test('a className or style function stays one, on either side or both', () => {
  const [className, style] = [({ on }) => (on ? 'on' : undefined), ({ on }) => ({ top: on })];
  const result = (merged) => [merged.className({ on: 1 }), merged.style({ on: 1 })];
  const own = { className: 'own', style: { left: 2 } };
  expect(result(mergeProps({ className, style }, own))).toEqual(['on own', { top: 1, left: 2 }]);
  expect(result(mergeProps(own, { className, style }))).toEqual(['own on', { top: 1, left: 2 }]);
  expect(result(mergeProps({ className, style }, { className: () => 'two', style: () => ({ top: 3 }) }))).toEqual([
    'on two',
    { top: 3 },
  ]);
});

test.each([
  [{ padding: 1, paddingTop: 2 }, { padding: 9 }, { padding: 9 }],
  [{ inset: 1, top: 2 }, { inset: 9 }, { top: 2, inset: 9 }],
  [{ marginTop: 1, margin: 2 }, { marginTop: 9 }, { margin: 2, marginTop: 9 }],
  [{ borderRadius: 1 }, { border: 0 }, { borderRadius: 1, border: 0 }],
])('an inner style stands after what it replaces: %j, %j', (outer, inner, expected) => {
  expect(Object.entries(mergeProps({ style: outer }, { style: inner }).style)).toEqual(Object.entries(expected));
});

test('no change to a result reaches another element', () => {
  boxProps({ width: '[11px]' }).style.color = 'red';
  html(<Box width="[11px]" render={(props) => Reflect.set(props.style, 'color', 'red') && null} />);
  expect(html(<Box width="[11px]" />)).toBe('<div class="sh-Box sh-width-_" style="--sh-width:11px"></div>');
});

test("two copies of the package know each other's components", async () => {
  vi.resetModules();
  const other = await import('sheer-ui');
  expect(other.Text).not.toBe(Text);
  expect(
    html(
      <Stack fontSize="xlarge" asChild>
        <i />
        <other.Slottable>
          <other.Text as="ul" size="small" />
        </other.Slottable>
      </Stack>,
    ),
  ).toBe('<ul class="sh-Text sh-Stack sh-fontSize-small" role="list"><i></i></ul>');
});

test("Slottable takes a `child` and a function, to put something around the child's content", () => {
  const Chip = ({ children, asChild }) => (
    <Box asChild={asChild}>
      <i />
      <Slottable child={children}>{(label) => <span>{label}</span>}</Slottable>
    </Box>
  );
  expect(
    html(
      <Chip asChild>
        <a>x</a>
      </Chip>,
    ),
  ).toBe('<a class="sh-Box"><i></i><span>x</span></a>');
  expect(html(<Chip>x</Chip>)).toBe('<div class="sh-Box"><i></i><span>x</span></div>');
});
