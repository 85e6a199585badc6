// The selectors of a project's condition, such as `&[data-busy], .loading > &`.
import selectorParser from 'postcss-selector-parser';

type Compound = selectorParser.Node[];

/** A selector's compounds, and the combinator after each but the last. */
interface Chain {
  compounds: Compound[];
  combinators: string[];
}

export interface ConditionSelectors {
  /** What the element must match, if the condition is about the element itself. */
  readonly own?: string;
  /** Otherwise its selectors, as the text on each side of the `&`. They have the specificity of the `&`. */
  readonly targets?: readonly (readonly [before: string, after: string])[];
}

const { isNesting, isPseudoElement } = selectorParser;

function chainOf(selector: selectorParser.Selector): Chain {
  const chain: Chain = { compounds: [[]], combinators: [] };
  for (const node of selector.nodes) {
    if (node.type === 'combinator') {
      chain.combinators.push(node.value);
      chain.compounds.push([]);
    } else chain.compounds.at(-1)!.push(node);
  }
  return chain;
}

function faultOf(selector: selectorParser.Selector): string | undefined {
  const nestings: selectorParser.Nesting[] = [];
  selector.walkNesting((node) => void nestings.push(node));
  if (nestings.length !== 1 || nestings[0]!.parent !== selector)
    return 'does not have just one "&" outside any brackets, which stands for the element';
  if (nestings[0]!.next()?.type === 'tag') return 'has a name right after its "&"';
  const { compounds, combinators } = chainOf(selector);
  const isWhole =
    compounds.every(({ length }) => length) && combinators.every((sign) => [' ', '>', '+', '~'].includes(sign));
  return isWhole ? undefined : 'has a combinator with nothing on one side';
}

/** Without its `&`. */
const printCompound = (compound: Compound): string =>
  compound.map((node) => (isNesting(node) ? '' : String(node).trim())).join('');

/** All but a pseudo-element is inside `:where`, so that the config's order alone decides who wins. */
function printWithoutSpecificity(compound: Compound): string {
  const at = compound.findIndex((node) => isPseudoElement(node));
  const end = at < 0 ? compound.length : at;
  const element = printCompound(compound.slice(0, end));
  return (element && `:where(${element})`) + printCompound(compound.slice(end));
}

function printChain({ compounds, combinators }: Chain, print: (compound: Compound) => string): string[] {
  return compounds.map((compound, index) => print(compound) + (combinators[index] ?? ''));
}

function targetOf(chain: Chain): [before: string, after: string] {
  const parts = printChain(chain, printWithoutSpecificity);
  const at = chain.compounds.findIndex((compound) => compound.some(isNesting));
  return [parts.slice(0, at).join(''), parts.slice(at).join('')];
}

function isAboutElement({ compounds }: Chain): boolean {
  const last = compounds.at(-1)!;
  return last.some(isNesting) && !last.some((node) => isPseudoElement(node));
}

/** The `fault` that it may return completes the sentence "A selector …". */
export function readSelectors(text: string): ConditionSelectors | { fault: string } {
  // The parser drops a last comma, which would make a browser drop the rule.
  if (text.endsWith(',')) return { fault: 'is empty' };
  let selectors: selectorParser.Selector[];
  try {
    selectors = selectorParser().astSync(text).nodes;
  } catch {
    return { fault: 'is not valid CSS' };
  }
  const fault = selectors.map(faultOf).find(Boolean);
  if (fault) return { fault };

  const chains = selectors.map(chainOf);
  if (!chains.every(isAboutElement)) return { targets: chains.map(targetOf) };
  return { own: chains.map((chain) => printChain(chain, (one) => printCompound(one) || '*').join('')).join(',') };
}
