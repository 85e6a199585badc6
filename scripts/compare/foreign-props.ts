// Compares the props that reach a component of the app's own, such as `Foreign` in `<Button as={Foreign}>`.
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { absent, changesBetween, type Change, type Difference, type Pair, type Side } from './difference.js';
import type { LoadedSide } from './load-side.js';
import type { Component } from './vocabulary.js';

type Props = Record<string, unknown>;
/** Each prop in words, or else an `outcome`. */
type Received = Record<string, string>;
type Form = (typeof forms)[number];

const forms = ['as', 'asChild', 'render'] as const;
const notProps = new Set<string>([...forms, 'key', 'ref', 'children', 'className', 'style', '__proto__']);

const withoutComments = (code: string): string => code.replace(/\/\*.*?\*\/|^\s*\/\/[^\n]*/gms, '');

/** A prop's name may be taken by code that no type shows, so every word of the run time is tried as one. */
function wordsOf({ folder }: Side): string[] {
  const files = globSync('dist/{components,widgets,slot,sprinkles}/**/*.js', { cwd: folder, absolute: true });
  return files.flatMap((file) => withoutComments(readFileSync(file, 'utf8')).match(/\b[a-z][a-zA-Z]{1,30}\b/g) ?? []);
}

/** Props that affect one another. */
const related: Props[] = [
  { disabled: true, href: '/next' },
  { disabled: true, to: '/next' },
  { disabled: true, onClick() {}, tabIndex: 0 },
  { href: '/next', target: '_blank', onClick() {} },
];

function show(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  // React's ids depend on the depth of the tree.
  return typeof value === 'object' && value ? 'an object' : JSON.stringify(value).replace(/_R_\w*_/g, 'id');
}

/** What `Foreign` receives, without its classes and children, which the pages compare. */
function received(side: LoadedSide, component: Component, form: Form, props: Props): Received {
  const { createElement, render } = side;
  const exports = side.entries.get(component.entry)!;
  let result: Received = { outcome: 'is not rendered' };
  function Foreign({ className: _className, children: _children, ...rest }: Props): null {
    const given = Object.entries(rest).filter(([, value]) => value !== undefined);
    result = Object.fromEntries(given.map(([name, value]) => [name, show(value)]));
    return null;
  }
  const composition = {
    as: { as: Foreign },
    asChild: { asChild: true, children: createElement(Foreign) },
    render: { render: createElement(Foreign) },
  }[form];
  // A widget's part needs its provider, and is rendered only while that is open.
  const providers = Object.keys(exports).filter((name) => name.endsWith('Provider'));
  try {
    render(
      providers.reduce(
        (inner, name) => createElement(exports[name]!, { defaultOpen: true }, inner),
        createElement(exports[component.name]!, { ...props, ...composition }),
      ),
    );
  } catch {
    return { outcome: 'throws' };
  }
  return result;
}

const asJsx = (props: Props): string[] => Object.entries(props).map(([name, value]) => `${name}={${show(value)}}`);

/** The names to try. One that has kept a component from rendering, as `store="text"` does, is tried alone from then on. */
interface Words {
  together: Set<string>;
  alone: string[];
}

/** The differences for one component in one form of composition. Mutates `words`. */
function compareForm(sides: Pair<LoadedSide>, component: Component, form: Form, words: Words): Difference[] {
  const receivedWith = (props: Props) => sides.map((side) => received(side, component, form, props)) as Pair<Received>;
  const differencesOf = (props: Props, changes: Change[]): Difference[] => {
    const program = `<${[component.name, form === 'asChild' ? form : `${form}={Foreign}`, ...asJsx(props)].join(' ')}>`;
    return changes.map((change) => ({ kind: 'props', program, where: 'Foreign', ...change }));
  };

  const bare = receivedWith({});
  // A part that is rendered only in a browser, or only in some state, gives nothing to compare.
  if (bare[0].outcome) return [];
  const always = changesBetween(...bare);
  const newChanges = (props: Props, results: Pair<Received>): Change[] =>
    changesBetween(...results).filter(({ what }) => what in props || !always.some((change) => change.what === what));

  /** Tries many names at once, and halves them only where the cause of a difference is not plain. */
  function search(names: string[], value: unknown): Difference[] {
    const props = Object.fromEntries(names.map((name) => [name, value]));
    const results = receivedWith(props);
    const changes = newChanges(props, results);
    const worked = !results[0].outcome;
    if (names.length === 1) {
      if (!worked && words.together.delete(names[0]!)) words.alone.push(names[0]!);
      return worked ? differencesOf(props, changes) : [];
    }
    if (worked && changes.every(({ what, after }) => what in props && after === absent))
      return changes.flatMap((change) => differencesOf({ [change.what]: value }, [change]));
    const middle = names.length >> 1;
    return [...search(names.slice(0, middle), value), ...search(names.slice(middle), value)];
  }

  function searchAll(value: unknown): Difference[] {
    const groups = [...words.alone.map((word) => [word]), [...words.together]];
    return groups.flatMap((names) => search(names, value));
  }

  return [
    ...differencesOf({}, always),
    ...related.flatMap((props) => differencesOf(props, newChanges(props, receivedWith(props)))),
    ...(form === 'as' ? [true, 'text', 2] : ['text']).flatMap(searchAll),
  ];
}

export function compareForeignProps(sides: Pair<LoadedSide>, candidate: Side, components: Component[]): Difference[] {
  const words: Words = { together: new Set(wordsOf(candidate).filter((word) => !notProps.has(word))), alone: [] };
  return components.flatMap((component) => forms.flatMap((form) => compareForm(sides, component, form, words)));
}
