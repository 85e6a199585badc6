// Sheer's own selectors as data, with only the detail that pruning needs.
import selectorParser from 'postcss-selector-parser';
import { createRecent } from './recent.js';

/** A simple selector or a combinator. The `text` of a selector's pieces, joined, is the selector. */
export type Piece = { readonly text: string } & (
  | { readonly kind: 'class'; readonly name: string }
  /** `[class*=<part>]` */
  | { readonly kind: 'classPart'; readonly part: string }
  /** `:is`, `:where`, `:has` or `:not` */
  | { readonly kind: 'list'; readonly name: string; readonly selectors: readonly Selector[] }
  | { readonly kind: 'combinator' | 'other' }
);

export type Selector = readonly Piece[];

const takingLists = new Set([':is', ':where', ':has', ':not']);

export const printSelector = (selector: Selector): string => selector.map(({ text }) => text).join('');

function pieceOf(node: selectorParser.Node): Piece {
  if (node.type === 'pseudo' && takingLists.has(node.value)) {
    const selectors = node.nodes.map(({ nodes }) => nodes.map(pieceOf));
    return {
      kind: 'list',
      name: node.value,
      selectors,
      text: `${node.value}(${selectors.map(printSelector).join(',')})`,
    };
  }
  if (node.type === 'combinator') return { kind: 'combinator', text: node.value };
  const text = String(node).trim();
  if (node.type === 'class') return { kind: 'class', name: node.value, text };
  if (node.type === 'attribute' && node.attribute === 'class' && node.operator === '*=')
    return { kind: 'classPart', part: node.value!, text };
  return { kind: 'other', text };
}

const parser = selectorParser();
const parsed = createRecent<Selector>();

/** It takes one selector, and no list. */
export function parseSelector(text: string): Selector {
  return parsed(text, () => parser.astSync(text).first.nodes.map(pieceOf));
}

/** Every piece, also those inside others. */
export function piecesIn(selector: Selector): Piece[] {
  return selector.flatMap((piece) => (piece.kind === 'list' ? [piece, ...piece.selectors.flatMap(piecesIn)] : piece));
}

export function classesIn(selector: string): string[] {
  return piecesIn(parseSelector(selector)).flatMap((piece) => (piece.kind === 'class' ? piece.name : []));
}
