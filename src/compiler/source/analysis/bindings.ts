// The possible values of a variable: everything that is ever assigned to it, in any order.
import type { Node } from 'oxc-parser';
import { visitsItems } from './built-ins.js';
import { collection, enumContents, itemsOf, keyOf, keysOf, member, valuesAt } from './collections.js';
import type { Context } from './context.js';
import { targetsOf } from './links.js';
import { moduleOf } from './module.js';
import type { Binding } from './scopes.js';
import { isComponent, isWritten, outermost, parentOf, unwrap, writtenKey, type FunctionNode } from './syntax.js';
import {
  absent,
  anyNumber,
  anyText,
  each,
  literals,
  ownerOfProps,
  union,
  unknown,
  withoutUndefined,
} from './values.js';
import type { Frame, Values } from './values.js';

function parameterValues(context: Context, fn: FunctionNode, parameter: Node, frame: Frame): Values {
  const parameters = (fn.params as Node[]).filter((node) => node.type !== 'Identifier' || node.name !== 'this');
  const index = parameters.indexOf(parameter);
  if (frame.fn === fn) return frame.args[index] ?? absent;

  // An anonymous callback of `list.map(…)` has no other caller, so its parameters are the list's items and indexes.
  const call = parentOf(outermost(fn));
  const callee = call.type === 'CallExpression' && call.arguments[0] === outermost(fn) && unwrap(call.callee);
  if (callee && callee.type === 'MemberExpression' && visitsItems.has(writtenKey(callee)) && !fn.id && index < 2) {
    return each(context.evaluate(callee.object, frame), (list) =>
      list.kind !== 'array' ? unknown : index ? anyNumber : itemsOf([list]),
    );
  }
  return index === 0 && isComponent(fn) ? [{ kind: 'unknown', prop: { component: fn } }] : unknown;
}

/** The values that a variable or a pattern gets from one declaration or assignment. */
function received(context: Context, target: Node, frame: Frame): Values {
  const node = outermost(target);
  const parent = parentOf(node);
  switch (parent.type) {
    case 'VariableDeclarator': {
      const declaration = parentOf(parent);
      if (isWritten(declaration)) return received(context, declaration, frame);
      return parent.init ? context.evaluate(parent.init, frame) : absent;
    }
    case 'ForOfStatement':
      return parent.await ? unknown : itemsOf(context.evaluate(parent.right, frame));
    case 'ForInStatement':
      return keysOf(context.evaluate(parent.right, frame));
    case 'AssignmentExpression':
      if (/^(\?\?|\|\||&&)?=$/.test(parent.operator)) return context.evaluate(parent.right, frame);
      return parent.operator === '+=' ? [...anyNumber, ...anyText] : anyNumber;
    case 'UpdateExpression':
      return anyNumber;
    case 'AssignmentPattern':
      return union([withoutUndefined(received(context, parent, frame)), context.evaluate(parent.right, frame)]);
    case 'Property':
      return member(context, received(context, parentOf(parent), frame), keyOf(context, parent, frame));
    case 'ArrayPattern': {
      const index = literals((parent.elements as unknown[]).indexOf(node));
      const lists = received(context, parent, frame);
      return each(lists, (list) => (list.kind === 'array' ? member(context, [list], index) : unknown));
    }
    case 'RestElement': {
      const pattern = parentOf(parent);
      if (pattern.type !== 'ObjectPattern') return unknown;
      // In `({ size, ...rest })`, `rest` still stands for the component's props.
      return each(received(context, pattern, frame), (whole) => (ownerOfProps(whole) ? [whole] : unknown));
    }
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      if (parent.id === node) return [{ kind: 'function', node: parent, frame }];
      return parameterValues(context, parent, node, frame);
    case 'TSEnumDeclaration':
      return collection(context, 'object', parent, () => enumContents(context, parent, frame));
    default:
      return unknown;
  }
}

/** The call frame that a variable belongs to: `from`, or one that encloses it. */
export function frameOf(binding: Binding, from: Frame): Frame {
  const { start, end } = binding.scope.node;
  let frame = from;
  const isTop = !binding.scope.parent;
  while (frame.fn && (isTop || start < frame.fn.start || end > frame.fn.end)) frame = frame.outer!;
  return frame;
}

export function bindingValues(context: Context, binding: Binding, frame: Frame): Values {
  if (binding.kind === 'other') return unknown;
  if (binding.kind === 'import') {
    const module = moduleOf(binding.scope.node);
    const request = module.imports.get(binding);
    return request ? valuesAt(context, targetsOf(context.sources, request, module)) : unknown;
  }
  // Enums of one name are merged into one.
  if (binding.kind === 'enum' && binding.declarations.length > 1) return unknown;
  const places = [...binding.declarations, ...binding.references.filter(isWritten)];
  // A `var` can be read before it is set.
  return union([...places.map((place) => received(context, place, frame)), binding.kind === 'var' ? absent : []]);
}
