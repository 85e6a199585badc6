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

test.each(cases)('%s beats %s, with a warning', (winner, loser, props, tag) => {
  const { element } = render(
    <Card {...props}>
      <b>Text</b>
    </Card>,
  );
  expect([element.localName, element.className, element.textContent]).toEqual([tag, 'sh-Card', 'Text']);
  expect(takeConsole()).toEqual([
    expect.stringContaining(`Card has both ${winner} and ${loser}, so ${loser} is ignored`),
  ]);
});

test.each(cases)("%s beats %s on a widget's part too", (winner, loser, props, tag) => {
  const { element } = render(
    <Toolbar>
      <ToolbarItem {...props}>
        <b>Text</b>
      </ToolbarItem>
    </Toolbar>,
  );
  expect(element.firstChild.localName).toBe(tag);
  expect(takeConsole()).toEqual([expect.stringContaining(`ToolbarItem has both ${winner} and ${loser}`)]);
});

test("a wrapper's unset forms draw no warning", () => {
  // A warning is given once, and Card has had its own.
  expect(render(<Box as="nav" asChild={false} render={undefined} />).element.localName).toBe('nav');
  expect(takeConsole()).toEqual([]);
});
