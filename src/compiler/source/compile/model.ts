// Builds real React elements from a use, for any case. That includes the children that the components look at, such as
// those of a Stack with a spacing array.
import type { JSXElement, Node } from 'oxc-parser';
import { createElement, type ElementType, type ReactNode } from 'react';
import { refIsProp } from '../../../slot/merge-into.js';
import { outOfFlow } from '../../../sprinkles/table/out-of-flow.js';
import type { AnyProps } from '../../../sprinkles/types.js';
import type { Analysis } from '../analysis/analysis.js';
import { elementsIn, isPrimitive, itemsOf } from '../analysis/branches.js';
import { moduleOf } from '../analysis/module.js';
import { unwrap } from '../analysis/syntax.js';
import { chainOf, type Chain } from './chain.js';
import { isForeign, isOpaque } from './element-type.js';
import { elementTypeOf } from './resolve-type.js';
import { Inputs, type Build } from './inputs.js';
import { attributeOf, attributesOf, childrenOf, hasSpread, nameOf, stylesIn } from './jsx.js';
import { bailOut } from './bailout.js';
import { affectsFlow, readProp, type Prop } from './props.js';

/** A chain that becomes one plain element: the use itself, or a child of its spacing array. */
export interface Member {
  chain: Chain;
  sampled: Map<string, Prop>;
  /** The tags that it may render, with `*` for any non-Sheer component. */
  tags: Set<string>;
  /** The name of the non-Sheer component that it renders, if any. */
  component?: Node;
  /** The code of its lone child, if that may turn out to be a function. */
  mayCall?: string;
  /** The stand-in for its children. There is none if a spacing array reads them. */
  content?: unknown;
}

/** A ref travels under this name, since React 18 keeps a real one out of the props. */
export const refName = 'sheer ref';

/** The type of what a function child gives. Its props are those that the function got. */
export const Called = (): null => null;
const functionChild = (given: AnyProps): ReactNode => createElement(Called, given);

export const Foreign = (): null => null;
const someText = '\0text';

export class Model {
  readonly inputs: Inputs = new Inputs();
  /** An element's key is its index here, which is how it is known again after the runtime has cloned it. */
  readonly members: Member[] = [];
  /** Groups of members that alternate in one position, such as the two sides of a `? :`. */
  readonly alternatives: Member[][] = [];
  readonly build: Build;
  readonly #analysis: Analysis;

  constructor(analysis: Analysis, element: JSXElement) {
    this.#analysis = analysis;
    this.build = this.#member(element);
  }

  #member(element: JSXElement): Build {
    if (this.members.length && attributeOf(element, 'key')) bailOut('it has a spacing array, and a child with a key');
    const member: Member = { chain: chainOf(this.#analysis, element), sampled: new Map(), tags: new Set() };
    return this.#link(member, 0, String(this.members.push(member) - 1));
  }

  #link(member: Member, index: number, key?: string): Build {
    const { chain } = member;
    const { element, elementType } = chain.links[index]!;
    const isTagOrSheer = elementType.kind === 'tag' || elementType.kind === 'sheer';
    // Before React 19 an element holds its type's default props, which would take part in the merge.
    if (!isTagOrSheer && !(isForeign(elementType) && refIsProp))
      bailOut('it merges into a component that is not known at build time');
    if (elementType.kind !== 'sheer' && hasSpread(element))
      bailOut('it has a spacing array, and a child with spread props');
    if (index && attributeOf(element, 'key')) bailOut('the element that it merges into has a key');
    const type = isTagOrSheer ? elementType.id : this.#component(member, element.openingElement.name);

    const props = new Map<string, Build>();
    for (const attribute of element.openingElement.attributes) {
      if (attribute.type === 'JSXSpreadAttribute') {
        for (const [name, value] of stylesIn(this.#analysis, attribute.argument)!) props.set(name, () => value);
        continue;
      }
      const name = nameOf(attribute);
      if (attribute !== attributeOf(element, name)) bailOut(`it has "${name}" twice`);
      // The JSX compilers of Emotion and styled-jsx treat these as their own.
      if (/^(css|jsx|__.*)$/.test(name)) bailOut(`its "${name}" may be meant for another compiler`);
      if (name === 'as' && elementType.kind === 'sheer' && isForeign(chain.end)) {
        this.#component(member, unwrap(attribute.value!));
        props.set(name, () => Foreign);
      } else if (name === 'render' && elementType.kind === 'sheer') props.set(name, this.#link(member, index + 1));
      else if (name !== 'key') {
        const prop = readProp(this.#analysis, this.inputs, chain, elementType, attribute);
        if (prop.sampled) member.sampled.set(name, prop);
        props.set(name === 'ref' ? refName : name, prop.build);
      }
    }
    if (index < chain.links.length - 1 && !props.has('render')) props.set('children', this.#link(member, index + 1));
    else if (element === chain.owner && chain.content.length) props.set('children', this.#content(member));

    return (chosen) => {
      const given: AnyProps = key === undefined ? {} : { key };
      for (const [name, build] of props) given[name] = build(chosen);
      return createElement(type as ElementType, given);
    };
  }

  #component(member: Member, name: Node): unknown {
    const { isSpaced, addsContent } = member.chain;
    if (isSpaced || addsContent) bailOut('it arranges the children of another component');
    const isTag = /^([A-Z][\w$]*|[\w$]+(\.[\w$]+)+)$/.test(moduleOf(name).text.slice(name.start, name.end));
    member.component = isTag ? name : bailOut('its "as" cannot be written as a JSX tag');
    return Foreign;
  }

  #content(member: Member): Build {
    const { content, isSpaced, looksForElement, addsContent, links, end, owner } = member.chain;
    const isPlain = (child: Node): boolean => isPrimitive(this.#analysis, child);
    if (looksForElement && !content.every((child) => !addsContent && isPlain(child)))
      bailOut('its styles depend on whether its children are text');
    if (content.some(({ type }) => type === 'JSXSpreadChild')) bailOut('it has spread children');
    const isBlank = (child: Node): boolean => child.type === 'JSXText' && /^\s*[\r\n]\s*$/.test(child.value);
    if (content.some(isBlank)) bailOut('it has white space that JSX compilers read differently');
    if (isSpaced) {
      if (addsContent) bailOut('it has a spacing array, and adds a child of its own');
      const children = content.map((child) => this.#spacedChild(child));
      return (chosen) => children.map((build) => build(chosen));
    }

    const standIn = (member.content = content.length > 1 ? [someText] : someText);
    const node = unwrap(content[0]!);
    if (
      content.length > 1 ||
      node.type.startsWith('JSX') ||
      links.every(({ elementType }) => elementType.kind !== 'sheer')
    )
      return () => standIn;
    if (isForeign(end)) {
      // The runtime would drop a child that is `undefined`.
      const isDefined = this.#analysis
        .evaluate(node)
        .every(
          (one) => /^(text|number|function)$/.test(one.kind) || (one.kind === 'literal' && one.value !== undefined),
        );
      if (!isDefined && elementTypeOf(this.#analysis, owner).kind === 'sheer')
        bailOut('it passes another component a child that may be undefined');
      return () => standIn;
    }
    const branches = elementsIn(this.#analysis, node);
    if (branches.every((branch) => branch.type.startsWith('JSX') || itemsOf(branch))) return () => standIn;

    const isFunction = this.#analysis.evaluate(node).some(({ kind }) => kind === 'function');
    // In a conditional, the child could switch between a function and content. Compiled, that would remount the
    // element.
    if (addsContent || isFunction || branches[0] !== node) bailOut('its child may be a render function');
    const code = (member.mayCall = this.inputs.add(node));
    const options = [
      [`typeof ${code} === "function"`, functionChild],
      [`typeof ${code} !== "function"`, standIn],
    ] as const;
    return this.inputs.vary({ options });
  }

  /** Builds one child of a spacing array. `alternatives` collects the members that its branches render. */
  #spacedChild(child: Node, alternatives: Member[] = this.alternatives[this.alternatives.push([]) - 1]!): Build {
    const node = unwrap(child);
    if (isPrimitive(this.#analysis, node)) return () => someText;
    if (node.type === 'JSXElement') {
      const first = this.members.length;
      const build = this.#spacedElement(node);
      alternatives.push(...this.members.slice(first, first + 1));
      return build;
    }
    const [test, ...sides] =
      node.type === 'ConditionalExpression'
        ? [node.test, node.consequent, node.alternate]
        : node.type === 'LogicalExpression' && node.operator === '&&'
          ? [node.left, node.right]
          : [];
    if (!test) bailOut('it has a spacing array, and children that cannot be counted at build time');
    const option = this.inputs.either(unwrap(test), 0, 1);
    const builds = sides.map((side) => this.#spacedChild(side, alternatives));
    return (chosen) => builds[option(chosen) as number]?.(chosen) ?? someText;
  }

  #spacedElement(element: JSXElement): Build {
    const elementType = elementTypeOf(this.#analysis, element);
    if (elementType.kind === 'tag' || (elementType.kind === 'sheer' && !isOpaque(elementType)))
      return this.#member(element);

    // This child is not compiled, so none of its props may affect how the array counts it.
    const isCountable =
      elementType.kind === 'sheer' &&
      !elementType.definition.tagFor &&
      childrenOf(element).every(({ type }) => type === 'JSXElement');
    const matters = (name: string): boolean =>
      affectsFlow(name) || name in outOfFlow.attributes || (isCountable && /^(as|asChild|render|children)$/.test(name));
    if (
      !(isForeign(elementType) || isCountable) ||
      hasSpread(element) ||
      attributesOf(element).map(nameOf).some(matters)
    )
      bailOut('it has a spacing array, and a child that is not known at build time');
    return () => createElement((isCountable ? elementType.id : Foreign) as ElementType);
  }
}
