import { Box, Button, Card, cx, Heading, sprinkles, Stack, Text } from 'sheer-ui';
import { describe, expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { addStylesheet, css, setWidth, tokenColor } from '../support/page.js';
import { byId, render } from '../support/render.js';

const padding = (node) => css(render(node).element, 'padding');
const MyCard = (props) => <Card padding="xlarge" {...props} />;
const OnlyClass = ({ className }) => <Box padding="xlarge" className={className} />;

describe('levels', () => {
  test('a style prop beats the recipe', () => {
    expect([padding(<Card />), padding(<Card padding="none" />), padding(<Card paddingTop="xsmall" />)]).toEqual([
      '16px',
      '0px',
      '4px 16px 16px',
    ]);
  });

  test.each([
    ['small', 'large', '24px'],
    ['large', 'small', '8px'],
  ] as const)('%s, then %s: the same side wins', (weak, strong, expected) => {
    expect(padding(<Box padding={weak} className={sprinkles({ padding: strong })} />)).toBe(expected);
    expect(
      padding(
        <Box padding={weak} asChild>
          <Box padding={strong} />
        </Box>,
      ),
    ).toBe(expected);
    expect(padding(<Box padding={weak} render={<MyCard padding={strong} />} />)).toBe(expected);
    expect(padding(<div className={cx(sprinkles({ padding: weak }), sprinkles({ padding: strong }))} />)).toBe(
      expected,
    );
  });

  test("an override passes through a user's component", () => {
    expect(padding(<Box padding="small" as={OnlyClass} />)).toBe('8px');
    expect(
      padding(
        <Box padding="small" asChild>
          <MyCard />
        </Box>,
      ),
    ).toBe('8px');
  });

  test("a child's own props count as its style props", () => {
    expect(
      css(
        render(
          <Box gap="large" asChild>
            <Stack spacing="small" />
          </Box>,
        ).element,
        'gap',
      ),
    ).toBe('8px');
    expect(css(render(<Stack spacing="small" gap="large" />).element, 'gap')).toBe('24px');
    expect(
      render(
        <Card variant="raised" asChild>
          <Card variant="subtle" />
        </Card>,
      ).element.className,
    ).toBe('sh-Card sh-Card_variant-subtle');
  });

  test('recipes meet in a fixed order, whichever is outside', () => {
    for (const [Outer, Inner] of [
      [Card, Stack],
      [Stack, Card],
    ]) {
      const { element } = render(<Outer render={<Inner as="ul" />} />);
      expect([css(element, 'display'), css(element, 'padding')]).toEqual(['flex', '16px']);
    }
    for (const [Outer, Inner] of [
      [Heading, Button],
      [Button, Heading],
      [Card, Button],
      [Button, Card],
    ]) {
      const { element } = render(<Outer render={<Inner />} />);
      expect([css(element, 'fontSize'), css(element, 'borderRadius')]).toEqual(['14px', '8px']);
    }
  });
});

describe('shorthands and longhands', () => {
  test('in one set a longhand wins, in any order, from its own breakpoint', async () => {
    expect(padding(<Box paddingTop="small" padding={{ desktop: 'large' }} />)).toBe('8px 24px 24px');
    const { element } = render(<Box padding="small" paddingInline={{ tablet: 'large' }} />);
    expect(css(element, 'padding')).toBe('8px 24px');
    await setWidth('base');
    expect(css(element, 'padding')).toBe('8px');
  });

  test('a stronger shorthand replaces weaker longhands and breakpoints, and their classes go', () => {
    const { element } = render(
      <Box paddingTop="xlarge" padding={{ desktop: 'large' }} className={`p-4 ${sprinkles({ padding: 'small' })}`} />,
    );
    expect(element.className).toBe('sh-Box p-4 sh-padding-small');
  });

  test.each([
    ['large', '24px'],
    ['[1px calc(1px + 1px)]', '1px 2px'],
  ] as const)('a stronger %s from tablet leaves a weaker longhand below', async (value, expected) => {
    const { element } = render(
      <Box paddingLeft="small" paddingBlock="[3px]" asChild>
        <Box padding={{ tablet: value }} />
      </Box>,
    );
    expect(css(element, 'padding')).toBe(expected);
    await setWidth('base');
    expect(css(element, 'padding')).toBe('3px 0px 3px 8px');
  });

  test('flex replaces its longhands', () => {
    expect(
      css(
        render(
          <Box flexGrow={1} flexShrink={1} flexBasis="full" asChild>
            <Box flex={{ tablet: 'none' }} />
          </Box>,
        ).element,
        'flex',
      ),
    ).toBe('0 0 auto');
  });

  test.each([
    ['ltr', '0px 0px 0px 8px'],
    ['rtl', '0px 24px 0px 8px'],
  ])('a stronger physical side beats a weaker logical one, %s', (dir, expected) => {
    expect(
      padding(
        <Box dir={dir} paddingInlineStart="large" asChild>
          <Box paddingLeft="small" />
        </Box>,
      ),
    ).toBe(expected);
  });
});

describe('states', () => {
  const colors = {
    disabled: 'textMuted',
    active: 'accent',
    focus: 'positive',
    hover: 'critical',
    base: 'text',
  } as const;

  test('hover, focus, press and disabled win in that order', async () => {
    const view = render(
      <Box as="button" color={colors}>
        x
      </Box>,
    );
    const is = (name) => expect(css(view.element, 'color')).toBe(tokenColor(name));
    await commands.parkMouse();
    is('text');
    await userEvent.hover(view.element);
    is('critical');
    await userEvent.tab();
    is('positive');
    await commands.mouseButton('down');
    is('accent');
    view.rerender(
      <Box as="button" color={colors} aria-disabled>
        x
      </Box>,
    );
    is('textMuted');
    await commands.mouseButton('up');
  });

  test('they merge state by state', async () => {
    const { element } = render(
      <Box color={colors} asChild>
        <Text color="caution">x</Text>
      </Box>,
    );
    await commands.parkMouse();
    expect(css(element, 'color')).toBe(tokenColor('caution'));
    await userEvent.hover(element);
    expect(css(element, 'color')).toBe(tokenColor('critical'));
    await commands.parkMouse();
  });
});

describe('beside other CSS', () => {
  test.each(['before', 'after'] as const)('a reset loaded %s changes nothing', (where) => {
    addStylesheet('*{margin:0;padding:0;border:0}', where);
    const { element } = render(<Card margin="small" borderTopWidth="thick" />);
    expect(['padding', 'margin', 'borderWidth'].map((key) => css(element, key))).toEqual([
      '16px',
      '8px',
      '2px 1px 1px',
    ]);
  });

  test("a user's class loaded after it wins, over breakpoints and a Stack's margins too", () => {
    addStylesheet('.mine{padding:3px;margin-top:5px}', 'after');
    render(
      <Stack spacing={['large']}>
        <p />
        <Card id="card" padding={{ tablet: 'large' }} className="mine" />
      </Stack>,
    );
    expect([css(byId('card'), 'padding'), css(byId('card'), 'marginTop')]).toEqual(['3px', '5px']);
  });

  test('elements that Sheer neither renders nor lays out keep their styles', () => {
    const { element } = render(
      <Card>
        <ul className="fresh-borderWidth-x">
          <li>a</li>
        </ul>
      </Card>,
    );
    const list = element.firstElementChild;
    expect(['marginTop', 'paddingLeft', 'boxSizing'].map((key) => css(list, key))).toEqual([
      '16px',
      '40px',
      'content-box',
    ]);
    expect(css(list, 'borderColor')).toBe(css(list, 'color'));
  });
});

describe('values', () => {
  test('zero applies', () => {
    const { element } = render(<Box flexShrink={0} opacity={0} top={0} />);
    expect(['flexShrink', 'opacity', 'top'].map((key) => css(element, key))).toEqual(['0', '0', '0px']);
  });

  test('a width alone draws a solid border, on its side alone', () => {
    expect(css(render(<Box borderTopWidth="thin" />).element, 'borderTop')).toBe(`1px solid ${tokenColor('border')}`);
    const { element } = render(<Box borderTopWidth="thick" borderStyle="dashed" />);
    expect([css(element, 'borderWidth'), css(element, 'borderTopStyle')]).toEqual(['2px 0px 0px', 'dashed']);
  });

  test("no descendant picks up a parent's bracketed value", async () => {
    render(
      <Box padding={{ base: '[9px]', tablet: '[11px]' }}>
        <Box id="unset" />
        <Box id="later" padding={{ tablet: '[2px]' }} />
      </Box>,
    );
    const inner = () => [css(byId('unset'), 'padding'), css(byId('later'), 'padding')];
    expect(inner()).toEqual(['0px', '2px']);
    await setWidth('base');
    expect(inner()).toEqual(['0px', '0px']);
  });

  test('a bracketed value and a token replace each other, and the loser leaves no variable', () => {
    expect(
      padding(
        <Box padding="large" asChild>
          <Box padding="[3px]" />
        </Box>,
      ),
    ).toBe('3px');
    expect(
      padding(
        <Box padding="[1px]" asChild>
          <MyCard padding="[3px]" />
        </Box>,
      ),
    ).toBe('3px');
    expect(
      render(
        <Box padding="[3px]" asChild>
          <Box padding="small" />
        </Box>,
      ).container.innerHTML,
    ).toBe('<div class="sh-Box sh-padding-small"></div>');
  });

  test.each([
    [300, '2px'],
    [320, '4px'],
    [512, '8px'],
    [768, '16px'],
  ])('in a container of %ipx the padding is %s', (width, expected) => {
    const steps = { base: 'xxsmall', '@small': 'xsmall', '@medium': 'small', '@large': 'medium' } as const;
    render(
      <Box containerType="inline-size" width={`[${width}px]`}>
        <Box id="inner" padding={steps} />
      </Box>,
    );
    expect(css(byId('inner'), 'padding')).toBe(expected);
  });
});
