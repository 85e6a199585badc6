// Removes the selectors that can match nothing, because they need a class that no element of the app can have.
import { mapSelectors, type Rules } from './rules.js';
import { parseSelector, type Selector } from './selectors.js';

export interface PossibleClasses {
  has(name: string): boolean;
  /** Whether some class may have this text in it, for `[class*=…]`. */
  hasPart(text: string): boolean;
}

/**
 * The selector without what cannot match, or `undefined` if that is all of it. Its specificity changes only where it
 * has none.
 */
function prune(selector: Selector, possible: PossibleClasses, isWeightless: boolean): string | undefined {
  let kept = '';
  let startsCompound = true;
  for (const piece of selector) {
    if (piece.kind === 'class' && piece.name.startsWith('sh-') && !possible.has(piece.name)) return undefined;
    if (piece.kind === 'classPart' && !possible.hasPart(piece.part)) return undefined;
    let { text } = piece;
    if (piece.kind === 'list') {
      const canShrink = isWeightless || piece.name === ':where';
      const left = piece.selectors.map((inner) => prune(inner, possible, canShrink)).filter(Boolean);
      if (!left.length && piece.name !== ':not') return undefined;
      if (canShrink) text = `${piece.name}(${left.join(',')})`;
      const matchesAll = text === ':not()' || text === ':where(*)';
      if (matchesAll) text = startsCompound ? '*' : '';
    }
    kept += text;
    startsCompound = piece.kind === 'combinator';
  }
  return kept;
}

export function pruneSelectors(rules: Rules, possible: PossibleClasses): Rules {
  return mapSelectors(rules, (selector) => {
    const left = prune(parseSelector(selector), possible, false);
    return left ? [left] : [];
  });
}
