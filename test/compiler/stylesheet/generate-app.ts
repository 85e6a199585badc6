// Writes small apps that give props in every way that people do. Every value in them is valid.

const space = ['none', 'xsmall', 'small', 'large', 'step.1', 'step.2', '[3px]'];
const colors = ['accent', 'textMuted', 'ocean.deep', 'ocean.pale', 'statusLate', '[red]'];
const anyCondition = ['base', 'tablet', 'wide', '@small', 'print', 'hover', 'groupHover', 'disabled', 'busy', 'short'];

export const config = {
  tokens: {
    space: { 'step.1': 1, 'step.2': 2 },
    color: { 'ocean.deep': '#001', 'ocean.pale': '{color.ocean.deep}', statusLate: { light: '#002', dark: '#003' } },
  },
  themes: { sea: { color: { accent: '{color.ocean.pale}' } } },
  conditions: { busy: '&[data-busy]', short: '@media (height < 40em)' },
};

const each = (names, values) => Object.fromEntries(names.split(' ').map((name) => [name, values]));

const styleProps = {
  ...each('padding paddingInline paddingLeft paddingInlineStart paddingTop gap rowGap columnGap', space),
  ...each('margin marginRight marginInlineEnd', [...space, '-small', 'auto']),
  ...each('color background borderColor borderTopColor', colors),
  ...each('borderWidth borderLeftWidth', ['thin', 'thick']),
  flex: [1, 'none'],
  flexBasis: ['full', '1/3'],
  display: ['none', 'block'],
  position: ['absolute', 'relative'],
  animation: ['spin', 'pulse'],
  animationDelay: ['slow'],
};

/** A prop whose name ends in `!` takes no conditions. */
const tone = { 'tone!': ['neutral', 'critical', 'positive'] };
const components = {
  Box: {},
  Card: { 'variant!': ['raised', 'subtle'] },
  Badge: { ...tone, 'size!': ['small', 'large'] },
  Button: { ...tone, 'variant!': ['ghost', 'soft'], 'size!': ['small'], 'loading!': [true] },
  Text: { size: ['small', 'xlarge'], 'truncate!': [true, 2, 9] },
  Heading: { size: ['large'], 'level!': [1, 4] },
  Stack: { spacing: space, direction: ['row', 'column'], align: ['center'], 'dividers!': [true] },
  Columns: { spacing: space, 'collapseBelow!': ['tablet', '@medium'] },
  Column: { 'span!': ['1/3', 'content'] },
  Flex: { 'wrap!': [true, false, 'wrap'], justify: ['end'] },
  Grid: { columns: [2, 5, '[1fr auto]'], minColumnWidth: ['small'] },
  Bleed: { inline: space },
  Container: { 'size!': ['small'] },
  Divider: { 'orientation!': ['vertical'] },
  Theme: { 'name!': ['sea'] },
};

/**
 * `random` gives a whole number below its argument. `data()` in the result stands for what a server sends.
 * With `isTight`, that holds no conditions.
 */
export function generateApp(random, isTight) {
  const pick = (list) => list[random(list.length)];
  const some = (list, most) => [...new Set(Array.from({ length: random(most + 1) }, () => pick(list)))];
  const json = JSON.stringify;
  const [top, shared, data, imported] = [[], [], [], new Set(['vars', 'sprinkles'])];
  let count = 0;
  const isConditions = (value) => anyCondition.includes(value) || (value && typeof value === 'object');
  const fromData = (value) => (isTight && isConditions(value) ? json(value) : `data(${data.push(value) - 1})`);
  const declare = (code, list = top) => {
    const name = `v${count++}`;
    list.push(code(name));
    return name;
  };
  const exported = (code) => `shared.${declare((name) => `export const ${name} = ${code};`, shared)}`;

  function expression(value, other) {
    const [text, decoy] = [json(value), json(other)];
    const halves = typeof value === 'string' && [value.slice(0, 2), value.slice(2)];
    return pick([
      () => text,
      () => text,
      () => `(${fromData(true)} ? ${text} : ${decoy})`,
      () => `(${fromData(null)} ?? ${text})`,
      () => declare((name) => `const ${name} = ${text};`),
      () => `${exported(`{ a: ${decoy}, b: [${text}] }`)}.b[0]`,
      () => `${exported(`[${decoy}, ${text}]`)}[${fromData(1)}]`,
      () => fromData(value),
      () => `${declare((name) => `const ${name} = [${decoy}]; ${name}.unshift(${fromData(value)});`)}[0]`,
      () => `${declare((name) => `const ${name} = { a: ${decoy} }; Object.assign(${name}, { a: ${text} });`)}.a`,
      () => declare((name) => `let ${name} = ${decoy}; ${name} = ${text};`),
      () => `${declare((name) => `function ${name}(given) { return given; }`)}(${text})`,
      () => `((${declare((name) => `const ${name} = ${decoy};`)}) => v${count - 1})(${text})`,
      () => (halves ? `\`${halves[0]}\${${fromData(halves[1])}}\`` : text),
      () => (halves ? `(${json(halves[0])} + ${json(halves[1])})` : text),
    ])();
  }

  function valueFor(values, takesConditions) {
    const one = () => expression(pick(values), pick(values));
    if (!takesConditions || random(3)) return one();
    const conditions = [pick(anyCondition), ...some(anyCondition, 1)];
    if (!random(4)) return expression(Object.fromEntries(conditions.map((name) => [name, pick(values)])), pick(values));
    return `{ ${conditions.map((name) => `${random(4) ? json(name) : `[${fromData(name)}]`}: ${one()}`).join(', ')} }`;
  }

  function attribute(prop, values) {
    const name = prop.replace('!', '');
    const takesList = name === 'spacing' && random(2);
    const entries = () => Array.from({ length: 2 + random(3) }, () => valueFor(values, true)).join(', ');
    const value = takesList ? `[${entries()}]` : valueFor(values, name === prop);
    // Where it is not certain that Sheer gets a value, a condition from data must be written somewhere.
    const spread = (code) => () => {
      if (!isTight)
        declare((known) => `const ${known} = ${json(Object.fromEntries(anyCondition.map((key) => [key, 0])))};`);
      return `{...${code()}}`;
    };
    return pick([
      ...Array(5).fill(() => `${name}={${value}}`),
      spread(() => `{ ${name}: ${value} }`),
      spread(() => `${declare((made) => `const ${made} = () => ({ ${name}: ${value} });`)}()`),
      spread(
        () => `${declare((made) => `const ${made} = (key, given) => ({ [key]: given });`)}(${json(name)}, ${value})`,
      ),
      spread(() => `Object.fromEntries([${json(name)}].map((key) => [key, ${value}]))`),
      spread(() => declare((made) => `const ${made} = {}; ${made}.${name} = ${value};`)),
    ])();
  }

  function tagFor(component, props) {
    const own = () => (imported.add(component), component);
    const wrapper = (code) => {
      const name = `W${count++}`;
      top.push(`const ${name} = ${code};`);
      return name;
    };
    const [first] = props.map((prop) => prop.replace('!', ''));
    const renaming = () => wrapper(`({ given, ${first}: _, ...rest }) => <${own()} {...rest} ${first}={given} />`);
    return pick([
      own,
      own,
      own,
      () => `ui.${component}`,
      () => wrapper(`(props) => <${own()} {...props} />`),
      () => (first ? wrapper(`({ ${first}, ...rest }) => <${own()} {...rest} ${first}={${first}} />`) : own()),
      () => (first ? wrapper(`(props) => <${renaming()} {...props} given={props.${first}} />`) : own()),
    ])();
  }

  function element(depth) {
    const component = pick(Object.keys(components));
    const table = { ...styleProps, ...components[component] };
    const props = [
      ...some(Object.keys(components[component]), component === 'Box' ? 0 : 3),
      ...some(Object.keys(styleProps), 2),
    ];
    const attributes = props.map((prop) => attribute(prop, table[prop]));
    if (!random(8)) attributes.push(`className={sprinkles({ padding: ${expression('large', 'small')} })}`);
    if (!random(8)) attributes.push(`style={{ top: vars.color[${expression('statusLate', 'accent')}] }}`);
    const tag = tagFor(component, props);
    const open = `${tag} ${attributes.join(' ')}`;
    if (component === 'Divider') return `<${open} />`;
    if (depth && !random(3)) return `<${open} asChild>${element(depth - 1)}</${tag}>`;
    const child = () =>
      pick([() => element(depth - 1), () => element(depth - 1), () => '{null}', () => '<Foreign />'])();
    return `<${open}>${depth ? Array.from({ length: random(5) }, child).join('') : ''}</${tag}>`;
  }

  const page = element(2);
  const app = [
    `import { ${[...imported].join(', ')} } from 'sheer-ui';`,
    "import * as shared from './shared.ts';",
    "import * as ui from './ui.ts';",
    'const Foreign = () => <p />;',
    ...top,
    `export const App = () => ${page};`,
  ];
  return {
    data,
    files: {
      'app.tsx': app.join('\n'),
      'shared.ts': `export {};\n${shared.join('\n')}`,
      'ui.ts': "export * from 'sheer-ui';",
    },
  };
}
