import { renderToStaticMarkup as html } from 'react-dom/server';
import * as sheer from 'sheer-ui';
import { Button, buttonProps, Input, Stack, styled } from 'sheer-ui';
import { Toggle } from 'sheer-ui/toggle';
import { Toolbar, ToolbarItem } from 'sheer-ui/toolbar';
import { expect, test } from 'vitest';

const withoutLook = (text) => text.replace(/sh-[A-Z]\S* /g, '');
const components = { ...sheer, Toggle };

const controls = [
  'Button',
  'Checkbox',
  'Disclosure',
  'Input',
  'Link',
  'Radio',
  'Select',
  'Slider',
  'Switch',
  'Textarea',
];

test.each([...controls, 'Alert', 'Avatar', 'Code', 'InputGroup', 'Kbd', 'Progress', 'Skeleton', 'Toggle'])(
  '%s loses its look and nothing else',
  (name) => {
    const Control = components[name];
    const styledHtml = html(<Control padding="small" />);
    expect(html(<Control unstyled padding="small" />)).toBe(withoutLook(styledHtml));
    expect(html(<Control unstyled={false} padding="small" />)).toBe(styledHtml);
    expect(styledHtml).toContain(`sh-${name}`);
  },
);

test('a Button keeps its behaviour, and its variants stay off the element', () => {
  expect(
    html(
      <Button unstyled variant="ghost" as="a" href="/" disabled icon={<svg />}>
        Go
      </Button>,
    ),
  ).toBe('<a aria-disabled="true" role="link"><svg></svg>Go</a>');
  expect(buttonProps({ unstyled: true, color: 'accent' })).toEqual({ className: 'sh-color-accent' });
});

test('a part keeps its behaviour, and the look of the component that it renders', () => {
  const inToolbar = (props) =>
    html(
      <Toolbar unstyled>
        <ToolbarItem unstyled {...props}>
          Go
        </ToolbarItem>
      </Toolbar>,
    );
  expect(inToolbar({})).toMatch(/^<div role="toolbar"(?!.*(class|unstyled))/);
  expect(inToolbar({ as: Button }).match(/class="[^"]*"|unstyled/g)).toEqual(['class="sh-Button"']);
  expect(inToolbar({ as: Stack }).match(/class="[^"]*"|unstyled/g)).toEqual(['class="sh-Stack"']);
});

test('a foreign `as` gets the prop, and a foreign `render` does not', () => {
  const Picker = ({ unstyled, className }) => <input className={className} data-unstyled={unstyled} />;
  expect(html(<Input as={Picker} unstyled />)).toBe('<input class="sh-Input" data-unstyled="true"/>');
  expect(html(<Input render={<Picker />} unstyled />)).toBe('<input/>');
  expect(html(<Input render={<Picker />} unstyled="all" />)).toBe('<input class="sh-Input" data-unstyled="all"/>');
});

test('the options of styled may hold it', () => {
  const Bare = styled(Button, { base: { unstyled: true, cursor: 'pointer' } });
  expect(html(<Bare>Go</Bare>)).toBe('<button class="sh-cursor-pointer" type="button">Go</button>');
});
