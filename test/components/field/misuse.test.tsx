import { renderToStaticMarkup as html } from 'react-dom/server';
import { Checkbox, Field, Input, Radio, Switch } from 'sheer-ui';
import { expect, test } from 'vitest';

test.each([Checkbox, Radio, Switch])('a label written as the child of a choice is refused, with the fix', (Choice) => {
  expect(() => html(<Choice>Agree</Choice>)).toThrow('put it in <Field label');
  expect(
    html(
      <Choice asChild>
        <input />
      </Choice>,
    ),
  ).toMatch(/^<input /);
});

test('a Field that merges into its control is refused, with the fix', () => {
  expect(() =>
    html(
      <Field label="Name" asChild>
        <Input />
      </Field>,
    ),
  ).toThrow('Make the control its child');
});
