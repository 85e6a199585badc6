// Each case has its message, and then follows that message's fix, which has to give a build.
import { expect, test } from 'vitest';
import { color, read, resolver, token } from './read.js';

const good = { ink: color('red') };
const many = (count, entry) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`t${index}`, entry(index)]));
const file = (content, name = 'a.json') => ({ [name]: content });

// A fix takes the message and the project, and gives the mended project.
const rewrite = (content, name?) => (_message, files) => [file(content, name ?? Object.keys(files)[0])];
const configure = (config) => (_message, files) => [files, config];
const pasteOption = (message, files) => [files, `{ ${/\b(groups|sets): [[{].*$/.exec(message)[0]} }`];
const pasteOver = (wrong, pattern) => (message, files, config) =>
  [files, config].map((part) => part && JSON.parse(JSON.stringify(part).replace(wrong, pattern.exec(message)[1])));

const modifier = (fallback) => ({ resolutionOrder: [{ default: fallback, contexts: { a: [good], b: [good] } }] });
const studio = (sets) => ({ core: good, $themes: [{ name: 'Light', selectedTokenSets: sets }] });
const typo = { color: { brand: color('red'), link: color('{color.brnad}') } };
const laughs = `l0: &l0 [a, a, a, a, a, a, a, a, a]\n${Array.from({ length: 30 }, (_, at) => `l${at + 1}: &l${at + 1} [${`*l${at}, `.repeat(9)}]`).join('\n')}`;
const merges = `l0: &l0 { a: 1 }\n${Array.from({ length: 40 }, (_, at) => `l${at + 1}: &l${at + 1} { <<: [*l${at}, *l${at}] }`).join('\n')}`;

async function check(files, config, message, fix) {
  const error = await read(files, config).catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect(error.message.split('\n')).toHaveLength(2);
  const [mendedFiles, mendedConfig] = fix(error.message, files, config);
  expect((await read(mendedFiles, mendedConfig)).summary).toMatch(/^Read /);
}

test.each([
  ['broken JSON', file('{\n "a": {'), /a\.json: line 2, column \d+: this is not valid JSON/, rewrite(good)],
  ['broken JSON5', file('{\n a: {', 'a.json5'), /a\.json5: line 2, column \d+: this is not valid JSON5/, rewrite(good)],
  [
    'broken YAML',
    file('a:\n  $value: [\n', 'a.yaml'),
    /a\.yaml: line \d, column \d+: this is not valid YAML/,
    rewrite(good),
  ],
  [
    'two YAML documents',
    file('a: { $value: red }\n---\nb: { $value: red }', 'a.yml'),
    /line 2.*second document/,
    rewrite(good),
  ],
  ['a YAML alias with no anchor', file('a: { $value: *b }', 'a.yml'), /no anchor &b/, rewrite(good)],
  ['a legacy encoding', file(Buffer.from('{"é":1}', 'latin1')), /not UTF-8 or UTF-16/, rewrite({ é: color('red') })],
  ['an empty file', file(''), /a\.json: there are no tokens/, rewrite(good)],
  [
    'a modifier with no contexts',
    file({ resolutionOrder: [{ name: 'size', contexts: {} }] }),
    /the modifier "size" has no contexts/,
    rewrite(modifier('a')),
  ],
  ['an array', file('[1]'), /there are no tokens/, rewrite(good)],
  [
    'no tokens',
    file({ name: 'x', list: {} }),
    /there are no tokens/,
    (message) => [file(/such as (.*\})\./.exec(message)[1])],
  ],
  ['only a script', file('export default {}', 'a.js'), /no token file is there, only .*a\.js/, rewrite(good, 'a.json')],
  ["an error from Figma's API", file({ status: 403, error: true }), /status 403/, rewrite(good)],
  [
    'a misspelt alias',
    file(typo),
    /color\.link: it refers to \{color\.brnad\}/,
    pasteOver('{color.brnad}', /perhaps to (\{.*?\})/),
  ],
  [
    'an alias that leads nowhere',
    file({ ...good, 'g "1"': { a: color('{nope.b}') } }),
    /which is not a token/,
    pasteOption,
  ],
  [
    'an alias to no value',
    file({ a: color('{b}'), b: { $type: 'color' } }),
    /has no value/,
    rewrite({ a: color('{b}'), b: color('red') }),
  ],
  [
    'a pointer that leads nowhere',
    file({ a: color({ $ref: '#/$defs/x' }) }),
    /leads nowhere/,
    rewrite({ $defs: { x: 'red' }, a: color({ $ref: '#/$defs/x' }) }),
  ],
  [
    'a part that is not there',
    file({ a: token({ fontSize: 9 }, 'typography'), b: color('{a.tint}') }),
    /b: .*no such part/,
    rewrite(good),
  ],
  [
    'a circle',
    file({ a: color('{b}'), b: color('rgba({a}, 0.5)') }),
    /a: its aliases form a cycle: a → b → a/,
    rewrite({ a: color('{b}'), b: color('red') }),
  ],
  [
    'a circle of groups',
    file({ a: { $extends: '{b}' }, b: { $extends: '{a}', ...good } }),
    /leads back to it/,
    rewrite({ a: { $extends: '{b}' }, b: good }),
  ],
  [
    'a group that extends its parent',
    file({ a: { b: { $extends: '{a}' }, ...good } }),
    /without end/,
    rewrite({ a: good }),
  ],
  [
    'a group that extends nothing',
    file({ a: { $extends: '{c}' }, b: good }),
    /which is no group/,
    rewrite({ a: { $extends: '{b}' }, b: good }),
  ],
  [
    'a repeated key',
    file('{"g":{"a":{"$value":"red"},\n"a":{"$value":"blue"}}}'),
    /g\.a: "a" is written twice.*line 2/,
    rewrite(good),
  ],
  [
    'a repeated key in JSON5',
    file("{a:{$value:'red'},\n'a':{$value:'blue'}}", 'a.json5'),
    /written twice.*line 2/,
    rewrite(good),
  ],
  [
    'a repeated key in YAML',
    file('a: { $value: red }\na: { $value: blue }', 'a.yml'),
    /written twice.*line 2/,
    rewrite(good),
  ],
  [
    'one path twice',
    file({ 'a.b': color('red'), a: { b: color('blue') } }),
    /a\.b: two tokens have this path/,
    rewrite({ 'a-b': color('red'), a: { b: color('blue') } }),
  ],
  [
    'two files that disagree',
    { 'a.json': good, 'x/b.json': { ink: color('blue') } },
    /b\.json: ink: .*a\.json gives this token another value/,
    pasteOption,
  ],
  [
    'two projects that disagree',
    { 'a.json': resolver(good), 'b.json': resolver({ ink: color('blue') }) },
    /another project/,
    rewrite(resolver(good)),
  ],
  [
    'an escaping colour',
    file({ a: color('red;} body{top:0') }),
    /a\.json: a: the value .* could escape/,
    rewrite(good),
  ],
  ['an escaping font', file({ a: token('x"</style>', 'fontFamily') }), /could escape/, rewrite(good)],
  ['an escape across parts', file({ a: token(["a'b", 'c"'], 'fontFamily') }), /could escape/, rewrite(good)],
  ['an escaping unit', file({ a: token({ value: 1, unit: 'px;top:0' }, 'dimension') }), /could escape/, rewrite(good)],
  [
    'a URL in a resolver',
    file(resolver({ $ref: 'https://example.com/t.json' })),
    /fetches nothing/,
    () => [{ 'a.json': resolver({ $ref: 't.json' }), 't.json': good }],
  ],
  [
    'a missing file in a resolver',
    file(resolver({ $ref: 'gone.json' })),
    /gone\.json: there is no such file/,
    (_, files) => [{ ...files, 'gone.json': good }],
  ],
  [
    'a default that is no context',
    file(modifier('nope')),
    /not one of its contexts/,
    pasteOver('"default":"nope"', /Write (.*?), or/),
  ],
  [
    'a circle of sets',
    file({ resolutionOrder: [{ $ref: '#/sets/a' }], sets: { a: { sources: [{ $ref: '#/sets/a' }] } } }),
    /without end/,
    rewrite(resolver(good)),
  ],
  ['a missing set', file(studio({ gone: 'enabled' })), /uses the set "gone"/, rewrite(studio({}))],
  ['deep JSON', file('{"a":'.repeat(100_000)), /over 64 levels/, rewrite(good)],
  ['deep JSON5', file('{a:'.repeat(100_000), 'a.json5'), /over 64 levels/, rewrite(good)],
  ['deep YAML', file('['.repeat(100_000), 'a.yml'), /over 64 levels/, rewrite(good)],
  ['a YAML alias inside itself', file('a: &a { b: *a }', 'a.yml'), /over 64 levels/, rewrite(good)],
  ['YAML aliases that multiply', file(laughs, 'a.yml'), /with its aliases written out/, rewrite(good)],
  ['YAML merges that multiply', file(merges, 'a.yml'), /with its aliases written out/, rewrite(good)],
  ['a huge file', file(' '.repeat(33 * 2 ** 20), 'a.yml'), /over 32 MB/, rewrite(good)],
  ['too many tokens', file(many(20_001, () => color('red'))), /over 20,000 tokens/, rewrite(good)],
  [
    'too many themes',
    file(resolver({}, { brand: many(66, () => good) })),
    /over 64 themes/,
    rewrite(resolver({}, { brand: many(64, () => good) })),
  ],
  [
    'too many modes',
    file({ a: { ...color('red'), $extensions: { modes: many(5000, () => 'red') } } }),
    /over 64 themes/,
    rewrite(good),
  ],
  [
    'a long chain',
    file(many(5000, (at) => color(at < 4999 ? `{t${at + 1}}` : 'red'))),
    /chain of over 100 aliases/,
    rewrite(good),
  ],
  [
    'a long chain, backwards',
    file(many(5000, (at) => color(at ? `{t${at - 1}}` : 'red'))),
    /chain of over 100 aliases/,
    rewrite(good),
  ],
  [
    'values that double',
    file(many(60, (at) => token(at ? [`{t${at - 1}}`, `{t${at - 1}}`] : 'a', 'fontFamily'))),
    /over 10,000 characters/,
    rewrite(good),
  ],
])('%s', (_, files, message, fix) => check(files, undefined, message, fix));

const first = /Choose among \["(.*?)"/;

test.each([
  ['3', /no config as its default export/, (message, files) => [files, /export default (.*);/.exec(message)[1]]],
  [{ token: {} }, /token: there is no such option/, pasteOver('token', /options are (\w+)/)],
  [{ keep: 'a' }, /keep: "a" does not fit/, configure({ keep: ['a'] })],
  [{ groups: { a: 'spacing' } }, /groups: .* does not fit/, pasteOver('spacing', /a scale \((\w+)/)],
  [{ tokens: { colors: {} } }, /tokens\.colors: this is not a scale/, pasteOver('colors', /one of (\w+)/)],
  [
    { tokens: { color: { blue: { 500: 'blue' } } } },
    /tokens\.color\.blue: .*\n.*"blue\.500"/,
    configure({ tokens: { color: { 'blue.500': 'blue' } } }),
  ],
  [
    { tokens: { color: { a: '{color.acent}' } } },
    /it refers to \{color\.acent\}/,
    pasteOver('{color.acent}', /perhaps to (\{.*\})/),
  ],
  [{ tokens: { space: { a: '{small}' } } }, /names no scale/, pasteOver('{small}', /such as (\{.*\})/)],
  [{ tokens: { duration: { a: -1 } } }, /-1 is not a duration/, pasteOver('-1', /such as (.*)\./)],
  [{ tokens: { easing: { a: 'bouncy' } } }, /is not an easing/, pasteOver('"bouncy"', /such as (.*)\./)],
  [{ tokens: { font: { a: 'big' } } }, /is not a typography value/, pasteOver('"big"', /such as (.*)\./)],
  [
    { tokens: { color: { accent: '{color.focus}' } } },
    /accent: its aliases form a cycle/,
    configure({ tokens: { color: { accent: 'red' } } }),
  ],
  [
    { themes: { x: { color: { surface: '{color.accentSubtle}' } } } },
    /themes\.x\.color\.surface: its aliases form a cycle/,
    configure({ themes: { x: { color: { surface: 'red' } } } }),
  ],
  [{ themes: { default: {} } }, /means no theme/, configure({ tokens: {} })],
  [{ tokens: { space: { a: '1px}' } } }, /could escape/, configure({ tokens: { space: { a: '1px' } } })],
  [{ breakpoints: { phone: 700 } }, /no such breakpoint/, pasteOver('phone', /names are (\w+)/)],
  [{ breakpoints: { tablet: '1px){' } }, /is not a width/, pasteOver('1px){', /such as "(.*)"/)],
  [{ breakpoints: { tablet: 2000 } }, /do not rise/, configure({ breakpoints: { tablet: 700 } })],
  [{ sets: ['nope'] }, /"nope" is no set/, pasteOver('nope', first)],
  [{ defaultThemes: ['nope'] }, /"nope" is no theme/, pasteOver('nope', first)],
  [
    { axes: { size: ['tiny'] } },
    /"tiny" is no theme/,
    (message, files) => [files, `{ axes: { size: ['tiny'] }, ${/themes: .*/.exec(message)[0]} }`],
  ],
  [{ axes: { size: ['moss'] } }, /on the axis "theme" already/, configure({ axes: { size: [] } })],
])('the config %j', (config, message, fix) => {
  const brands = { 'brand-moss.json': good, 'brand-plum.json': { ink: color('plum') } };
  return check(brands, config, message, fix);
});
