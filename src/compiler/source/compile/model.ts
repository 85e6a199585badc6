// A use as React elements, for each case. It takes in every element that the run time reads along with it.
import type { JSXElement, Node } from 'oxc-parser';
import { createElement, type ElementType, type ReactNode } from 'react';
import { refIsProp } from '../../../slot/merge-into.js';
import type { AnyProps } from '../../../sprinkles/types.js';
import type { Analysis } from '../analysis/analysis.js';
import { moduleOf } from '../analysis/module.js';
import { unwrap } from '../analysis/syntax.js';
import { chainOf, headOf, isForeign, leave, type Chain } from './chain.js';
import { Inputs, Passed, type Argument, type Build } from './inputs.js';
import {
  attributeOf,
  attributesOf,
  branchesOf,
  hasSpread,
  isPrimitive,
  itemsOf,
  nameOf,
  childrenOf,
  stylesIn,
} from './jsx.js';
import { bearsOnFlow, orAbsent, readProp, type Prop } from './props.js';

/** A chain that becomes one element. */
export interface Member {
  chain: Chain;
  /** The code that reads its key. */
  key: string | undefined;
  sampled: Map<string, Prop>;
  /** The tags that it was seen to end as. */
  tags: Set<string>;
  /** Whether its child may turn out to be a function. */
  mayCall: boolean;
}

/** A ref travels under this name, since React 18 keeps a real one out of the props. */
export const refName = 'sheer ref';

/** The type of what a function child gives. Its props are `call`, the function, and `given`. */
export const Called = (): null => null;

/** The only prop of an element that stands for one that stays as it is written. */
export const keptName = 'sheer kept';

const Foreign = (): null => null;

export class Model {
  readonly inputs: Inputs = new Inputs();
  /** An element's key is its index here, which is how it is known again after the run time has cloned it. */
  readonly members: Member[] = [];
  /** Members that take turns in one place. */
  readonly rivals: Member[][] = [];
  /** What the strings and functions that stand in for children mean: an argument, or text as it is written. */
  readonly standIns: Map<unknown, Passed | string> = new Map();
  readonly build: Build;
  readonly #analysis: Analysis;

  constructor(analysis: Analysis, element: JSXElement) {
    this.#analysis = analysis;
    this.build = this.#member(element, this.inputs);
  }

  #member(element: JSXElement, inputs: Inputs): Build {
    const chain = chainOf(this.#analysis, element);
    const member: Member = { chain, key: undefined, sampled: new Map(), tags: new Set(), mayCall: false };
    const key = String(this.members.push(member) - 1);
    const build = this.#link(member, 0, inputs, key);

    // JSX evaluates a key last, after the children.
    const written = attributeOf(element, 'key');
    if (written && key !== '0') leave('a child of its spacing array has a key');
    if (written?.value?.type === 'Literal') member.key = this.#text(written.value);
    else if (written) member.key = `{${written.value ? inputs.add({ node: unwrap(written.value) }) : true}}`;
    return build;
  }

  #link(member: Member, index: number, inputs: Inputs, key?: string): Build {
    const { chain } = member;
    const { element, head } = chain.links[index]!;
    const isOurs = head.kind === 'tag' || head.kind === 'sheer';
    // Before React 19 an element holds its type's default props, which would take part in the merge.
    if (!isOurs && !(isForeign(head) && refIsProp)) leave('it hands its node to a component that is not known');
    if (head.kind !== 'sheer' && hasSpread(element)) leave('a child of its spacing array has a spread');
    const type = isOurs ? head.id : this.#component(chain, element.openingElement.name, inputs);
    if (index && attributeOf(element, 'key')) leave('the element that it hands its node to has a key');
    const next = (): Build => this.#link(member, index + 1, inputs);

    const props = new Map<string, Build>();
    for (const attribute of element.openingElement.attributes) {
      if (attribute.type === 'JSXSpreadAttribute') {
        inputs.add({ node: unwrap(attribute.argument) });
        for (const [name, value] of stylesIn(this.#analysis, attribute.argument)!) props.set(name, () => value);
        continue;
      }
      const name = nameOf(attribute);
      if (attribute !== attributeOf(element, name)) leave(`it has "${name}" twice`);
      // The JSX compilers of Emotion and styled-jsx treat these as their own.
      if (/^(css|jsx|__.*)$/.test(name)) leave(`its "${name}" may be meant for another compiler`);
      if (name === 'key') continue;
      if (name === 'as' && head.kind === 'sheer' && isForeign(chain.end)) {
        const component = this.#component(chain, unwrap(attribute.value!), inputs);
        props.set(name, () => component);
        continue;
      }
      const isTarget = name === 'render' && head.kind === 'sheer';
      const prop = isTarget ? { build: next() } : readProp(this.#analysis, inputs, chain, head, attribute);
      if ('sampled' in prop) member.sampled.set(name, prop);
      props.set(name === 'ref' ? refName : name, prop.build);
    }
    const handsToChild = index < chain.links.length - 1 && !props.has('render');
    const children = handsToChild ? [next()] : element === chain.owner ? this.#content(member, inputs) : [];

    return (options) => {
      const given: AnyProps = key === undefined ? {} : { key };
      for (const [name, build] of props) given[name] = build(options);
      return createElement(type as ElementType, given, ...children.map((build) => build(options) as ReactNode));
    };
  }

  /** A type that stands for the foreign component that a chain ends as. */
  #component({ isSpaced, addsContent }: Chain, node: Node, inputs: Inputs): unknown {
    if (isSpaced || addsContent || inputs !== this.inputs) leave('it arranges children for another component');
    const component = (): null => null;
    this.standIns.set(component, new Passed(inputs.add({ node })));
    return component;
  }

  #content(member: Member, inputs: Inputs): Build[] {
    const { content, isSpaced, looksForElement, addsContent, links, end, owner } = member.chain;
    const isPlain = (child: Node): boolean => isPrimitive(this.#analysis, child);
    if (looksForElement && !content.every((child) => !addsContent && isPlain(child)))
      leave('its look depends on which children it gets');

    return content.map((child): Build => {
      if (child.type === 'JSXSpreadChild') return leave('it has a spread');
      if (child.type === 'JSXText') {
        if (/[\r\n]/.test(child.value) && !child.value.trim()) leave('JSX compilers differ over its white space');
        const text = this.#standIn(this.#text(child));
        return () => text;
      }
      const node = unwrap(child);
      if (isSpaced) return this.#spacedChild(node, inputs);
      const passed = new Passed(inputs.add({ node }));
      const isContent = (branch: Node): boolean =>
        branch.type.startsWith('JSX') || isPlain(branch) || !!itemsOf(branch);
      if (isForeign(end) && content.length === 1) {
        if (node.type.startsWith('JSX') || headOf(this.#analysis, owner).kind !== 'sheer') return () => passed;
        return orAbsent(inputs, passed);
      }
      const mayCall = links.some(({ head }) => head.kind === 'sheer') && content.length === 1;
      if (!mayCall || branchesOf(node).every(isContent)) return () => passed;

      const isFunction = this.#analysis.evaluate(node).some(({ kind }) => kind === 'function');
      // A choice could change between a function and content, across which React keeps the node.
      const isChoice = branchesOf(node)[0] !== node;
      if (addsContent || isFunction || isChoice) leave('its child may be a function');
      member.mayCall = true;
      const call = (given: AnyProps): ReactNode => createElement<AnyProps>(Called, { call: passed, given });
      this.standIns.set(call, passed);
      return inputs.vary<unknown>([
        [`typeof ${passed.name} === "function"`, call],
        [`typeof ${passed.name} !== "function"`, passed],
      ]);
    });
  }

  #spacedChild(node: Node, inputs: Inputs): Build {
    if (node.type === 'JSXElement') return this.#spacedElement(node, inputs);
    const all = branchesOf(node);
    const elements = all.filter((branch) => branch.type === 'JSXElement');
    if (!all.every((branch) => branch.type === 'JSXElement' || isPrimitive(this.#analysis, branch)))
      leave('its spacing array has children that cannot be counted');

    const branches = new Map<Node, Argument[]>();
    const name = inputs.add({ node, branches });
    const text = this.#standIn(new Passed(name));
    const option = inputs.vary([
      ...elements.map((_, index) => [`${name}?.[0] === ${index}`, index] as const),
      [`!Array.isArray(${name})`, -1],
    ]);
    const rivals: Member[] = [];
    const builds = elements.map((element) => {
      const own = new Inputs(inputs.variables, name);
      const first = this.members.length;
      const build = this.#spacedElement(element, own);
      branches.set(element, own.list);
      rivals.push(...this.members.slice(first, first + 1));
      return build;
    });
    this.rivals.push(rivals);
    return (options) => builds[option(options)]?.(options) ?? text;
  }

  #spacedElement(element: JSXElement, inputs: Inputs): Build {
    const head = headOf(this.#analysis, element);
    const isField = head.kind === 'sheer' && head.definition.name === 'Field';
    if (head.kind === 'tag' || (head.kind === 'sheer' && !isField)) return this.#member(element, inputs);

    // It stays as it is written, so nothing that is written on it may matter to the array.
    const matters = (name: string): boolean =>
      bearsOnFlow(name) || (isField && /^(as|asChild|render|children)$/.test(name));
    const isPlainField = isField && childrenOf(element).every(({ type }) => type === 'JSXElement');
    if (!(isForeign(head) || isPlainField) || hasSpread(element) || attributesOf(element).map(nameOf).some(matters))
      leave('its spacing array has a child that is not known');
    const kept = new Passed(inputs.add({ node: element }));
    return () => createElement((isField ? head.id : Foreign) as ElementType, { [keptName]: kept });
  }

  #text(node: Node): string {
    return moduleOf(node).text.slice(node.start, node.end);
  }

  #standIn(meaning: Passed | string): string {
    const text = `\0sheer\0${this.standIns.size}`;
    this.standIns.set(text, meaning);
    return text;
  }
}
