import { expect, test } from 'vitest';
import { color, read } from './read.js';

const expected = { color: { moss: '#336633', link: '{color-moss}' }, space: { '050': '2px', '1.50': '6px' } };

const yaml = `
# Ours
color:
  $type: color
  moss: { $value: '#336633' }
  link:
    $value: "{color.moss}"
space:
  050: &length
    $type: dimension
    $value: 2px
  1.50:
    <<: *length
    $value: 6px
`;
const json5 = `// Ours
{ color: { $type: 'color', moss: { $value: '#336633', }, link: { $value: "{color.moss}" /* } */ } },
  space: { $type: 'dimension', '050': { $value: 0x2 }, "1.50": { $value: +6. } } }`;

test.each([
  ['a.yaml', yaml],
  ['a.tokens.YML', yaml.replaceAll('\n', '\r\n')],
  ['utf16.yaml', Buffer.from(`\ufeff${yaml}`, 'utf16le')],
  [
    'unquoted.yaml',
    yaml.replace(`{ $value: '#336633' }`, '\n    $value: #336633').replace('"{color.moss}"', '{color.moss}'),
  ],
  ['pasted.yaml', yaml.replace('$type:', '$type\u00a0:')],
  ['a.json5', json5],
  ['json5-inside.json', json5],
])('%s', async (name, content) => {
  expect((await read({ [name]: content })).own).toEqual(expected);
});

test('a key that is repeated with one value, or holds only words, is no fault', async () => {
  const { own } = await read({
    'a.json': '{"a":{"$description":"x","$description":"y","$value":"red","$value":"red"}}',
  });
  expect(own).toEqual({ color: { a: '#ff0000' } });
});

test('every file of a folder is read or named', async () => {
  const { own, summary } = await read({
    'a.json': { ink: color('red') },
    'a.yaml': 'ink: { $value: blue }',
    'tsconfig.json': { compilerOptions: { type: 'x' } },
    'chart.yml': 'name: {{ .Name }\n',
    'more.js': '',
    'README.md': '',
  });
  expect(own).toEqual({ color: { ink: '#ff0000' } });
  expect(summary).toMatch(
    /chart\.yml, tsconfig\.json: no tokens in it.\n {2}a\.yaml: .*a\.json has its tokens too.\n {2}more\.js: not JSON, JSON5, YAML or CSS.$/,
  );
});
