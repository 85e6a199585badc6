// Seeded programs, each with one component in one place. They are small, so that a difference names its cause.
import fc from 'fast-check';
import type { Component, Vocabulary } from './vocabulary.js';

/** `$` is where the component goes. */
const places = [
  '$',
  '<div>By $ today</div>',
  '<table><tbody><tr><td>$</td><td>Oak</td></tr></tbody></table>',
  '<table><tbody><tr><td>$</td><td>{long}</td></tr></tbody></table>',
  '<Grid columns={2} gap="small">$<div>{long}</div></Grid>',
  '<Grid columns="[auto 1fr]">$<div>{long}</div></Grid>',
  '<Flex gap="small">$<div>{long}</div></Flex>',
  '<Inline spacing="small"><b>Oak</b>$</Inline>',
  '<Columns spacing="medium">$<div>{long}</div></Columns>',
  '<Stack direction="row" spacing={["small", "large"]}><b>Oak</b>$<b>Elm</b></Stack>',
  '<Stack spacing={["small", "large"]}><b>Oak</b>$<b>Elm</b></Stack>',
];

const shortText = 'Oak table';
const anyContent = [shortText, '{long}', '<b>Oak</b><i>Elm table</i><u>Ash</u>'];
const contentByTag: Record<string, string[]> = {
  hr: [''],
  input: [''],
  textarea: [''],
  select: ['<option>Oak table</option>'],
  table: [shortText, '{long}'].map((text) => `<tbody><tr><th>Oak</th><td>${text}</td></tr></tbody>`),
};

function attribute(props: Map<string, string[]>, name: string): fc.Arbitrary<string> {
  return fc.constantFrom(...props.get(name)!).map((value) => ` ${name}={${value}}`);
}

/** An attribute for one of the props, half of the time. */
function someAttribute(props: Map<string, string[]>): fc.Arbitrary<string> {
  if (!props.size) return fc.constant('');
  const any = fc.constantFrom(...props.keys()).chain((name) => attribute(props, name));
  return fc.oneof(fc.constant(''), any);
}

/** Uses of a component that have `prop`, or else no prop in particular. */
function uses({ name, props }: Component, tag: string, prop: string | undefined, styleProps: Vocabulary['styleProps']) {
  const contents = contentByTag[tag];
  return fc
    .record({
      first: prop ? attribute(props, prop) : fc.constant(''),
      second: someAttribute(new Map([...props].filter(([other]) => other !== prop))),
      style: someAttribute(styleProps),
      content: fc.constantFrom(...(contents ?? anyContent)),
      form: contents ? fc.constant('plain') : fc.constantFrom('plain', 'plain', 'plain', 'as', 'asChild'),
    })
    .map(({ first, second, style, content, form }) => {
      const start = `<${name}${first}${second}${style}`;
      if (form === 'asChild') return `${start} asChild><a href="/oak">${content}</a></${name}>`;
      const opening = form === 'as' ? `${start} as="span"` : start;
      return content ? `${opening}>${content}</${name}>` : `${opening} />`;
    });
}

/** JSX for each own prop of each component of the main entry, in each place. `tagOf` gives a component's default tag. */
export function combinations(
  { components, styleProps }: Vocabulary,
  tagOf: (component: string) => string,
  seed: number,
): string[] {
  const programs = components
    .filter(({ entry }) => entry === 'sheer-ui')
    .flatMap((component) =>
      [undefined, ...component.props.keys()].flatMap((prop) => {
        const use = uses(component, tagOf(component.name), prop, styleProps);
        return places.map((place) => use.map((jsx) => place.replace('$', () => jsx)));
      }),
    );
  return [...new Set(fc.sample(fc.tuple(...programs), { seed, numRuns: 1, unbiased: true })[0])];
}

/** A module that exports each program as a component. */
export function combinationsModule(programs: string[], { components }: Vocabulary): string {
  const names = components.filter(({ entry }) => entry === 'sheer-ui').map(({ name }) => name);
  return [
    `import { ${names.join(', ')} } from 'sheer-ui';`,
    `const long = ${JSON.stringify('a long line of words '.repeat(15))};`,
    ...programs.map((jsx, index) => `export function Combination${index}() { return ${jsx}; }`),
  ].join('\n');
}
