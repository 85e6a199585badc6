import { renderToStaticMarkup } from 'react-dom/server';
import { ComboboxEmpty, ComboboxItem, ComboboxList, ComboboxProvider, useComboboxMatches } from 'sheer-ui/combobox';
import { expect, test, vi } from 'vitest';
import { render } from '../../support/render.js';

const Matches = () => useComboboxMatches().join('|');
const provider = (typed, props) => (
  <ComboboxProvider inputValue={typed} {...props}>
    <Matches />
  </ComboboxProvider>
);
const twelve = Array.from({ length: 12 }, (_, index) => `n${index}`);

test.each([
  ['prefixes first', 'ap', { values: ['Grape', 'Apple', 'Fig', 'Papaya', 'Apricot'] }, 'Apple|Apricot|Grape|Papaya'],
  ['a late prefix within the limit', 'a', { values: ['ba', 'ca', 'ab'], limit: 2 }, 'ab|ba'],
  ['no case or accents', 'CREME', { values: ['Crème', 'cream', 'Cre\u0300me brûlée'] }, 'Crème|Cre\u0300me brûlée'],
  ['accents in what is typed', 'łÓd', { values: ['Lodz', 'Łódź'] }, 'Lodz|Łódź'],
  ['no Arabic marks', 'احمد', { values: ['أحمد', 'أَحْمَد', 'احـمد', 'علي'] }, 'أحمد|أَحْمَد|احـمد'],
  ['no Hebrew marks', 'שלום', { values: ['שָׁלוֹם'] }, 'שָׁלוֹם'],
  ['marks that are letters', 'कम', { values: ['काम', 'कमल'] }, 'कमल'],
  ['a fixed list within the limit', 'zzz', { values: ['a', 'b'], list: false, limit: 1 }, 'a'],
  ['no pattern', '.*(', { values: ['a', 'x.*(y'] }, 'x.*(y'],
  ['no repeats', '', { values: ['a', 'a', 'b'] }, 'a|b'],
  ['ten by default', 'n', { values: twelve }, twelve.slice(0, 10).join('|')],
  ['no limit', 'n', { values: twelve, limit: false }, twelve.join('|')],
  ['a fixed list', 'zzz', { values: ['a', 'b'], list: false }, 'a|b'],
  ['too little typed', 'a', { values: ['ab'], minValueLength: 2 }, ''],
  [
    "the user's own matching",
    'a',
    { values: ['ab', 'ba', 'ca'], limit: 1, match: (values, typed) => values.filter((value) => value.endsWith(typed)) },
    'ba',
  ],
])('%s', (_, typed, props, expected) => {
  expect(renderToStaticMarkup(provider(typed, props))).toBe(expected);
});

const listOf = (children) => (
  <ComboboxProvider values={['a']}>
    <ComboboxList>{children}</ComboboxList>
  </ComboboxProvider>
);

test.each([
  ['false', false, 'a'],
  ['null', null, 'a'],
  [
    'conditions and an empty state',
    <>
      {false}
      <ComboboxEmpty />
    </>,
    'a',
  ],
  ['options of its own that came to none', [], ''],
  ['other content', <p>Loading</p>, 'Loading'],
])('a list that holds %s', (_, children, expected) => {
  expect(render(listOf(children)).container.textContent).toBe(expected);
});

test('a list whose own options are hidden by a condition does not show the matches instead', () => {
  const view = render(listOf(<ComboboxItem value="own" />));
  view.rerender(listOf(false));
  expect(view.container.textContent).toBe('');
});

test('values are normalised once, even from a new array on each key', async () => {
  const normalize = vi.spyOn(String.prototype, 'normalize');
  const values = Array.from({ length: 1000 }, (_, index) => `v${index}`);
  const view = render(provider('', { values }));
  for (const typed of ['v', 'v9', 'v99', 'v999']) view.rerender(provider(typed, { values: [...values] }));
  await expect.poll(() => view.container.textContent).toBe('v999');
  expect(normalize.mock.calls.length).toBeLessThan(1050);
});

test.each([
  [provider('', { values: [{ label: 'a' }] }), /values must be an array of strings/],
  [provider('', { columns: 0 }), /columns must be a whole number/],
  [provider('', { limit: -1 }), /limit must be/],
  [<Matches />, /inside a ComboboxProvider/],
])('misuse %# names the fix', (node, message) => {
  expect(() => renderToStaticMarkup(node)).toThrow(message);
});
