import { createRef, forwardRef, memo } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import {
  Box,
  Button,
  Checkbox,
  createPropsFunction,
  Divider,
  Field,
  Heading,
  Input,
  Stack,
  styled,
  Text,
} from 'sheer-ui';
import { ComboboxEmpty, ComboboxList, ComboboxProvider } from 'sheer-ui/combobox';
import { Toggle } from 'sheer-ui/toggle';
import { Toolbar, ToolbarItem } from 'sheer-ui/toolbar';
import { describe, expect, test } from 'vitest';
import { takeConsole } from '../support/clean-console.js';
import { render } from '../support/render.js';

const html = (node) => renderToStaticMarkup(node).replaceAll('sh-', '');
const classesOf = (node) => /class="(.*?)"/.exec(html(node))[1].split(' ').toSorted();

const Chip = styled('span', {
  base: { paddingInline: 'small', fontWeight: 'regular' },
  variants: {
    status: { paid: { background: 'positiveSubtle' }, late: { background: 'criticalSubtle', fontSize: 'small' } },
    size: { small: { fontSize: 'xsmall' }, large: { fontSize: 'medium', padding: 'large' } },
    muted: { true: { opacity: 'muted' } },
  },
  compoundVariants: [{ variants: { status: 'late', size: 'large' }, style: { fontWeight: 'bold' } }],
  defaultVariants: { size: 'small' },
});

const Action = styled(Button, {
  base: { borderRadius: 'full' },
  variants: { variant: { danger: { variant: 'solid', tone: 'critical' }, ghost: { color: 'text' }, bare: {} } },
});

describe('the order of layers', () => {
  test('base and the defaults make one element, with no variant on it', () => {
    expect(html(<Chip status="paid" muted={false} id="a" />)).toBe(
      '<span id="a" class="Box paddingInline-small fontWeight-regular background-positiveSubtle fontSize-xsmall"></span>',
    );
  });

  test('variants beat base in the order of the options, and compound variants beat them', () => {
    const expected = ['Box', 'background-criticalSubtle', 'fontSize-medium', 'fontWeight-bold', 'padding-large'];
    expect(classesOf(<Chip size="large" status="late" />)).toEqual(expected);
    expect(classesOf(<Chip status="late" size="large" />)).toEqual(expected);
  });

  test('null and undefined take the default', () => {
    expect([html(<Chip size={null} />), html(<Chip size={undefined} />)]).toEqual([html(<Chip />), html(<Chip />)]);
  });

  test.each([
    ['a style prop', <Chip key="" fontSize="large" />],
    ['a class', <Chip key="" fontSize="medium" className="sh-fontSize-large" />],
    ['a child', <Chip key="" render={<Text fontSize="large" />} />],
    ["a parent's style prop", <Box key="" fontSize="large" render={<Chip />} />],
    ['its own style prop, under a parent', <Box key="" fontSize="medium" render={<Chip fontSize="large" />} />],
  ])('%s beats them all', (_, node) => {
    expect(classesOf(node).filter((name) => name.startsWith('fontSize'))).toEqual(['fontSize-large']);
  });

  test('a bracketed value leaves with its class', () => {
    const Bar = styled('i', {
      base: { width: '[1px]', height: '[2px]' },
      variants: { full: { true: { width: 'full' } } },
    });
    expect(html(<Bar full />)).toBe('<i class="Box height-_ width-full" style="--height:2px"></i>');
  });

  test('className and style in the options merge with those of the use', () => {
    const Tile = styled('p', {
      base: { className: 'a', style: { top: 1 } },
      variants: { on: { true: { className: 'b' } } },
    });
    expect(html(<Tile on className="c" style={{ left: 2 }} />)).toBe(
      '<p class="Box a b c" style="top:1px;left:2px"></p>',
    );
  });

  test('a compound variant may name a list of values, and a prop of the base', () => {
    const Loud = styled(Button, {
      variants: { loud: { true: {} } },
      compoundVariants: [{ variants: { loud: true, tone: ['critical', 'caution'] }, style: { fontWeight: 'bold' } }],
    });
    const isBold = (node) => html(node).includes('fontWeight-bold');
    expect(
      [<Loud key="" loud tone="caution" />, <Loud key="" loud />, <Loud key="" tone="critical" />].map(isBold),
    ).toEqual([true, false, false]);
  });
});

describe('on a Sheer component', () => {
  test("a new value stands for the base's props, and the base's own values still work", () => {
    expect(html(<Action variant="danger">Go</Action>)).toBe(
      html(
        <Button variant="solid" tone="critical" borderRadius="full">
          Go
        </Button>,
      ),
    );
    expect(html(<Action variant="soft">Go</Action>)).toBe(
      html(
        <Button variant="soft" borderRadius="full">
          Go
        </Button>,
      ),
    );
    expect(html(<Action variant="bare">Go</Action>)).toBe(html(<Button borderRadius="full">Go</Button>));
  });

  test('a value that both have gets both looks', () => {
    expect(classesOf(<Action variant="ghost">Go</Action>)).toEqual([
      'Button',
      'Button_variant-ghost',
      'borderRadius-full',
      'color-text',
    ]);
  });

  test("the use's own prop beats one that a variant sets", () => {
    expect(
      html(
        <Action variant="danger" tone="caution">
          Go
        </Action>,
      ),
    ).toContain('Button_tone-caution');
  });

  test.each([[{ as: 'a', href: '/' }], [{ render: <a href="/" /> }]])(
    'it keeps its look and behaviour under %o',
    (form) => {
      const props = { ...form, disabled: true, icon: <svg />, children: 'Go' };
      const [styledNode, plain] = [render(<Action {...props} />), render(<Button {...props} borderRadius="full" />)];
      expect(styledNode.element.isEqualNode(plain.element)).toBe(true);
    },
  );

  test('an own prop and a style prop for one thing go by their layers', () => {
    const Lead = styled(Text, {
      base: { fontSize: 'small' },
      variants: {
        size: { hero: { fontSize: 'xxlarge' }, large: { fontWeight: 'bold' } },
        big: { true: { size: 'xlarge' } },
      },
    });
    expect(classesOf(<Lead size="medium" />)).toEqual(['Text', 'fontSize-medium']);
    expect(classesOf(<Lead size="hero" />)).toEqual(['Text', 'fontSize-xxlarge']);
    expect(classesOf(<Lead size="large" />)).toEqual(['Text', 'fontSize-large', 'fontWeight-bold']);
    expect(classesOf(<Lead big />)).toEqual(['Text', 'fontSize-xlarge']);
    expect(classesOf(<Lead big fontSize="xsmall" />)).toEqual(['Text', 'fontSize-xsmall']);
  });

  test('a variant may take the name of a style prop', () => {
    const Ink = styled('b', { variants: { color: { accent: { background: 'accent' } } } });
    expect(classesOf(<Ink color="accent" />)).toEqual(['Box', 'background-accent']);
    expect(classesOf(<Ink color={{ base: 'text', hover: 'accent' }} />)).toEqual([
      'Box',
      'color-text',
      'h_color-accent',
    ]);
  });

  test.each([
    [Stack, { as: 'ul', spacing: ['small', 'large'] }],
    [Stack, { dividers: true, direction: 'row', gap: 'large' }],
    [Divider, { orientation: 'vertical', borderWidth: 'thick', color: 'accent' }],
    [Heading, { level: 1 }],
    [Input, { size: 'small', type: 'search' }],
    [Box, { as: 'img', width: 12, height: 4 }],
  ])('props in the options act as on the base: %#', (Base, props) => {
    const Styled = styled(Base, { base: props });
    const described = (node) => [
      classesOf(node),
      [...render(node).element.attributes].map(({ name }) => name).toSorted(),
    ];
    expect(described(<Styled />)).toEqual(described(<Base {...props} />));
  });

  test('it works where the base renders something else in its place', () => {
    const Group = styled(Field, { base: { as: 'fieldset' }, variants: { roomy: { true: { padding: 'large' } } } });
    expect(html(<Group roomy label="Size" />)).toMatch(/^<fieldset class="Field padding-large"[^>]*><legend/);
    const Lone = styled(Stack, { base: { omitForSingleChild: true, spacing: 'small', color: 'accent' } });
    expect(
      html(
        <Lone>
          <b />
        </Lone>,
      ),
    ).toBe('<b class="color-accent"></b>');
  });

  test('a prop that turns undefined still reaches the base', () => {
    const Tick = styled(Checkbox);
    const view = render(<Tick indeterminate />);
    view.rerender(<Tick indeterminate={undefined} />);
    expect(view.element.indeterminate).toBe(false);
  });

  test('an object that is changed after a render leaves no trace', () => {
    const List = styled(Stack);
    const spacing = ['small', 'large'];
    const before = html(<List spacing={spacing} />);
    spacing[0] = 'none';
    expect(html(<List spacing={['small', 'large']} />)).toBe(before);
  });

  test("a part keeps its behaviour, and Toggle still takes Button's values", () => {
    const Tool = styled(ToolbarItem, { variants: { wide: { true: { width: 'full' } } } });
    expect(
      html(
        <Toolbar>
          <Tool wide as="a" />
        </Toolbar>,
      ),
    ).toBe(
      html(
        <Toolbar>
          <ToolbarItem width="full" as="a" />
        </Toolbar>,
      ),
    );
    const Pin = styled(Toggle, { variants: { size: { small: { fontSize: 'xsmall' }, tiny: { size: 'small' } } } });
    expect(
      ['small', 'tiny', 'large'].map((size) => /Button_size-(\w+)/.exec(html(<Pin size={size}>Pin</Pin>))[1]),
    ).toEqual(['small', 'small', 'large']);
  });
});

describe('on another styled component', () => {
  const Pill = styled(Chip, {
    base: { size: 'large', paddingTop: 'none' },
    variants: { status: { void: { muted: true }, paid: { color: 'positive' } } },
  });

  test("its options choose the other's variants, and beat them", () => {
    expect(classesOf(<Pill status="void" />)).toEqual(classesOf(<Chip size="large" muted paddingTop="none" />));
    expect(classesOf(<Pill status="paid" />)).toEqual(
      classesOf(<Chip size="large" status="paid" paddingTop="none" color="positive" />),
    );
    expect(classesOf(<Pill status="late" size="small" />)).toEqual(classesOf(<Chip status="late" paddingTop="none" />));
  });

  test('memo changes nothing', () => {
    const Again = styled(memo(Pill));
    expect(html(<Again status="void" />)).toBe(html(<Pill status="void" />));
  });
});

describe('on a foreign component', () => {
  const Foreign = forwardRef(({ transition, ...props }, ref) => (
    <a ref={ref} data-transition={transition} {...props} />
  ));
  const Away = styled(Foreign, {
    base: { transition: 'colors' },
    variants: { quiet: { true: { color: 'textMuted' } } },
  });

  test('it gets the classes, the ref and its own props', () => {
    const ref = createRef();
    const { element } = render(<Away ref={ref} quiet href="/" transition="spring" />);
    expect(element.outerHTML).toBe(
      '<a data-transition="spring" href="/" class="sh-Box sh-transition-colors sh-color-textMuted"></a>',
    );
    expect(ref.current).toBe(element);
  });
});

describe('a variant that is named after an attribute', () => {
  const variants = { disabled: { true: { opacity: 'muted' } }, type: { primary: {}, search: {} }, open: { true: {} } };
  const Thing = styled('button', { variants });

  test.each([
    [{ disabled: true, type: 'primary', open: true }, ['class', 'disabled']],
    [{ type: 'submit' }, ['class', 'type']],
    [{ as: 'input', type: 'search' }, ['class', 'type']],
    [{ as: 'details', open: true, disabled: true }, ['class', 'open']],
  ])('reaches an element that takes it: %o', (props, names) => {
    expect(
      render(<Thing {...props} />)
        .element.getAttributeNames()
        .toSorted(),
    ).toEqual(names);
  });

  test('still disables a Button that is a link, and a part', () => {
    const [Off, Tool] = [styled(Button, { variants }), styled(ToolbarItem, { variants })];
    expect(
      html(
        <Off as="a" href="/" disabled>
          Go
        </Off>,
      ),
    ).toMatch(/opacity-muted.*aria-disabled/);
    expect(
      html(
        <Toolbar>
          <Tool as="div" disabled />
        </Toolbar>,
      ),
    ).toContain('aria-disabled');
  });
});

describe('a parent sees through it', () => {
  test('a Stack counts it as it does its base', () => {
    const Flag = styled('b', {
      base: { display: 'flex' },
      variants: { lifted: { true: { position: 'absolute' } }, hidden: { true: {} } },
    });
    const around = (child) => (
      <Stack spacing={['small', 'large', 'none']}>
        <i />
        {child}
        <i />
        <i />
      </Stack>
    );
    expect(html(around(<Flag lifted />))).toBe(html(around(<Box as="b" display="flex" position="absolute" />)));
    expect(html(around(<Flag hidden />))).toBe(html(around(<Box as="b" hidden display="flex" />)));
    expect(html(around(<Flag />))).toBe(html(around(<Box as="b" display="flex" />)));
  });

  test('a ComboboxList still shows its matches beside a styled empty state', () => {
    const Empty = styled(ComboboxEmpty, { base: { padding: 'large' } });
    const list = (
      <ComboboxProvider values={['Oak']}>
        <ComboboxList>
          <Empty>None</Empty>
        </ComboboxList>
      </ComboboxProvider>
    );
    expect(render(list).container.textContent).toBe('Oak');
  });

  test('a Field finds the control by its tag and its defaults', () => {
    const [Secret, Search] = [styled('input', { base: { type: 'hidden' } }), styled(Box, { base: { as: 'textarea' } })];
    const { container } = render(
      <Field label="Find">
        <Secret />
        <Chip />
        <Search name="q" />
      </Field>,
    );
    expect(container.querySelector('label').control.name).toBe('q');
  });
});

test('a props function has the same look', () => {
  const props = createPropsFunction(Action)({ variant: 'danger', padding: 'large' }, { id: 'a', children: 'Go' });
  expect(classesOf(<a {...props} />)).toEqual(
    classesOf(
      <Action variant="danger" padding="large">
        Go
      </Action>,
    ),
  );
  expect(Object.keys(props).toSorted()).toEqual(['children', 'className', 'id']);
});

describe('mistakes', () => {
  test.each([
    [
      <Chip key="" status="payed" />,
      'styled(span) has no status "payed", so it has no effect. The nearest valid names are "paid"',
    ],
    [<Chip key="" size={{ hover: 'large' }} />, 'A variant takes only breakpoints'],
  ])('a wrong value warns, and stays off the element: %#', (node, message) => {
    expect(html(node)).not.toMatch(/payed|object/);
    expect(takeConsole()).toEqual([expect.stringContaining(message)]);
  });

  test('style props outside base warn', () => {
    styled('p', { padding: 'small' });
    expect(takeConsole()).toEqual([expect.stringContaining('Style props go in `base`')]);
  });

  test.each([
    [[undefined, {}], 'Check its import'],
    [['p', ['color: red']], 'an object of options'],
    [['p', { variants: { size: { small: 'p-2' } } }], 'needs an object of style props'],
    [['p', { variants: { as: {} } }], '"as" cannot be a variant'],
    [['p', { compoundVariants: [{ size: 'small', class: 'a' }] }], 'a compound variant is written as'],
  ])('wrong arguments throw: %j', (args, message) => {
    expect(() => styled(...args)).toThrow(message);
  });
});
