import { Box, Card } from 'sheer-ui';
import { ToolbarItem, Toolbar } from 'sheer-ui/toolbar';
import { expect, test } from 'vitest';
import { takeConsole } from '../support/clean-console.js';
import { render } from '../support/render.js';

const cases = [
  ['render', 'asChild', { render: <section />, asChild: true }, 'section'],
  ['render', 'as', { render: <section />, as: 'nav' }, 'section'],
  ['asChild', 'as', { asChild: true, as: 'nav' }, 'b'],
] as const;

// `as` may be a wrapper's default tag, so only the other pair is a mistake.
const warnings = (name, loser) =>
  loser === 'as' ? [] : [expect.stringContaining(`${name} has both render and asChild, so asChild is ignored`)];

test.each(cases)('%s beats %s', (_, loser, props, tag) => {
  const { element } = render(
    <Card {...props}>
      <b>Text</b>
    </Card>,
  );
  expect([element.localName, element.className, element.textContent]).toEqual([tag, 'sh-Card', 'Text']);
  expect(takeConsole()).toEqual(warnings('Card', loser));
});

test.each(cases)("%s beats %s on a widget's part too", (_, loser, props, tag) => {
  const { element } = render(
    <Toolbar>
      <ToolbarItem {...props}>
        <b>Text</b>
      </ToolbarItem>
    </Toolbar>,
  );
  expect(element.firstChild.localName).toBe(tag);
  expect(takeConsole()).toEqual(warnings('ToolbarItem', loser));
});

test("a wrapper's unset forms draw no warning", () => {
  // A warning is given once, and Card has had its own.
  expect(render(<Box as="nav" asChild={false} render={undefined} />).element.localName).toBe('nav');
  expect(takeConsole()).toEqual([]);
});
