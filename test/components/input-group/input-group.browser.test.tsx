import { Button, Field, Input, InputGroup, Kbd } from 'sheer-ui';
import { expect, test } from 'vitest';
import { violations } from '../../support/axe.js';
import { walk } from '../../support/keys.js';
import { css, tokenColor } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const Search = ({ error, ...props }) => (
  <Field label="Search" error={error}>
    <InputGroup id="group">
      <svg aria-hidden viewBox="0 0 16 16" />
      <Input id="input" {...props} />
      <Kbd>/</Kbd>
      <Button id="button" size="small" variant="ghost">
        Clear
      </Button>
    </InputGroup>
  </Field>
);

test('it has the one frame, and the ring while its control has the focus', async () => {
  render(
    <>
      <button id="start">Start</button>
      <Search />
    </>,
  );
  const rings = () =>
    ['group', 'input', 'button'].map(
      (id) => css(byId(id), 'outlineStyle') !== 'none' && css(byId(id), 'outlineWidth') !== '0px',
    );
  expect([css(byId('group'), 'borderTopWidth'), css(byId('input'), 'borderTopWidth')]).toEqual(['1px', '0px']);
  byId('start').focus();
  await walk('Tab: input');
  expect(rings()).toEqual([true, false, false]);
  await walk('Tab: Clear');
  expect(rings()).toEqual([false, false, true]);
});

test('Field labels the control, whose error shows on the frame', async () => {
  render(<Search error="Too short" />);
  expect([byId('input').labels[0].textContent, byId('input').ariaInvalid, byId('group').ariaInvalid]).toEqual([
    'Search',
    'true',
    null,
  ]);
  expect(css(byId('group'), 'borderTopColor')).toBe(tokenColor('critical'));
  expect(await violations()).toEqual([]);
});

test('a disabled control dims the group once, and a disabled Button does not', () => {
  render(<Search disabled />);
  expect([css(byId('group'), 'opacity'), css(byId('input'), 'opacity')]).toEqual(['0.5', '1']);
  const { element } = render(
    <InputGroup>
      <Input />
      <Button disabled>Go</Button>
    </InputGroup>,
  );
  expect(css(element, 'opacity')).toBe('1');
});

test.each(['small', 'medium', 'large'])('it is as tall as a %s Input, which takes the room that is left', (size) => {
  render(
    <>
      <Input id="alone" size={size} />
      <InputGroup id="group" width="128">
        $<Input size={size} />
        USD
      </InputGroup>
    </>,
  );
  expect(byId('group').offsetHeight).toBe(byId('alone').offsetHeight);
  expect(byId('group').scrollWidth).toBe(byId('group').clientWidth);
});
