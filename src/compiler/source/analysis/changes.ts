/*
 * Escape analysis: whether an array or an object can be mutated after it is created. It follows the value through other
 * collections, variables, modules, arguments and return values. Code that it does not understand counts as able to
 * mutate.
 */
import type { CallExpression, MemberExpression, Node } from 'oxc-parser';
import { familyByProp } from '../../../sprinkles/atom.js';
import { changesList, copiesItems, globalCalled, keepsNoItem, picksItem, visitsItems } from './built-ins.js';
import { isUseMemo } from './calls.js';
import type { Answer, Context } from './context.js';
import { receiversOf } from './links.js';
import { moduleOf, type Module } from './module.js';
import { bindingOf, type Binding } from './scopes.js';
import { isFunction, isWritten, outermost, parentOf, unwrap, writtenKey } from './syntax.js';
import { changes, type Change, type Value } from './values.js';

const anyKey = Symbol('any key');
const anyItem = Symbol('any item of a list');
const result = Symbol('the result of a call');

/**
 * The keys that lead from an expression's value to the tracked collection. For `{ a: [tracked] }` it is
 * `['a', anyItem]`.
 */
type Path = readonly (string | symbol)[];

/** A collection that contains itself would make the path endless. */
const longestPath = 8;

/**
 * In bundled code, an object can reach most of the file. After this many variables, not counting imports, it counts as
 * escaped.
 */
const mostNames = 500;

/** A limit on recursion. The count is shared between collections, since checking one may start a check of another. */
const longestChain = 40;
let chain = 0;

function worst(found: Iterable<Change>): Change {
  let rank = 0;
  for (const change of found) rank = Math.max(rank, changes.indexOf(change));
  return changes[rank]!;
}

function fits(step: Path[number] | undefined, key: string | undefined): boolean {
  if (step === anyItem) return key === undefined || /^\d+$/.test(key);
  return step === anyKey || (typeof step === 'string' && (key === undefined || key === step));
}

export function isSheer(value: Value): boolean {
  return value.kind === 'import' && /^sheer-ui(\/|$)/.test(value.source);
}

export function isStyled(value: Value): boolean {
  return value.kind === 'import' && value.source === 'sheer-ui' && value.path.join() === 'styled';
}

export function changeOf(context: Context, made: Node, depth: number): Answer {
  const files = new Set([moduleOf(made).file]);
  const isList = made.type !== 'ObjectExpression' && made.type !== 'TSEnumDeclaration';
  const seen = new Map<Binding, Set<string>>();
  let names = 0;
  const valuesOf = (node: Node): readonly Value[] => context.evaluate(node, context.top);

  function throughExport(module: Module, name: string, path: Path): Change {
    const { receivers, isComplete } = receiversOf(context.sources, module, name);
    if (!isComplete) return 'escapes';
    for (const { binding } of receivers) files.add(moduleOf(binding.scope.node).file);
    return worst(receivers.map(({ binding, keys }) => throughBinding(binding, [...keys, ...path])));
  }

  function throughBinding(binding: Binding | undefined, path: Path): Change {
    // What a TypeScript namespace exports is reached as its member.
    if (!binding || binding.scope.node.type === 'TSModuleBlock') return 'escapes';
    const paths = seen.get(binding) ?? new Set();
    const visit = path.map(String).join('\n');
    if (paths.has(visit)) return 'never';
    seen.set(binding, paths.add(visit));

    if (chain > longestChain || (binding.kind !== 'import' && ++names > mostNames)) return 'escapes';
    chain++;
    try {
      return throughUses(binding, path);
    } finally {
      chain--;
    }
  }

  function throughUses(binding: Binding, path: Path): Change {
    const found = binding.references.filter((node) => !isWritten(node)).map((node) => follow(node, path));
    if (!binding.scope.parent) {
      const module = moduleOf(binding.scope.node);
      for (const [name, target] of module.exports)
        if ('type' in target && bindingOf(target) === binding) found.push(throughExport(module, name, path));
    }
    return worst(found);
  }

  function intoPattern(target: Node | null | undefined, path: Path): Change {
    const pattern = target && unwrap(target);
    const inner = path.slice(1);
    switch (pattern?.type) {
      case undefined:
        return 'never';
      case 'Identifier':
        return throughBinding(bindingOf(pattern), path);
      case 'AssignmentPattern':
        return intoPattern(pattern.left, path);
      case 'VariableDeclaration':
        return intoPattern(pattern.declarations[0]!.id, path);
      case 'ObjectPattern':
        if (!path.length) return 'never';
        return worst(
          pattern.properties.map((property) => {
            if (property.type === 'RestElement') return intoPattern(property.argument, path);
            return fits(path[0], writtenKey(property)) ? intoPattern(property.value, inner) : 'never';
          }),
        );
      case 'ArrayPattern':
        if (!path.length) return 'never';
        return worst(
          pattern.elements.map((element) =>
            element?.type === 'RestElement'
              ? intoPattern(element.argument, [anyItem, ...inner])
              : intoPattern(element, inner),
          ),
        );
      default:
        return 'escapes';
    }
  }

  function intoParameter(callee: Node | undefined, index: number, path: Path): Change {
    if (!callee || (callee.type === 'Identifier' && callee.name === 'Boolean' && !bindingOf(callee))) return 'never';
    return worst(
      valuesOf(callee).map((value) => {
        if (value.kind !== 'function') return 'escapes';
        const { params, start, end } = value.node;
        const { file, text } = moduleOf(value.node);
        files.add(file);
        const isPlain = params.every(
          (node) => node.type !== 'RestElement' && !('name' in node && node.name === 'this'),
        );
        const readsArguments = /\barguments\b/.test(text.slice(start, end));
        return isPlain && !readsArguments ? intoPattern(params[index], path) : 'escapes';
      }),
    );
  }

  /** Sheer only reads the values of style props. Any other prop it may pass on. */
  function asProps(receiver: Node, path: Path): Change {
    const [name] = path;
    const isStyle = typeof name === 'string' && (familyByProp.has(name) || name === 'spacing');
    return !path.length || (isStyle && valuesOf(receiver).every(isSheer)) ? 'never' : 'asProp';
  }

  function asArgument(call: CallExpression, index: number, path: Path): Change {
    const inner = path.slice(1);
    const global = globalCalled(call);
    if (global === 'Object.freeze') return path.length ? follow(call, path) : 'never';
    if (global && /^(Object\.(keys|hasOwn)|Array\.isArray|JSON\.stringify|String|Boolean|console\.\w+)$/.test(global))
      return 'never';
    if (global === 'Object.values') return path.length ? follow(call, [anyItem, ...inner]) : 'never';
    if (global === 'Object.entries') return path.length ? follow(call, [anyItem, anyItem, ...inner]) : 'never';
    if (global && /^(Object|Reflect)\.(assign|set|define|delete)/.test(global) && !index && !path.length)
      return 'written';

    const callee = unwrap(call.callee);
    if (path[0] === result && !index) {
      const isMap = callee.type === 'MemberExpression' && writtenKey(callee) === 'map';
      if (isMap && valuesOf(callee.object).every(({ kind }) => kind === 'array'))
        return follow(call, [anyItem, ...inner]);
      if (valuesOf(callee).every(isUseMemo)) return follow(call, inner);
    }
    if (index && valuesOf(callee).every(isStyled)) return 'never';
    if (valuesOf(callee).every(isSheer)) return asProps(callee, path);
    const isAfterSpread = call.arguments.slice(0, index).some(({ type }) => type === 'SpreadElement');
    return isAfterSpread ? 'escapes' : intoParameter(callee, index, path);
  }

  function asOwnerOfMethod(call: CallExpression, method: string | undefined, path: Path): Change {
    const inner = path.slice(1);
    // A method gets its object as `this`.
    if (path.length ? path[0] !== anyItem : !isList) return 'escapes';
    if (changesList.has(method) && !path.length) return 'written';
    if (![copiesItems, picksItem, keepsNoItem].some((methods) => methods.has(method))) return 'escapes';

    const [callback] = call.arguments;
    const found: Change[] = visitsItems.has(method) ? [intoParameter(callback, 2, path)] : [];
    if (!path.length) return worst(found);
    if (visitsItems.has(method) || method === 'toSorted') found.push(intoParameter(callback, 0, inner));
    if (method === 'toSorted') found.push(intoParameter(callback, 1, inner));
    if (copiesItems.has(method)) found.push(follow(call, path));
    if (picksItem.has(method)) found.push(follow(call, inner));
    return worst(found);
  }

  function asOwner(member: MemberExpression, path: Path): Change {
    if (isWritten(member)) return path.length ? 'never' : 'written';
    const key = writtenKey(member);
    const use = outermost(member);
    const parent = parentOf(use);
    if (parent.type === 'CallExpression' && parent.callee === use) return asOwnerOfMethod(parent, key, path);
    if (parent.type === 'TaggedTemplateExpression') return 'escapes';
    return fits(path[0], key) ? follow(member, path.slice(1)) : 'never';
  }

  function asResult(from: Node, path: Path): Change {
    let fn = from;
    while (fn.parent && !isFunction(fn)) fn = fn.parent;
    if (!isFunction(fn) || fn.async || fn.generator) return 'escapes';
    const returned = [result, ...path];
    const byName = fn.id ? throughBinding(bindingOf(fn.id), returned) : 'never';
    return fn.id && fn.type === 'FunctionDeclaration' ? byName : worst([byName, follow(fn, returned)]);
  }

  /** What may happen to the collection at `path` within the value of `expression`, from this place on. */
  function follow(expression: Node, path: Path): Change {
    if (path.length > longestPath) return 'escapes';
    const node = outermost(expression);
    const parent = parentOf(node);
    switch (parent.type) {
      case 'ArrayExpression':
        return follow(parent, [anyItem, ...path]);
      case 'Property': {
        if (parent.value !== node) return 'never';
        return parent.kind === 'init' ? follow(parentOf(parent), [writtenKey(parent) ?? anyKey, ...path]) : 'escapes';
      }
      case 'SpreadElement': {
        // A spread makes a shallow copy, so only nested collections are shared.
        if (!path.length) return 'never';
        const copy = parentOf(parent);
        if (copy.type === 'ObjectExpression')
          return follow(copy, [path[0] === anyItem ? anyKey : path[0]!, ...path.slice(1)]);
        return copy.type === 'ArrayExpression' ? follow(copy, path) : 'escapes';
      }
      case 'JSXAttribute':
        return asProps((parentOf(parent) as { name: Node }).name, [writtenKey(parent) ?? anyKey, ...path]);
      case 'JSXSpreadAttribute':
        return asProps((parentOf(parent) as { name: Node }).name, path);
      case 'JSXElement':
      case 'JSXFragment':
        return 'asProp';
      case 'MemberExpression':
        return parent.object === node ? asOwner(parent, path) : 'never';
      case 'CallExpression':
        if (parent.callee !== node) return asArgument(parent, (parent.arguments as Node[]).indexOf(node), path);
        return path[0] === result ? follow(parent, path.slice(1)) : 'never';
      case 'VariableDeclarator':
        return intoPattern(parent.id, path);
      case 'AssignmentPattern':
        return intoPattern(parent.left, path);
      case 'AssignmentExpression':
        return worst([intoPattern(parent.left, path), follow(parent, path)]);
      case 'ForOfStatement':
        return path.length ? intoPattern(parent.left, path.slice(1)) : 'never';
      case 'ConditionalExpression':
        return parent.test === node ? 'never' : follow(parent, path);
      case 'LogicalExpression':
      case 'SequenceExpression':
        return follow(parent, path);
      case 'ArrowFunctionExpression':
      case 'ReturnStatement':
        return asResult(parent, path);
      case 'ExportDefaultDeclaration':
        return throughExport(moduleOf(parent), 'default', path);
      case 'TemplateLiteral':
        return parentOf(parent).type === 'TaggedTemplateExpression' ? 'escapes' : 'never';
      case 'BinaryExpression':
      case 'ExportSpecifier':
      case 'ExpressionStatement':
      case 'ForInStatement':
      case 'IfStatement':
      case 'JSXMemberExpression':
      case 'JSXOpeningElement':
      case 'UnaryExpression':
        return 'never';
      default:
        return 'escapes';
    }
  }

  if (made.type === 'TSEnumDeclaration') return { change: throughBinding(bindingOf(made.id), []), files };
  // Reading a getter runs code that has the object as `this`.
  const hasAccessor =
    made.type === 'ObjectExpression' && made.properties.some((node) => 'kind' in node && node.kind !== 'init');
  return { change: hasAccessor ? 'escapes' : follow(made, Array<symbol>(depth).fill(anyItem)), files };
}
