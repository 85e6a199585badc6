// Renders a use with the real run time, once for each case, and writes down the plain elements that come out.
import type { JSXElement } from 'oxc-parser';
import { Fragment, type ReactElement } from 'react';
import { isElement, type AnyElement } from '../../../slot/children.js';
import { definitionOf } from '../../../slot/definition.js';
import type { AnyProps } from '../../../sprinkles/types.js';
import type { Analysis } from '../analysis/analysis.js';
import type { Primitive } from '../analysis/values.js';
import { leave, Left } from './chain.js';
import { choose, code, literal, optionsIn, type Code } from './code.js';
import { Passed, type Argument } from './inputs.js';
import { Called, keptName, Model, refName, type Member } from './model.js';

const mostCases = 2048;
const longestCode = 24_000;

/** In a fold's code, this and a line-up of components name the component that calls a function child. */
export const callerMark = '\0';

/** Among a member's tags, this stands for every foreign component. */
export const anyComponent = '*';

export interface Fold {
  /** The expression, in terms of the arguments `A1`, `A2` and so on. */
  code: string;
  arguments: Argument[];
  /** The use itself comes first. */
  members: Member[];
}

/** The components that a member is rendered through. React keeps a node only while these stay the same. */
function lineUpOf({ chain }: Member): string {
  return chain.links.flatMap(({ head }) => (head.kind === 'sheer' ? head.definition.name : [])).join('_');
}

/** Whether, when two members take turns in one place, their plain elements keep their nodes just as they would. */
export function canTakeTurns(one: Member, other: Member): boolean {
  if (one === other) return true;
  // A spacing array's children are compiled with it, so they cannot be weighed against the other's.
  const isSimple = ({ chain, mayCall }: Member): boolean => !chain.isSpaced && !mayCall;
  if (one.chain.links[0]!.head.id === other.chain.links[0]!.head.id)
    return lineUpOf(one) === lineUpOf(other) && (!lineUpOf(one) || (isSimple(one) && isSimple(other)));
  return ![...one.tags].some((tag) => other.tags.has(tag));
}

function render(element: AnyElement): unknown {
  const type = element.type as ((props: AnyProps) => unknown) | { render: (props: AnyProps) => unknown };
  try {
    return typeof type === 'function' ? type(element.props) : type.render(element.props);
  } catch (error) {
    throw error instanceof Left ? error : new Left(`it would throw: ${(error as Error).message}`);
  }
}

function plainTag(type: unknown): string {
  return typeof type === 'string' && /^[a-z][a-zA-Z\d-]*$/.test(type)
    ? type
    : leave('it does not end as a plain element');
}

class Writer {
  readonly #model: Model;
  readonly #options: readonly number[];

  constructor(model: Model, options: readonly number[]) {
    this.#model = model;
    this.#options = options;
  }

  value(given: unknown): Code {
    const value = this.#model.standIns.get(given) ?? given;
    if (value instanceof Passed) return code(value.name);
    if (isElement(value)) return this.#element(value);
    if (typeof value === 'function' || typeof value === 'symbol' || Array.isArray(value))
      return leave('its props are put together as it renders');
    if (typeof value !== 'object' || !value) return code(literal(value as Primitive));
    return code('{ ', ...this.#entries(Object.entries(value)), '}');
  }

  #entries(entries: [string, unknown][]): (string | Code)[] {
    return entries.flatMap(([key, value]) => [`${literal(key)}: `, this.value(value), ', ']);
  }

  /** A list among children is a fragment to React, and as one it can hold text as it is written. */
  #child(child: unknown): (string | Code)[] {
    const text = this.#model.standIns.get(child);
    // The empty braces keep it apart from text that follows.
    if (typeof text === 'string') return [text, '{}'];
    if (Array.isArray(child)) return ['<>', ...child.flatMap((item) => this.#child(item)), '</>'];
    return ['{', this.value(child), '}'];
  }

  #props(props: AnyProps, member: Member | undefined): [string, unknown][] {
    return Object.entries(props).map(([name, value]) => {
      const prop = member?.sampled.get(name);
      const isUnchanged = prop && value === prop.build(this.#options);
      return [name === refName ? 'ref' : name, isUnchanged ? prop.sampled : value];
    });
  }

  #element(element: AnyElement): Code {
    const { [keptName]: kept, ...added } = element.props;
    if (kept) return Object.keys(added).length ? leave('its spacing array puts a class on a Field') : this.value(kept);
    const member = element.key === null ? undefined : this.#model.members[Number(element.key)];
    let result: unknown = element;
    while (isElement(result) && definitionOf(result.type)) result = render(result);
    if (!isElement(result)) return leave('it renders no element');
    const { type, props } = result as ReactElement<AnyProps, never>;
    const key = member?.key ? ` key=${member.key}` : '';

    if (type === Called && member) {
      const given = this.#entries(this.#props(props.given as AnyProps, member));
      const name = `${callerMark}${lineUpOf(member)}`;
      return code(`<${name}${key} call={`, this.value(props.call), '} given={{ ', ...given, '}} />');
    }
    const component = this.#model.standIns.get(type) as Passed | undefined;
    const tag = component?.name ?? (type === Fragment ? '' : plainTag(type));
    // The run time gives the same object on each render, which a memoised component would notice.
    if (component && props.style && !(props.style instanceof Passed)) leave('it gives a style to another component');
    member?.tags.add(component ? anyComponent : tag);

    const { children, ...rest } = props;
    const attributes = this.#props(rest, member).flatMap(([name, value]) => [` ${name}={`, this.value(value), '}']);
    const list: unknown[] = Array.isArray(children) ? children : children === undefined ? [] : [children];
    return code(`<${tag}${key}`, ...attributes, '>', ...list.flatMap((child) => this.#child(child)), `</${tag}>`);
  }
}

/** The run time reads the variable on each render, and warns or throws only in development. */
function inProduction<Result>(work: () => Result): Result {
  const { env } = process;
  const before = env.NODE_ENV;
  env.NODE_ENV = 'production';
  try {
    return work();
  } finally {
    if (before === undefined) delete env.NODE_ENV;
    else env.NODE_ENV = before;
  }
}

export function fold(analysis: Analysis, element: JSXElement): Fold {
  const model = new Model(analysis, element);
  const { variables, list } = model.inputs;
  const count = variables.reduce((product, { length }) => product * length, 1);
  if (count > mostCases) leave('its values make too many combinations');

  const cases = inProduction(() =>
    Array.from({ length: count }, (_, index) => {
      const options = optionsIn(index, variables);
      return new Writer(model, options).value(model.build(options));
    }),
  );
  if (!model.rivals.every((rivals) => rivals.every((one) => rivals.every((other) => canTakeTurns(one, other)))))
    leave('two of its children take turns in one place');
  const written = choose(cases, variables);
  if (written.length > longestCode) leave('its values make too many combinations');
  return { code: written, arguments: list, members: model.members };
}
