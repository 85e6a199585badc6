/*
 * Decides which uses are safe to compile. It starts from what each component returns, and goes down through the
 * children. A use is safe if both of these hold:
 *
 * 1. No other code can read or clone the element before React renders it. A non-Sheer parent could.
 * 2. React keeps or remounts its DOM node just as before. That depends on every element that can alternate with it in
 * the same position: see `canAlternate`.
 */
import type { JSXElement, Node } from 'oxc-parser';
import type { Analysis } from '../analysis/analysis.js';
import { elementsIn, itemsOf } from '../analysis/branches.js';
import { isOnlyRendered, isInList } from '../analysis/callers.js';
import { resultsOf } from '../analysis/calls.js';
import { readsOfProp } from '../analysis/prop-reads.js';
import { isComponent, type FunctionNode } from '../analysis/syntax.js';
import { chainOf, type Chain, type Link } from './chain.js';
import { canAlternate, compileUse, type CompiledUse } from './compile-use.js';
import { isForeign } from './element-type.js';
import { elementTypeOf } from './resolve-type.js';
import { attributeOf, childrenOf, hasSpread } from './jsx.js';
import { attempt, Bailout } from './bailout.js';

const mayBeRead = 'it is inside a component that may read or clone its children';
const sharesWithUnknown =
  'it alternates with an element that is not known at build time. Compiled, the two might share state';
const sharesWithOther = 'it alternates with another element. Compiled, the two would share state or lose it';

export class Plan {
  readonly compiledUses: Map<Node, CompiledUse> = new Map();
  /** Every JSX element that is replaced, including the inner links of a chain. */
  readonly compiledElements: Set<Node> = new Set();
  /** Why an element is not compiled. */
  readonly reasons: Map<Node, string> = new Map();
  /** Why nothing inside a node is compiled. */
  readonly blocked: Map<Node, string> = new Map();
  readonly #analysis: Analysis;
  readonly #onlyInLists: boolean;
  readonly #visited = new Set<Node>();
  /** Expressions such as `{children}` that have a position to themselves, where only React reads them. */
  readonly #onlyRendered = new Set<Node>();

  constructor(analysis: Analysis, onlyInLists: boolean) {
    this.#onlyInLists = onlyInLists;
    this.#analysis = analysis;
  }

  whySkipped(uses: readonly Node[]): string | undefined {
    if (!this.#onlyInLists || uses.some((use) => isInList(this.#analysis.sources, use))) return undefined;
    return 'it is not in a list, and this app compiles only its lists';
  }

  addFunction(fn: FunctionNode): void {
    if (this.#visited.has(fn) || !isComponent(fn) || fn.generator) return;
    this.#visited.add(fn);
    if (isOnlyRendered(this.#analysis.sources, fn)) this.addPlace(resultsOf(fn));
    else this.blocked.set(fn, 'its component is passed around as a value, so it may be called as a plain function');
  }

  /**
   * Plans one position in the tree, in which `expressions` may alternate. If a parent reads these elements, `reader` is
   * the reason not to compile them.
   */
  addPlace(expressions: readonly Node[], readerReason?: string): void {
    const branches = expressions.flatMap((expression) => elementsIn(this.#analysis, expression));
    const [only] = branches;
    if (only && branches.length === 1 && this.#isFragment(only))
      return this.#addChildren(childrenOf(only as JSXElement), readerReason);

    // React may match the items of a fragment or an array with those of another, so all of them count as alternatives.
    const all = branches.flatMap((branch) => this.#flatten(branch));
    const links = all.flatMap((element) =>
      element.type === 'JSXElement' ? { element, elementType: elementTypeOf(this.#analysis, element) } : [],
    );
    if (links.length < all.length || links.some(({ elementType }) => elementType.kind === 'unknown')) {
      if (all.length > 1) return this.#block(all, sharesWithUnknown);
      if (!readerReason) this.#onlyRendered.add(all[0]!);
    }

    const groups = new Map<unknown, Link[]>();
    for (const link of links) groups.set(link.elementType.id, [...(groups.get(link.elementType.id) ?? []), link]);
    this.#compileGroups([...groups.values()], readerReason);
    for (const group of groups.values()) this.#addContent(group, readerReason);
  }

  #isFragment(node: Node): boolean {
    if (node.type !== 'JSXElement') return node.type === 'JSXFragment';
    return (
      elementTypeOf(this.#analysis, node).id === 'react Fragment' && !hasSpread(node) && !attributeOf(node, 'children')
    );
  }

  #flatten(node: Node): Node[] {
    const items = this.#isFragment(node) ? childrenOf(node as JSXElement) : itemsOf(node);
    return items?.flatMap((item) => elementsIn(this.#analysis, item)).flatMap((item) => this.#flatten(item)) ?? [node];
  }

  #hasKey(child: Node): boolean {
    return elementsIn(this.#analysis, child).some(
      (branch) => branch.type === 'JSXElement' && (attributeOf(branch, 'key') || hasSpread(branch)),
    );
  }

  /** Each child has its own position, except that a key can move an element to a sibling's. */
  #addChildren(children: readonly Node[], readerReason?: string): void {
    const isUnknown = (branch: Node): boolean => !branch.type.startsWith('JSX') && !itemsOf(branch);
    const hasKeys = children.some((child) => this.#hasKey(child));
    const movable = children.filter(
      (child) => hasKeys && (this.#hasKey(child) || elementsIn(this.#analysis, child).some(isUnknown)),
    );
    if (hasKeys) this.addPlace(movable, readerReason);
    for (const child of children) if (!movable.includes(child)) this.addPlace([child], readerReason);
  }

  #block(nodes: readonly Node[], reason: string): void {
    for (const node of nodes) this.blocked.set(node, reason);
  }

  /**
   * The uses of one component in one position share a DOM node. To keep that, either all of them are compiled or none.
   */
  #compileGroup(group: readonly Link[], readerReason: string | undefined): CompiledUse[][] {
    const refusal = this.whySkipped(group.map(({ element }) => element)) ?? readerReason;
    const results = group.map(({ element }) =>
      refusal ? new Bailout(refusal) : attempt(() => compileUse(this.#analysis, element)),
    );
    const compiledUses = results.filter((result): result is CompiledUse[] => !(result instanceof Bailout));
    const uses = compiledUses.map(([use]) => use!.member);
    if (compiledUses.length === group.length && uses.every((use) => canAlternate(use, uses[0]!))) return compiledUses;
    group.forEach(({ element }, index) => {
      const result = results[index];
      this.reasons.set(element, result instanceof Bailout ? result.message : sharesWithOther);
    });
    return [];
  }

  #compileGroups(groups: readonly Link[][], readerReason: string | undefined): void {
    const tags = groups
      .map(([link]) => link!.elementType)
      .flatMap((elementType) => (elementType.kind === 'tag' ? elementType.id : isForeign(elementType) ? '*' : []));
    const taken: CompiledUse[][] = [];
    for (const group of groups) {
      if (group[0]!.elementType.kind !== 'sheer' || this.compiledElements.has(group[0]!.element)) continue;
      const compiledUses = this.#compileGroup(group, readerReason);
      const clashes = ([use]: CompiledUse[]): boolean =>
        tags.some((tag) => use!.member.tags.has(tag)) ||
        taken.some(([other]) => !canAlternate(use!.member, other!.member));
      if (compiledUses.some(clashes)) for (const { element } of group) this.reasons.set(element, sharesWithOther);
      else taken.push(...compiledUses);
    }
    for (const one of taken.flat()) {
      const { links } = one.member.chain;
      this.compiledUses.set(links[0]!.element, one);
      for (const { element } of links) this.compiledElements.add(element);
    }
  }

  /** Whether a component of the app only renders its children, in a position of their own, and never reads them. */
  #onlyRendersChildren(fn: FunctionNode): boolean {
    const reads = readsOfProp(fn, 'children');
    if (reads) this.addFunction(fn);
    return reads?.every((read) => this.#onlyRendered.has(read)) ?? false;
  }

  #isSeenOnlyByReact({ links, end, content }: Chain): boolean {
    if (end.kind !== 'function') return end.kind !== 'import' && end.kind !== 'unknown';
    const isPlain = !hasSpread(links.at(-1)!.element) && !content.some((child) => this.#hasKey(child));
    return isPlain && this.#onlyRendersChildren(end.id);
  }

  #addContent(group: readonly Link[], outerReaderReason: string | undefined): void {
    const elements = group.map(({ element }) => element);
    const results = elements.map((element) => attempt(() => chainOf(this.#analysis, element)));
    const chains = results.filter((result): result is Chain => !(result instanceof Bailout));
    if (chains.length < results.length) return this.#block(elements, mayBeRead);
    for (const { links } of chains)
      for (const { element } of links.slice(1))
        this.reasons.set(element, 'the component that merges into it is not compiled');

    if (!chains.every((chain) => this.#isSeenOnlyByReact(chain))) return this.#block(elements, mayBeRead);
    // An added icon or summary is one more alternative, and a spread on a tag may bring children.
    const hasMore = ({ addsContent, owner }: Chain): boolean => !!addsContent || hasSpread(owner);
    if (chains.length > 1 && chains.some(hasMore)) return this.#block(elements, sharesWithUnknown);

    const isRead = chains.some(({ isSpaced, looksForElement }) => isSpaced || looksForElement);
    // A parent that reads its children also looks through Suspense and the like.
    const inheritedReason = group[0]!.elementType.kind === 'container' ? outerReaderReason : undefined;
    const readerReason = isRead ? 'its parent reads its children, and is not compiled' : inheritedReason;
    if (chains.length === 1) this.#addChildren(chains[0]!.content, readerReason);
    else
      this.addPlace(
        chains.flatMap(({ content }) => content),
        readerReason,
      );
  }
}
