// Renders a use with the real run time, once for each case, and writes down the plain elements that come out.
import type { JSXElement } from 'oxc-parser';
import { isElement, type AnyElement } from '../../../slot/children.js';
import { definitionOf } from '../../../slot/definition.js';
import type { AnyProps } from '../../../sprinkles/types.js';
import type { Analysis } from '../analysis/analysis.js';
import { casesOf, type Row } from './cases.js';
import { writeElement, type Rendered } from './element.js';
import { Passed, type Case, type Input } from './inputs.js';
import { leave, Left } from './left.js';
import { Called, Foreign, Model, refName, type Member } from './model.js';

/** What takes a member's place. The placeholders in `code` index `inputs`. */
export interface Fold {
  member: Member;
  code: string;
  inputs: readonly Input[];
}

/** A component can tell this from a prop that is absent. */
const givenUndefined = new Passed('void 0');

/** The components that a member is rendered through. React keeps a node only while these stay the same. */
function lineUpOf({ chain }: Member): object[] {
  return chain.links.flatMap(({ head }) => (head.kind === 'sheer' ? [head.id] : []));
}

/** Whether, when two members take turns in one place, their plain elements keep their nodes just as they would. */
export function canTakeTurns(one: Member, other: Member): boolean {
  if (one === other) return true;
  // A spacing array's children are compiled with it, so they cannot be weighed against the other's.
  const isSimple = ({ chain, mayCall }: Member): boolean => !chain.isSpaced && !mayCall;
  if (one.chain.links[0]!.head.id === other.chain.links[0]!.head.id) {
    const [ones, others] = [lineUpOf(one), lineUpOf(other)];
    const isSame = ones.length === others.length && ones.every((id, index) => id === others[index]);
    return isSame && (!ones.length || (isSimple(one) && isSimple(other)));
  }
  // One component calls every function child.
  return ![...one.tags].some((tag) => other.tags.has(tag)) && !(one.mayCall && other.mayCall);
}

function render(element: AnyElement): unknown {
  const type = element.type as ((props: AnyProps) => unknown) | { render: (props: AnyProps) => unknown };
  try {
    return typeof type === 'function' ? type(element.props) : type.render(element.props);
  } catch (error) {
    throw error instanceof Left ? error : new Left(`it would throw: ${(error as Error).message}`);
  }
}

/** The run time reads the variable on each render, and warns or throws only in development. */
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

/** The use itself comes first, and then the children of its spacing array. */
export function fold(analysis: Analysis, use: JSXElement): Fold[] {
  const model = new Model(analysis, use);
  const rows = model.members.map((): Row<Rendered>[] => []);

  function record(element: unknown, chosen: Case): void {
    if (!isElement(element)) return;
    if (element.key === null)
      return Object.keys(element.props).length
        ? leave('its spacing array gives a class to a child that is not compiled')
        : undefined;
    const member = model.members[Number(element.key)]!;
    let result: unknown = element;
    while (isElement(result) && definitionOf(result.type)) result = render(result);
    if (!isElement(result)) return leave('it renders no element');
    const { type, props } = result;
    const tag = type === Called ? undefined : type === Foreign ? '*' : String(type);
    if (type !== Foreign && tag !== undefined && !/^[a-z][a-zA-Z\d-]*$/.test(tag)) leave('it renders no plain element');
    if (tag) member.tags.add(tag);
    // The run time gives the same object on each render, which a memoised component would notice.
    if (type === Foreign && props.style?.constructor === Object) leave('it passes a style to another component');

    const { children, ...rest } = props;
    const entries = Object.entries(rest).map(([key, value]): [string, unknown] => {
      const name = key === refName ? 'ref' : key;
      const prop = member.sampled.get(name);
      return [name, prop && value === prop.build(chosen) ? prop.sampled : value === undefined ? givenUndefined : value];
    });
    // A tag gets a function child as it gets any other.
    const content = typeof children === 'function' ? member.content : children;
    rows[Number(element.key)]!.push([chosen, { tag, attributes: new Map(entries), children: content }]);
    if (member.chain.isSpaced) for (const child of [children].flat()) record(child, chosen);
  }

  inProduction(() => casesOf(model.inputs.variables).forEach((chosen) => record(model.build(chosen), chosen)));
  if (!model.rivals.every((rivals) => rivals.every((one) => rivals.every((other) => canTakeTurns(one, other)))))
    leave('a condition swaps two of its children that render the same tag');
  return model.members.map((member, index) => ({
    member,
    code: writeElement(model, member, rows[index]!),
    inputs: model.inputs.list,
  }));
}
