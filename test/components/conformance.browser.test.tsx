import * as sheer from 'sheer-ui';
import { expect, test } from 'vitest';
import { conformance } from '../support/conformance.js';

const tags = {
  Alert: 'div',
  Avatar: 'span',
  Badge: 'span',
  Bleed: 'div',
  Box: 'div',
  Button: 'button',
  Card: 'div',
  Checkbox: 'input',
  Code: 'code',
  Column: 'div',
  Columns: 'div',
  Container: 'div',
  Disclosure: 'details',
  Divider: 'hr',
  Field: 'div',
  Flex: 'div',
  Grid: 'div',
  Heading: 'h2',
  Inline: 'div',
  Input: 'input',
  InputGroup: 'div',
  Kbd: 'kbd',
  Link: 'a',
  Progress: 'progress',
  Radio: 'input',
  Select: 'select',
  Skeleton: 'span',
  Slider: 'input',
  Spinner: 'span',
  Stack: 'div',
  Switch: 'input',
  Table: 'table',
  Text: 'p',
  Textarea: 'textarea',
  Theme: 'div',
  VisuallyHidden: 'span',
};
const exported = { ...sheer };

test('every component joins the suite', () => {
  const components = Object.keys(exported).filter((name) => /^[A-Z]/.test(name));
  expect(components.toSorted()).toEqual([...Object.keys(tags), 'Slot', 'Slottable', 'ThemeScript'].toSorted());
});

for (const [name, tag] of Object.entries(tags)) {
  const propsFunction = exported[`${name[0].toLowerCase()}${name.slice(1)}Props`];
  if (!propsFunction) throw new Error(`${name} has no props function`);
  conformance(name, exported[name], { tag, propsFunction });
}
