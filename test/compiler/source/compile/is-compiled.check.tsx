// Runs in the `compiled-*` projects alone, whose other tests would pass just as well if nothing were compiled.
import { Card, Text } from 'sheer-ui';
import { expect, test } from 'vitest';

test("a test's elements are compiled to plain tags", () => {
  const render = (element) => [element.type, element.props.className];
  expect(
    render(
      <Card asChild>
        <Text color="accent">Compiled</Text>
      </Card>,
    ),
  ).toEqual(['p', 'sh-Text sh-color-accent sh-Card']);
});
