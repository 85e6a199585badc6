// Finds where the app renders one of its own components, and which component a tag refers to.
import type { CallExpression, JSXOpeningElement, Node } from 'oxc-parser';
import { globalCalled } from './built-ins.js';
import { exportOf, receiversOf, targetsOf, type Sources, type Target } from './links.js';
import { moduleOf, type Module } from './module.js';
import { bindingOf, type Binding } from './scopes.js';
import { calledName, isComponent, isFunction, isReactWrapper, isWritten, outermost, parentOf } from './syntax.js';
import { unwrap, writtenKey, type FunctionNode } from './syntax.js';

export interface Callers {
  elements: JSXOpeningElement[];
  /**
   * False if there may be other callers, as with `as={Dot}`, `lazy(() => import('./dot'))` or an export from a
   * library's entry.
   */
  isComplete: boolean;
}

function isFromReact({ callee }: CallExpression): boolean {
  const binding = bindingOf(callee.type === 'MemberExpression' ? callee.object : callee);
  return binding !== undefined && moduleOf(callee).imports.get(binding)?.source === 'react';
}

/**
 * The component inside a wrapper that keeps its props, such as `memo(Dot)` or `Object.assign(List, { Item })`. With
 * `isStrict`, a wrapper that lets other code see the props does not count, such as `memo` with a comparison function.
 */
function wrappedBy(node: Node, isStrict: boolean): Node | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const isWrapper = isReactWrapper(node) && (!isStrict || (isFromReact(node) && node.arguments.length === 1));
  return isWrapper || globalCalled(node) === 'Object.assign' ? node.arguments[0] : undefined;
}

export function callersOf(sources: Sources, component: FunctionNode): Callers {
  const { elements, isComplete } = followReferences(sources, component, false);
  return { elements, isComplete: isComplete && elements.length > 0 };
}

/**
 * Whether a component is never called as a plain function. Each reference to it is a tag, an export, or the argument of
 * `memo` or `forwardRef`.
 */
export function isOnlyRendered(sources: Sources, component: FunctionNode): boolean {
  return followReferences(sources, component, true).isComplete;
}

/**
 * Whether a node is in a list: in a callback of `map`, in the component of an item, or in one that an item renders.
 * What lies deeper is mostly a popup or an editor, of which few show at a time.
 */
export function isInList(sources: Sources, node: Node, levels = 2): boolean {
  let fn = node.parent;
  while (fn && !isFunction(fn)) fn = fn.parent;
  if (!fn) return false;
  if (isComponent(fn))
    return levels > 0 && callersOf(sources, fn).elements.some((tag) => isInList(sources, tag, levels - 1));
  const call = parentOf(outermost(fn));
  const isMap = call.type === 'CallExpression' && /^(map|flatMap|from)$/.test(calledName(call) ?? '');
  return isMap || isInList(sources, fn, levels);
}

/**
 * Finds the elements that render a component. With `forCalls`, the question is only whether app code can call it, so a
 * route that the framework renders counts as followed.
 */
function followReferences(sources: Sources, component: FunctionNode, forCalls: boolean): Callers {
  const elements: JSXOpeningElement[] = [];
  const seen = new Set<Binding>();
  let isComplete = true;

  function throughExport(module: Module, name: string): void {
    const isOpen = (one: Module): boolean =>
      forCalls ? sources.isLoadedOutsideLazy(one) : sources.isLoadedDynamically(one) || sources.isEntry(one);
    const { receivers, isComplete: areAll } = receiversOf(sources, module, name, isOpen);
    isComplete &&= areAll;
    for (const { binding, keys } of receivers) throughBinding(binding, keys);
  }

  function throughBinding(binding: Binding | undefined, keys: readonly string[]): void {
    if (!binding || binding.scope.node.type === 'TSModuleBlock') return void (isComplete = false);
    if (seen.has(binding)) return;
    seen.add(binding);
    for (const reference of binding.references) follow(reference, keys);
    if (binding.scope.parent) return;
    const module = moduleOf(binding.scope.node);
    for (const [name, target] of module.exports) {
      if (!('type' in target) || bindingOf(target) !== binding) continue;
      if (keys.length) isComplete = false;
      else throughExport(module, name);
    }
  }

  /** If the expression is a namespace, `keys` is the path to the component: `['Dot']` for `ui` in `ui.Dot`. */
  function follow(expression: Node, keys: readonly string[]): void {
    const node = outermost(expression);
    const parent = parentOf(node);
    if ((parent.type === 'MemberExpression' || parent.type === 'JSXMemberExpression') && parent.object === node) {
      const key = writtenKey(parent);
      if (key === undefined || /^(defaultProps|apply|bind|call|render|type)$/.test(key)) isComplete = false;
      else if (key === keys[0]) follow(parent, keys.slice(1));
    } else if (parent.type === 'JSXOpeningElement') elements.push(parent);
    else if (parent.type === 'VariableDeclarator') throughBinding(bindingOf(parent.id), keys);
    else if (parent.type === 'ExportDefaultDeclaration') throughExport(moduleOf(parent), 'default');
    else if (forCalls && parent.type === 'CallExpression' && parent.arguments[0] === node && isFromReact(parent)) {
      if (isReactWrapper(parent)) follow(parent, keys);
      else isComplete &&= calledName(parent) === 'createElement';
    } else if (wrappedBy(parent, forCalls) === node) follow(parent, keys);
    else if (!/^(ExportSpecifier|ExpressionStatement|JSXClosingElement)$/.test(parent.type)) isComplete = false;
  }

  if (component.id) throughBinding(bindingOf(component.id), []);
  if (component.type !== 'FunctionDeclaration') follow(component, []);
  return { elements, isComplete };
}

/** Follows a name to its definition, through constants, imports and the wrapper calls that `inside` opens. */
function definitionOf(
  sources: Sources,
  expression: Node,
  inside: (node: Node) => Node | undefined,
  depth: number,
): Target | undefined {
  const next = (targets: Target[]): Target | undefined => {
    const [target] = targets;
    if (!target || targets.length > 1 || depth > 20) return undefined;
    return 'node' in target ? definitionOf(sources, target.node, inside, depth + 1) : target;
  };
  const node = unwrap(expression);
  const wrapped = inside(node);
  if (wrapped) return next([{ node: wrapped }]);
  if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') {
    const [owner, key] = [next([{ node: node.object }]), writtenKey(node)];
    return owner && key && 'namespace' in owner ? next(exportOf(sources, owner.namespace, key)) : undefined;
  }
  const binding = bindingOf(node);
  if (!binding) return { node };
  const module = moduleOf(binding.scope.node);
  const request = module.imports.get(binding);
  if (request) return next(targetsOf(sources, request, module));
  const declaration = parentOf(binding.declarations[0]!);
  if (binding.kind === 'function' && !binding.references.some(isWritten)) return { node: declaration };
  const isConstant = binding.kind === 'const' && declaration.type === 'VariableDeclarator';
  return isConstant && declaration.init ? next([{ node: declaration.init }]) : undefined;
}

/** The app's function component that a tag refers to, if that is certain. */
export function componentAt(sources: Sources, tag: Node, isStrict = false): FunctionNode | undefined {
  const target = definitionOf(sources, tag, (node) => wrappedBy(node, isStrict), 0);
  const node = target && 'node' in target ? target.node : undefined;
  return isFunction(node) && isComponent(node) ? node : undefined;
}

/**
 * The expression that creates a name's value. It looks through `Object.assign`, which returns its first argument, and
 * not through `memo`, which returns a new object.
 */
export function declarationAt(sources: Sources, name: Node): Node | undefined {
  const assigned = (node: Node): Node | undefined =>
    node.type === 'CallExpression' && globalCalled(node) === 'Object.assign' ? node.arguments[0] : undefined;
  const target = definitionOf(sources, name, assigned, 0);
  return target && 'node' in target ? target.node : undefined;
}
