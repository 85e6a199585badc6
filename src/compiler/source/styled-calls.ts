// The app's calls of `styled`. Where the options are constant, the real component is made from them.
import type { CallExpression, Node } from 'oxc-parser';
import type { ElementType } from 'react';
import * as sheer from '../../index.js';
import { definitionOf } from '../../slot/definition.js';
import type { Tag } from '../../slot/types/index.js';
import type { StyledDefinition, Styling } from '../../styled/styling.js';
import type { Analysis } from './analysis/analysis.js';
import { declarationAt } from './analysis/callers.js';
import { isStyled } from './analysis/changes.js';
import type { Values } from './analysis/values.js';

export interface Styled {
  component: object;
  definition: StyledDefinition;
  styling: Styling;
  /** Whether it is made from a tag or a component of the main entry. Any other base has a stand-in here. */
  isBaseKnown: boolean;
}

export function isStyledCall(analysis: Analysis, node: Node | undefined): node is CallExpression {
  const origin = node?.type === 'CallExpression' && analysis.originOf(node.callee);
  return !!origin && isStyled(origin);
}

/** The call of `styled` that a tag or a variable refers to, if that is certain. */
export function styledCallAt(analysis: Analysis, name: Node): CallExpression | undefined {
  const node = declarationAt(analysis.sources, name);
  return isStyledCall(analysis, node) ? node : undefined;
}

const notConstant = Symbol('not constant');

/** Valid options are never deeper than this, and an object that contains itself would be endless. */
const deepest = 6;

function constantOf([value, ...others]: Values, depth = 0): unknown {
  if (!value || others.length || depth > deepest) return notConstant;
  if (value.kind === 'literal') return value.value;
  if ((value.kind !== 'object' && value.kind !== 'array') || value.change() !== 'never') return notConstant;
  const { entries, others: unplaced } = value.contents();
  const known = [...entries].map(([key, held]) => [key, constantOf(held, depth + 1)] as const);
  if (unplaced.length || known.some(([, held]) => held === notConstant)) return notConstant;
  return value.kind === 'array' ? known.map(([, held]) => held) : Object.fromEntries(known);
}

const StandIn = (): null => null;

function baseOf(analysis: Analysis, node: Node): [base: unknown, isKnown: boolean] {
  const [value, ...others] = analysis.evaluate(node);
  if (value?.kind === 'literal' && !others.length) return [value.value, true];
  const origin = analysis.originOf(node);
  const isMain = origin?.source === 'sheer-ui' && !origin.isUncertain;
  const main = isMain ? (sheer as Record<string, unknown>)[origin.path.join('.')] : undefined;
  if (definitionOf(main)) return [main, true];
  const call = styledCallAt(analysis, node);
  if (!call) return [StandIn, false];
  const inner = styledBy(analysis, call);
  return inner ? [inner.component, inner.isBaseKnown] : [notConstant, false];
}

function make(analysis: Analysis, call: CallExpression): Styled | undefined {
  const [first, second] = call.arguments;
  if (!first) return undefined;
  const [base, isBaseKnown] = baseOf(analysis, first);
  const options = second && constantOf(analysis.evaluate(second));
  if (base === notConstant || options === notConstant) return undefined;
  try {
    const component = sheer.styled(base as Tag, options as undefined) as ElementType & object;
    const definition: StyledDefinition = definitionOf(component)!;
    return { component, definition, styling: definition.styling!, isBaseKnown };
  } catch {
    // The app throws the same error when it runs, and with a stack of its own.
    return undefined;
  }
}

/** A cache keyed by `analysis.sources`, which is replaced whenever a file changes. */
const made = new WeakMap<object, Map<Node, Styled | undefined>>();

export function styledBy(analysis: Analysis, call: CallExpression): Styled | undefined {
  const known = made.get(analysis.sources) ?? new Map<Node, Styled | undefined>();
  made.set(analysis.sources, known);
  // The first `set` guards against a call that has itself as its base.
  if (!known.has(call)) known.set(call, undefined).set(call, make(analysis, call));
  return known.get(call);
}
