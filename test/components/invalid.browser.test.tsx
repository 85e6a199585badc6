import { Checkbox, Field, Input, Radio, Select, Switch, Textarea } from 'sheer-ui';
import { Combobox, ComboboxProvider } from 'sheer-ui/combobox';
import { Toolbar, ToolbarInput } from 'sheer-ui/toolbar';
import { expect, test } from 'vitest';
import { needs } from '../support/engine.js';
import { emulateMedia } from '../support/page.js';
import { render } from '../support/render.js';

const choices = [Checkbox, Radio, Switch].flatMap((Choice) => [<Choice />, <Choice defaultChecked />]);

// prettier-ignore
const fields = [
  <Input />, <Textarea />, <Select />, <Select multiple />,
  <ComboboxProvider><Combobox /></ComboboxProvider>, <Toolbar><ToolbarInput /></Toolbar>,
];

test('in forced colours, an invalid control has a dashed edge', async () => {
  needs('forcedColors');
  await emulateMedia({ forcedColors: 'active' });
  const edgesOf = (controls, error, pseudo?) =>
    controls.map((control) => {
      const { element } = render(<Field error={error}>{control}</Field>);
      return getComputedStyle(element.querySelector('input,select,textarea')!, pseudo);
    });
  for (const [error, style] of [
    [true, 'dashed'],
    [false, 'solid'],
  ]) {
    const edges = [...edgesOf(choices, error, '::before'), ...edgesOf(fields, error)];
    expect(edges.map(({ borderTopStyle }) => borderTopStyle)).toEqual(edges.map(() => style));
  }
  // A fill in the colour of the dashes would hide them.
  for (const edge of edgesOf(choices, true, '::before')) expect(edge.borderTopColor).not.toBe(edge.backgroundColor);
});
