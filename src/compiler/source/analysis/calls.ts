// Evaluates calls: of the app's own functions, and of built-in ones such as `String`, `Object.keys` and `list.map`.
import type { CallExpression, Node } from 'oxc-parser';
import { copiesItems, globalCalled, picksItem, stringMethods } from './built-ins.js';
import { allOf, collection, contentsNow, itemsOf, keysOf, listContents, member } from './collections.js';
import type { Context } from './context.js';
import { moduleOf } from './module.js';
import { concatenate, mostCombinations } from './operators.js';
import { isFunction, unwrap, writtenKey, type FunctionNode } from './syntax.js';
import { absent, anyNumber, anyText, each, literals, primitivesOf, union, unknown } from './values.js';
import type { Frame, Primitive, Value, Values } from './values.js';

/** How many calls within calls are followed. */
const deepestCall = 3;

const returnsByFunction = new WeakMap<Node, Node[]>();

/** The `return` statements of a function, without those of the functions inside it. */
function returnsOf(fn: FunctionNode): Node[] {
  const { program, nodes } = moduleOf(fn);
  if (!returnsByFunction.has(program)) {
    returnsByFunction.set(program, []);
    for (const node of nodes) {
      if (node.type !== 'ReturnStatement') continue;
      let owner: Node = node;
      while (owner.parent && !isFunction(owner)) owner = owner.parent;
      returnsByFunction.set(owner, [...(returnsByFunction.get(owner) ?? []), node]);
    }
  }
  return returnsByFunction.get(fn) ?? [];
}

/** The expressions that a function returns. */
export function resultsOf(fn: FunctionNode): Node[] {
  if (fn.body && fn.body.type !== 'BlockStatement') return [fn.body];
  return returnsOf(fn).flatMap((node) => ('argument' in node && node.argument) || []);
}

function resultOf(context: Context, call: Node, callee: Value, args: readonly Values[], caller: Frame): Values {
  if (callee.kind !== 'function' || caller.depth >= deepestCall) return unknown;
  const { node: fn } = callee;
  const { file } = moduleOf(fn);
  if (file !== moduleOf(call).file) context.noteCall(file);
  if (fn.async || fn.generator || !fn.body) return unknown;
  const frame: Frame = { fn, args, outer: callee.frame, depth: caller.depth + 1, results: new Map() };
  if (fn.body.type !== 'BlockStatement') return context.evaluate(fn.body, frame);
  const results = returnsOf(fn).map((node) =>
    'argument' in node && node.argument ? context.evaluate(node.argument, frame) : absent,
  );
  return union([...results, fn.body.body.at(-1)?.type === 'ReturnStatement' ? [] : absent]);
}

function callString(text: string, method: string, args: readonly Values[]): Values {
  let calls: Primitive[][] = [[]];
  for (const values of args) {
    const options = primitivesOf(values);
    if (!options || calls.length * options.length > mostCombinations) return anyText;
    calls = calls.flatMap((call) => options.map((option) => [...call, option]));
  }
  const run = (String.prototype as unknown as Record<string, (...args: Primitive[]) => string>)[method]!;
  try {
    return literals(...calls.map((call) => run.apply(text, call)));
  } catch {
    return anyText;
  }
}

export function isUseMemo(callee: Value): boolean {
  return callee.kind === 'import' && callee.source === 'react' && callee.path.at(-1) === 'useMemo';
}

export function callValues(context: Context, call: CallExpression, frame: Frame): Values {
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return unknown;
  const args = (): Values[] => call.arguments.map((argument) => context.evaluate(argument, frame));
  const first = (): Values => (call.arguments[0] ? context.evaluate(call.arguments[0], frame) : absent);
  const listOf = (items: () => Values): Values => collection(context, 'array', call, () => listContents([], items()));
  const held = (): Values => each(first(), (value) => allOf(contentsNow(value)));
  // A pair from `Object.entries` has no expression of its own, so its changes are tracked as those of the list's items.
  const pair = (): Values =>
    collection({ ...context, changeOf: () => context.changeOf(call, 1) }, 'array', call, () =>
      listContents([keysOf(first()), held()]),
    );

  const global = globalCalled(call);
  if (global === 'String') return call.arguments.length ? concatenate(literals(''), first()) : literals('');
  if (global && /^(Number|parseInt|parseFloat|Math\.\w+)$/.test(global)) return anyNumber;
  if (global === 'Boolean') return literals(true, false);
  if (global === 'Object.freeze') return first();
  if (global === 'Object.keys') return listOf(() => keysOf(first()));
  if (global === 'Object.values') return listOf(held);
  if (global === 'Object.entries') return listOf(pair);

  const invoke = (callee: Value): Values => {
    if (isUseMemo(callee)) return each(first(), (make) => resultOf(context, call, make, [], frame));
    if (callee.kind === 'literal' && call.optional) return absent;
    return callee.kind === 'function' ? resultOf(context, call, callee, args(), frame) : unknown;
  };
  const callee = unwrap(call.callee);
  const method = callee.type === 'MemberExpression' ? writtenKey(callee) : undefined;
  if (callee.type !== 'MemberExpression' || method === undefined) return each(context.evaluate(callee, frame), invoke);

  return each(context.evaluate(callee.object, frame), (owner) => {
    if (owner.kind === 'literal' && (owner.value ?? null) === null) return absent;
    if (owner.kind === 'literal' && typeof owner.value === 'string' && stringMethods.has(method))
      return callString(owner.value, method, args());
    if (owner.kind === 'text' && stringMethods.has(method)) return anyText;
    if (owner.kind !== 'array') return each(member(context, [owner], literals(method)), invoke);
    const items = (): Values => itemsOf([owner]);
    if (copiesItems.has(method)) return listOf(items);
    if (picksItem.has(method)) return union([items(), absent]);
    if (method === 'map')
      return listOf(() => each(first(), (map) => resultOf(context, call, map, [items(), anyNumber, [owner]], frame)));
    return method === 'join' ? anyText : unknown;
  });
}
