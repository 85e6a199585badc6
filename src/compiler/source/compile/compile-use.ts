// Compiles one use: it renders the real components once for each case, and writes the results as one plain element.
import type { JSXElement } from 'oxc-parser';
import { isElement, type AnyElement } from '../../../slot/children.js';
import { definitionOf } from '../../../slot/definition.js';
import type { AnyProps } from '../../../sprinkles/types.js';
import type { Analysis } from '../analysis/analysis.js';
import { casesOf, type Row } from './cases.js';
import { writeElement, type Rendered } from './element.js';
import { PassThrough, type Case, type Input } from './inputs.js';
import { bailOut, Bailout } from './bailout.js';
import { Called, Foreign, Model, refName, type Member } from './model.js';

/** The code that replaces a member. Its placeholders are indexes into `inputs`. */
export interface CompiledUse {
  member: Member;
  code: string;
  inputs: readonly Input[];
}

/** An explicit `undefined`, which a component can tell from a missing prop. */
const givenUndefined = new PassThrough('void 0');

/** The components that a member is rendered through. React keeps a node only while these stay the same. */
function componentsOf({ chain }: Member): object[] {
  return chain.links.flatMap(({ elementType }) => (elementType.kind === 'sheer' ? [elementType.id] : []));
}

/**
 * Whether two members that alternate in one position, as in `open ? <Card /> : <Box />`, would keep or lose their DOM
 * nodes and state just as they do uncompiled. Those two would not: both become a `div`, which React reuses.
 */
export function canAlternate(one: Member, other: Member): boolean {
  if (one === other) return true;
  // A spacing array's children are compiled with their parent, so they cannot be compared with the other member's.
  const isSimple = ({ chain, mayCall }: Member): boolean => !chain.isSpaced && !mayCall;
  if (one.chain.links[0]!.elementType.id === other.chain.links[0]!.elementType.id) {
    const [ones, others] = [componentsOf(one), componentsOf(other)];
    const isSame = ones.length === others.length && ones.every((id, index) => id === others[index]);
    return isSame && (!ones.length || (isSimple(one) && isSimple(other)));
  }
  // `callChild` renders every function child through the same component, so two of those would share state.
  return ![...one.tags].some((tag) => other.tags.has(tag)) && !(one.mayCall && other.mayCall);
}

function render(element: AnyElement): unknown {
  const type = element.type as ((props: AnyProps) => unknown) | { render: (props: AnyProps) => unknown };
  try {
    return typeof type === 'function' ? type(element.props) : type.render(element.props);
  } catch (error) {
    throw error instanceof Bailout ? error : new Bailout(`it would throw: ${(error as Error).message}`);
  }
}

/** The runtime reads `NODE_ENV` on each render. In development it would print warnings during the build. */
function inProduction(work: () => void): void {
  const { env } = process;
  const before = env.NODE_ENV;
  env.NODE_ENV = 'production';
  try {
    work();
  } finally {
    if (before === undefined) delete env.NODE_ENV;
    else env.NODE_ENV = before;
  }
}

/** Returns the code for the use, and then for each child of its spacing array. */
export function compileUse(analysis: Analysis, use: JSXElement): CompiledUse[] {
  const model = new Model(analysis, use);
  const rows = model.members.map((): Row<Rendered>[] => []);

  function record(element: unknown, chosen: Case): void {
    if (!isElement(element)) return;
    if (element.key === null)
      return Object.keys(element.props).length
        ? bailOut('its spacing array gives a class to a child that is not compiled')
        : undefined;
    const member = model.members[Number(element.key)]!;
    let result: unknown = element;
    while (isElement(result) && definitionOf(result.type)) result = render(result);
    if (!isElement(result)) return bailOut('it renders no element');
    const { type, props } = result;
    const tag = type === Called ? undefined : type === Foreign ? '*' : String(type);
    if (type !== Foreign && tag !== undefined && !/^[a-z][a-zA-Z\d-]*$/.test(tag))
      bailOut('it renders no plain element');
    if (tag) member.tags.add(tag);
    // The runtime gives the same object on each render, which a memoised component would notice.
    if (type === Foreign && props.style?.constructor === Object) bailOut('it passes a style to another component');

    const { children, ...rest } = props;
    const entries = Object.entries(rest).map(([key, value]): [string, unknown] => {
      const name = key === refName ? 'ref' : key;
      const prop = member.sampled.get(name);
      return [name, prop && value === prop.build(chosen) ? prop.sampled : value === undefined ? givenUndefined : value];
    });
    // In the compiled code a function child stays as it is written, like any other child.
    const content = typeof children === 'function' ? member.content : children;
    rows[Number(element.key)]!.push([chosen, { tag, attributes: new Map(entries), children: content }]);
    if (member.chain.isSpaced) for (const child of [children].flat()) record(child, chosen);
  }

  inProduction(() => casesOf(model.inputs.variables).forEach((chosen) => record(model.build(chosen), chosen)));
  if (
    !model.alternatives.every((alternatives) =>
      alternatives.every((one) => alternatives.every((other) => canAlternate(one, other))),
    )
  )
    bailOut('two of its children alternate and render the same tag. Compiled, they would share state');
  return model.members.map((member, index) => ({
    member,
    code: writeElement(model, member, rows[index]!),
    inputs: model.inputs.list,
  }));
}
