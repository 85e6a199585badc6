/*
 * Follows props through the app's own components. In `const Dot = ({ size }) => <Box width={size} />`, `width` has the
 * values that the callers of Dot give for `size`. `<Dot color="text" />` needs no rule, since Dot ignores `color`.
 */
import type { JSXOpeningElement, Node } from 'oxc-parser';
import type { Analysis } from '../analysis/analysis.js';
import { callersOf, componentAt, type Callers } from '../analysis/callers.js';
import { moduleOf, type Module } from '../analysis/module.js';
import { readsArguments } from '../analysis/prop-reads.js';
import { bindingOf } from '../analysis/scopes.js';
import { outermost, parentOf, unwrap, writtenKey, type FunctionNode } from '../analysis/syntax.js';
import { unknown, type Value, type Values } from '../analysis/values.js';
import { isUnknown } from './patterns.js';
import { holderOf, isTag, tagOfAttribute } from './sites.js';

/** Values, and the attribute, key or spread that gives them. */
export interface Given {
  node: Node;
  values: Values;
}

/** What a component is given for a prop. Unless `isComplete`, it may be given anything else too. */
interface AllGiven {
  given: readonly Given[];
  isComplete: boolean;
}

/** Whether a node reads the props of an element, as a Table does that looks at each Column in its children. */
function isPropsOfElement(node: Node): boolean {
  if (node.type === 'MemberExpression') return writtenKey(node) === 'props' && node.object.type !== 'ThisExpression';
  return node.type === 'Property' && writtenKey(node) === 'props' && parentOf(node).type === 'ObjectPattern';
}

const readers = new WeakMap<Module, boolean>();

function readsElements(module: Module): boolean {
  if (!readers.has(module)) readers.set(module, module.nodes.some(isPropsOfElement));
  return readers.get(module)!;
}

function mayMergeIntoChild(component: FunctionNode): boolean {
  return /\basChild\b|<Slot\b/.test(moduleOf(component).text.slice(component.start, component.end));
}

function cached<Key, Result>(cache: Map<Key, Result>, key: Key, workOut: () => Result): Result {
  if (!cache.has(key)) cache.set(key, workOut());
  return cache.get(key)!;
}

/** Its results are cached, so make a new one after a file changes. */
export class OwnComponents {
  /** A count of queries. A caller compares it before and after, to learn whether a result depends on this class. */
  questions = 0;
  readonly #analysis: Analysis;
  readonly #clones: readonly Node[];
  readonly #components = new Map<object, FunctionNode | undefined>();
  readonly #callers = new Map<FunctionNode, Callers & { byProp: Map<string, AllGiven> }>();
  readonly #passedOn = new Map<FunctionNode, Map<string, boolean>>();
  readonly #byCloning = new Map<string, Given[]>();

  /** `clones` are the props that the app gives to `cloneElement`. Any component may get those. */
  constructor(analysis: Analysis, clones: readonly Node[]) {
    this.#analysis = analysis;
    this.#clones = clones;
  }

  given(component: FunctionNode, prop: string): AllGiven {
    this.questions++;
    const { elements, isComplete, byProp } = cached(this.#callers, component, () => ({
      ...callersOf(this.#analysis.sources, component),
      byProp: new Map(),
    }));
    return cached(byProp, prop, () => {
      const cloned = cached(this.#byCloning, prop, () => this.#clones.flatMap((node) => this.#inClone(node, prop)));
      return { given: [...elements.flatMap((element) => this.#onElement(element, prop)), ...cloned], isComplete };
    });
  }

  /**
   * Whether a prop on this tag may reach Sheer in a spread. If it cannot, the component reads it by name or
   * drops it, and it counts only where the component uses it.
   */
  maySpread(tag: Node, prop: string): boolean {
    if (isTag(tag)) return false;
    this.questions++;
    const component = this.#componentAt(tag);
    if (!component || this.#mayBeRead(parentOf(tag))) return true;
    const answers = cached(this.#passedOn, component, () => new Map<string, boolean>());
    if (!answers.has(prop)) {
      // Guards against a component that renders itself.
      answers.set(prop, true);
      const [props] = component.params;
      answers.set(prop, readsArguments(component) || (!!props && this.#spreadsFrom(props, prop)));
    }
    return answers.get(prop)!;
  }

  #componentAt(tag: Node): FunctionNode | undefined {
    if (isTag(tag)) return undefined;
    return cached(this.#components, bindingOf(tag) ?? tag, () => componentAt(this.#analysis.sources, tag));
  }

  /** Whether an element is given to a component of the app that may read its props. */
  #mayBeRead(opening: Node): boolean {
    let holder = parentOf(opening).parent;
    while (holder && holder.type !== 'JSXElement') holder = holder.parent;
    const parent = holder && this.#componentAt(holder.openingElement.name);
    return !!parent && readsElements(moduleOf(parent));
  }

  /** The element that merges its props into this one: a Slot, a parent with `asChild` or one that wraps such, or one with it as `render`. */
  #slotAround(opening: JSXOpeningElement): JSXOpeningElement | undefined {
    const holder = holderOf(parentOf(opening));
    if (holder.type === 'JSXAttribute')
      return writtenKey(holder) === 'render' ? (parentOf(holder) as JSXOpeningElement) : undefined;
    if (holder.type !== 'JSXElement') return undefined;
    const { attributes, name } = holder.openingElement;
    const parent = this.#componentAt(name);
    const isSlot = parent ? mayMergeIntoChild(parent) : name.type === 'JSXIdentifier' && name.name === 'Slot';
    return isSlot || attributes.some((one) => writtenKey(one) === 'asChild') ? holder.openingElement : undefined;
  }

  /** As `maySpread`, for a pattern that is given the props. */
  #spreadsFrom(pattern: Node, prop: string): boolean {
    if (pattern.type === 'AssignmentPattern') return this.#spreadsFrom(pattern.left, prop);
    if (pattern.type === 'ObjectPattern') {
      const rest = pattern.properties.at(-1);
      const isTaken = pattern.properties.some((property) => writtenKey(property) === prop);
      return !isTaken && rest?.type === 'RestElement' && this.#spreadsFrom(rest.argument, prop);
    }
    const references = bindingOf(pattern)?.references;
    return (
      references?.some((reference) => {
        const node = outermost(reference);
        const parent = parentOf(node);
        if (parent.type === 'JSXSpreadAttribute') return this.maySpread(tagOfAttribute(parent), prop);
        if (parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern')
          return this.#spreadsFrom(parent.id, prop);
        return parent.type !== 'MemberExpression' && parent.type !== 'JSXMemberExpression';
      }) ?? true
    );
  }

  #onElement(element: JSXOpeningElement, prop: string): Given[] {
    const slot = this.#slotAround(element);
    const given = slot ? this.#onElement(slot, prop) : [];
    if (prop === 'children' && !element.selfClosing) given.push({ node: element, values: unknown });
    // The last attribute of a name overrides all before it.
    for (const node of element.attributes.toReversed()) {
      if (node.type === 'JSXSpreadAttribute')
        given.push({ node, values: this.#analysis.evaluateMember(node.argument, prop) });
      else if (writtenKey(node) === prop) return [...given, { node, values: this.#analysis.evaluate(node) }];
    }
    return given;
  }

  /**
   * An unknown value counts only under an explicit key. Otherwise one `cloneElement(child, props)` would make every
   * prop of the app unknown.
   */
  #inClone(props: Node, prop: string): Given[] {
    const node = unwrap(props);
    const entries: readonly Node[] | false =
      node.type === 'ObjectExpression' ? node.properties : node.type === 'JSXOpeningElement' && node.attributes;
    if (entries)
      return entries.flatMap((entry) => {
        if (entry.type === 'SpreadElement' || entry.type === 'JSXSpreadAttribute')
          return this.#inClone(entry.argument, prop);
        const value = entry.type === 'Property' ? entry.value : entry;
        return writtenKey(entry) === prop ? { node: entry, values: this.#analysis.evaluate(value) } : [];
      });
    const isKnown = (value: Value): boolean => !isUnknown(value) || 'prop' in value;
    return [{ node, values: this.#analysis.evaluateMember(node, prop).filter(isKnown) }];
  }
}
