import { expect, test } from 'vitest';
import { read, token } from './read.js';

const color = (value) => token(value, 'color');
const many = (count, entry) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`t${index}`, entry(index)]));

test.each([
  ['broken JSON', '{\n "a": {', /a\.json: line 2, column \d+: this is not valid JSON.*\n {2}Correct/],
  ['a legacy encoding', Buffer.from('{"é":1}', 'latin1'), /not UTF-8 or UTF-16.*\n {2}Save it as UTF-8/],
  ['an empty file', '', /a\.json: there are no tokens/],
  ['an array', '[1]', /there are no tokens/],
  ['no tokens', { name: 'x', list: {} }, /there are no tokens.*\n.*\$value/],
  [
    'a missing alias',
    { g: { a: color('{nope.b}') } },
    /a\.json: g\.a: it refers to \{nope\.b\}, which is not a token.\n {2}Correct/,
  ],
  ['an alias to no value', { a: color('{b}'), b: { $type: 'color' } }, /which has no value/],
  ['a circle', { a: color('{b}'), b: color('rgba({a}, 0.5)') }, /a\.json: a: its aliases form a circle: a → b → a/],
  ['a circle of groups', { a: { $extends: '{b}' }, b: { $extends: '{a}' } }, /leads back to it/],
  ['a group that extends its parent', { a: { b: { $extends: '{a}' }, c: { $extends: '{a}' } } }, /without end/],
  ['a repeated key', '{"g":{"a":{"$value":"red"},\n"a":{"$value":"blue"}}}', /g\.a: "a" is written twice.*line 2/],
  ['one path twice', { 'a.b': color('red'), a: { b: color('blue') } }, /a\.b: two tokens have this path/],
  [
    'one name twice',
    { color: { a: color('red') }, colors: { a: color('blue') } },
    /colors\.a: it is the color "a", and so is .*color\.a.\n {2}Rename/,
  ],
  ['an escaping colour', { a: color('red;} body{top:0') }, /a\.json: a: the value .* could escape/],
  ['an escaping font', { a: token('x"</style>', 'fontFamily') }, /could escape/],
  ['an escape across parts', { a: token(["a'b", 'c"'], 'fontFamily') }, /could escape/],
  ['an escaping unit', { a: token({ value: 1, unit: 'px;top:0' }, 'dimension') }, /could escape/],
  ['a URL in a resolver', { resolutionOrder: [{ $ref: 'https://example.com/t.json' }] }, /fetches nothing/],
  ['a missing file in a resolver', { resolutionOrder: [{ $ref: 'gone.json' }] }, /gone\.json: there is no such file/],
  [
    'a circle of sets',
    { resolutionOrder: [{ $ref: '#/sets/a' }], sets: { a: { sources: [{ $ref: '#/sets/a' }] } } },
    /without end/,
  ],
  [
    'a missing set',
    { core: { a: color('red') }, $themes: [{ name: 'Light', selectedTokenSets: { gone: 'enabled' } }] },
    /uses the set "gone"/,
  ],
  ['deep nesting', '{"a":'.repeat(100_000), /over 64 levels/],
  ['a huge file', ' '.repeat(33 * 2 ** 20), /over 32 MB/],
  ['too many tokens', many(20_001, () => color('red')), /over 20,000 tokens/],
  ['a long chain', many(5000, (index) => color(index < 4999 ? `{t${index + 1}}` : 'red')), /chain of over 100 aliases/],
  [
    'a long chain, backwards',
    many(5000, (index) => color(index ? `{t${index - 1}}` : 'red')),
    /chain of over 100 aliases/,
  ],
  [
    'values that double',
    many(60, (index) => token(index ? [`{t${index - 1}}`, `{t${index - 1}}`] : 'a', 'fontFamily')),
    /over 10,000 characters/,
  ],
])('%s', async (_, content, message) => {
  await expect(read({ 'a.json': content })).rejects.toThrow(message);
});

test('two files that disagree, with nothing to order them', async () => {
  await expect(read({ 'a.json': { x: color('red') }, 'b.json': { x: color('blue') } })).rejects.toThrow(
    /b\.json: x: .*a\.json gives this token another value/,
  );
});

test.each([
  [{ token: {} }, /token: there is no such option/],
  [{ keep: 'a' }, /keep: "a" does not fit/],
  [{ groups: { a: 'spacing' } }, /groups: .* does not fit/],
  [{ tokens: { colors: {} } }, /tokens\.colors: this is not a scale/],
  [{ tokens: { color: { blue: { 500: 'blue' } } } }, /tokens\.color\.blue: .*\n.*"blue\.500"/],
  [{ tokens: { color: { a: '{color.nope}' } } }, /tokens\.color\.a: it refers to \{color\.nope\}/],
  [{ tokens: { color: { accent: '{color.focus}' } } }, /tokens\.color\.accent: its aliases form a circle/],
  [
    { themes: { x: { color: { surface: '{color.accentSubtle}' } } } },
    /themes\.x\.color\.surface: its aliases form a circle/,
  ],
  [{ tokens: { space: { a: '1px}' } } }, /could escape/],
  [{ breakpoints: { phone: 1 } }, /no such breakpoint/],
  [{ breakpoints: { tablet: '1px){' } }, /is not a width/],
  [{ breakpoints: { tablet: 2000 } }, /do not rise/],
])('the config %j', async (config, message) => {
  await expect(read({}, config)).rejects.toThrow(message);
});
