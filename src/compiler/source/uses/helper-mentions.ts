/*
 * Collects the keys and strings that a helper function mentions. A helper can build props in ways that cannot be
 * evaluated, with a loop or a library's `mapValues`, so its mentions are the best guess. In
 * `<Box {...onHover({ color: 'accent' })} />`, the call and the body of `onHover` mention `color` and `hover`, so the
 * rules for `color` are kept under `hover`.
 */
import type { MemberExpression, Node, ObjectExpression, ObjectProperty } from 'oxc-parser';
import type { Analysis } from '../analysis/analysis.js';
import { globalCalled } from '../analysis/built-ins.js';
import { targetsOf } from '../analysis/links.js';
import { moduleOf } from '../analysis/module.js';
import { bindingOf, childrenOf, type Binding } from '../analysis/scopes.js';
import { isComponent, isFunction, isWritten, outermost, parentOf, writtenKey } from '../analysis/syntax.js';
import { mayBecomeKey, mayBeConditions } from './sites.js';

export interface Mentions {
  keys: string[];
  properties: ObjectProperty[];
  strings: string[];
  /** Objects whose keys may be conditions. */
  objects: ObjectExpression[];
  /** The members that are written to by name. */
  assigned: MemberExpression[];
  /** Where a key is computed: `{ [key]: value }`, `object[key] = value` and `Object.fromEntries(pairs)`. */
  computed: Node[];
  /** The arguments of each call. */
  passed: Node[];
}

interface Part extends Mentions {
  bindings: Set<Binding>;
}

/** How many variables are followed, the nearest first. A hook can lead to half of an app. */
const mostNames = 30;

const parts = new WeakMap<object, Part>();

function readPart(nodes: Node[]): Part {
  const part: Part = {
    keys: [],
    properties: [],
    strings: [],
    objects: [],
    assigned: [],
    computed: [],
    passed: [],
    bindings: new Set(),
  };
  for (const node of nodes) {
    if (node.type === 'JSXElement' || node.type === 'JSXFragment' || (isFunction(node) && isComponent(node))) continue;
    nodes.push(...childrenOf(node));
    const binding = bindingOf(node);
    if (binding) part.bindings.add(binding);
    if (node.type === 'Literal' && typeof node.value === 'string' && mayBecomeKey(node)) part.strings.push(node.value);
    if (node.type === 'ObjectExpression' && mayBeConditions(node)) part.objects.push(node);
    if (node.type === 'CallExpression' && globalCalled(node) === 'Object.fromEntries') part.computed.push(node);
    if (node.type === 'CallExpression') part.passed.push(...node.arguments);
    const isKey =
      node.type === 'Property'
        ? parentOf(node).type === 'ObjectExpression'
        : node.type === 'MemberExpression' && isWritten(node);
    const key = isKey ? writtenKey(node) : undefined;
    if (key !== undefined) part.keys.push(key);
    else if (isKey) part.computed.push(node);
    if (key !== undefined && node.type === 'Property') part.properties.push(node as ObjectProperty);
    if (key !== undefined && node.type === 'MemberExpression') part.assigned.push(node);
  }
  // The names that are declared inside have been read with it.
  const walked = new Set(nodes);
  for (const binding of part.bindings) if (walked.has(binding.scope.node)) part.bindings.delete(binding);
  return part;
}

/** The code that gives a name its value, where the name is declared. */
function initializersOf(declaration: Node): Node[] {
  const parent = parentOf(declaration);
  if (parent.type === 'AssignmentPattern') return [parent.right, ...initializersOf(parent)];
  if (parent.type === 'VariableDeclarator' && parent.init) return [parent.init];
  if (parent.type === 'ClassDeclaration') return [parent];
  if (parent.type === 'ForOfStatement' || parent.type === 'ForInStatement') return [parent.right];
  if (!isFunction(parent)) return /Pattern|Property|Rest|Variable/.test(parent.type) ? initializersOf(parent) : [];
  if (parent.id === declaration) return [parent];
  // The parameter of `rows.map((row) => …)` comes from `rows`.
  const call = parentOf(outermost(parent));
  return call.type === 'CallExpression' && call.callee.type === 'MemberExpression' ? [call.callee.object] : [];
}

/** The assignment to a name or to one of its members, if a reference is the start of one. */
function assignmentsAt(reference: Node): Node[] {
  const node = outermost(reference);
  const parent = parentOf(node);
  if (parent.type === 'MemberExpression' && parent.object === node) return assignmentsAt(parent);
  return parent.type === 'AssignmentExpression' && parent.left === node ? [parent] : [];
}

function partOf(subject: object, nodes: () => Node[]): Part {
  if (!parts.has(subject)) parts.set(subject, readPart(nodes()));
  return parts.get(subject)!;
}

function partsBehind(analysis: Analysis, binding: Binding): Part[] {
  const { declarations, references, kind, scope } = binding;
  if (kind !== 'import')
    return [partOf(binding, () => [...declarations.flatMap(initializersOf), ...references.flatMap(assignmentsAt)])];
  const module = moduleOf(scope.node);
  const request = module.imports.get(binding);
  return (request ? targetsOf(analysis.sources, request, module) : []).flatMap((target) => {
    const nodes = 'node' in target ? [target.node] : [];
    if ('namespace' in target) nodes.push(...[...target.namespace.exports.values()].filter((one) => 'type' in one));
    for (const node of nodes) analysis.noteCall(moduleOf(node).file);
    return nodes.map((node) => partOf(node, () => [node]));
  });
}

export function mentionsIn(analysis: Analysis, expression: Node): Mentions {
  const found = new Set([partOf(expression, () => [expression])]);
  const followed = new Set<Binding>();
  for (const part of found) {
    for (const binding of part.bindings) {
      if (followed.has(binding) || followed.size >= mostNames) continue;
      followed.add(binding);
      for (const behind of partsBehind(analysis, binding)) found.add(behind);
    }
  }
  const all = <Item>(list: (part: Part) => Item[]): Item[] => [...new Set([...found].flatMap(list))];
  return {
    keys: all(({ keys }) => keys),
    properties: all(({ properties }) => properties),
    strings: all(({ strings }) => strings),
    objects: all(({ objects }) => objects),
    assigned: all(({ assigned }) => assigned),
    computed: all(({ computed }) => computed),
    passed: all(({ passed }) => passed),
  };
}
