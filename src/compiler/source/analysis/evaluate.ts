import type { Node } from 'oxc-parser';
import { bindingValues, frameOf } from './bindings.js';
import { callValues } from './calls.js';
import { arrayContents, collection, keyOf, member, objectContents } from './collections.js';
import type { Context } from './context.js';
import { binary, concatenate, falsyOf, logical, truthyOf, unary } from './operators.js';
import { bindingOf } from './scopes.js';
import { unwrap } from './syntax.js';
import { absent, anyNumber, literals, union, unknown, type Frame, type Values } from './values.js';

/**
 * A string in a JSX attribute. Compilers decode its entities and differ over its line breaks, so those parts count as
 * unknown text.
 */
function attributeText(text: string): Values {
  const parts = text.split(/&#?\w+;|\s*\n\s*/);
  return parts.length > 1 ? [{ kind: 'text', parts }] : literals(text);
}

function valuesOf(context: Context, node: Node, frame: Frame): Values {
  const of = (child: Node): Values => context.evaluate(child, frame);
  switch (node.type) {
    case 'TemplateLiteral':
      return node.quasis.reduce((start, { value }, index) => {
        const text = concatenate(start, literals(value.cooked));
        return node.expressions[index] ? concatenate(text, of(node.expressions[index])) : text;
      }, literals(''));
    case 'Identifier':
      return node.name === 'undefined' ? absent : unknown;
    case 'JSXIdentifier':
      return /^[a-z]|-/.test(node.name) && node.parent?.type === 'JSXOpeningElement' ? literals(node.name) : unknown;
    case 'JSXAttribute':
      return node.value ? of(node.value) : literals(true);
    case 'MemberExpression':
    case 'JSXMemberExpression':
      return member(context, of(node.object), keyOf(context, node, frame));
    case 'ConditionalExpression': {
      const test = of(node.test);
      return union([truthyOf(test).length ? of(node.consequent) : [], falsyOf(test).length ? of(node.alternate) : []]);
    }
    case 'LogicalExpression':
      return logical(node.operator, of(node.left), () => of(node.right));
    case 'BinaryExpression':
      return binary(
        node.operator,
        () => of(node.left),
        () => of(node.right),
      );
    case 'UnaryExpression':
      return unary(node.operator, () => of(node.argument));
    case 'UpdateExpression':
      return anyNumber;
    case 'SequenceExpression':
      return of(node.expressions.at(-1)!);
    case 'AssignmentExpression':
      return node.operator === '=' ? of(node.right) : unknown;
    case 'ArrayExpression':
      return collection(context, 'array', node, () => arrayContents(context, node, frame));
    case 'ObjectExpression':
      return collection(context, 'object', node, () => objectContents(context, node, frame));
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return [{ kind: 'function', node, frame }];
    case 'JSXElement':
    case 'JSXFragment':
      return [{ kind: 'element', node }];
    case 'CallExpression':
      return callValues(context, node, frame);
    default:
      return unknown;
  }
}

/** Well within the stack, and deeper than any chain of constants that people write. */
const deepest = 200;
let depth = 0;

function nested(workOut: () => Values): Values {
  if (depth > deepest) return unknown;
  depth++;
  try {
    return workOut();
  } finally {
    depth--;
  }
}

function remembered(frame: Frame, subject: object, workOut: () => Values): Values {
  const known = frame.results.get(subject);
  if (known) return known;
  // Guards against recursion: a value that depends on itself is unknown.
  frame.results.set(subject, unknown);
  const values = nested(workOut);
  frame.results.set(subject, values);
  return values;
}

/**
 * These are cached: an array or an object must keep its identity, and a call is expensive. The rest is quicker to
 * evaluate again.
 */
const rememberedTypes = new Set(['ArrayExpression', 'ObjectExpression', 'CallExpression']);

export function evaluate(context: Context, expression: Node, frame: Frame): Values {
  const node = unwrap(expression);
  if (node.type === 'Literal') {
    if ('regex' in node) return unknown;
    return node.parent?.type === 'JSXAttribute' ? attributeText(String(node.value)) : literals(node.value);
  }
  const binding = bindingOf(node);
  if (!binding && !rememberedTypes.has(node.type)) return nested(() => valuesOf(context, node, frame));
  if (!binding) return remembered(frame, node, () => valuesOf(context, node, frame));
  const home = frameOf(binding, frame);
  return remembered(home, binding, () => bindingValues(context, binding, home));
}
