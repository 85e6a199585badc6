// Takes out of selectors what can match nothing, because no element of the app can have a class that it asks for.
import { mapSelectors, scan, splitList } from './rules.js';

export interface PossibleClasses {
  has(name: string): boolean;
  /** Whether some class may have this text in it, for `[class*=…]`. */
  hasPart(text: string): boolean;
}

/** The parts of a selector that are in brackets, and the text around them. */
function piecesOf(selector: string): string[] {
  const cuts = [0];
  scan(selector, '()[]', (sign, at, depth) => depth || cuts.push(sign === '(' || sign === '[' ? at : at + 1));
  return cuts.map((start, index) => selector.slice(start, cuts[index + 1]));
}

/** The selector without what cannot match, or `undefined` if that is all of it. Its weight changes only where it has none. */
function prune(selector: string, possible: PossibleClasses, isWeightless: boolean): string | undefined {
  let kept = '';
  for (const piece of piecesOf(selector)) {
    const pseudoClass = piece[0] === '(' ? /:(where|is|has|not)$/.exec(kept)?.[1] : undefined;
    if (pseudoClass) {
      const canShrink = isWeightless || pseudoClass === 'where';
      const left = splitList(piece.slice(1, -1)).flatMap((inner) => prune(inner, possible, canShrink) ?? []);
      if (!left.length && pseudoClass !== 'not') return undefined;
      if (!canShrink) kept += piece;
      else if (left.length) kept += `(${left.join(',')})`;
      else kept = kept.slice(0, -':not'.length).replace(/(?<=^|[\s>+~])$/, '*');
      continue;
    }
    const part = /^\[class\*=([\w-]+)\]$/.exec(piece)?.[1];
    const classes = /^[([]/.test(piece) ? [] : (piece.match(/(?<=\.)sh-[\w-]+/g) ?? []);
    if ((part && !possible.hasPart(part)) || !classes.every((name) => possible.has(name))) return undefined;
    kept += piece;
  }
  return kept.replace(/(?<=[\w\])-]):where\(\*\)/g, '');
}

export function pruneSelectors(css: string, possible: PossibleClasses): string {
  return mapSelectors(css, (selector) => {
    const left = prune(selector, possible, false);
    return left ? [left] : [];
  });
}

/** Drops the keyframes that no rule names. */
export function pruneKeyframes(css: string, isNamedElsewhere: (name: string) => boolean): string {
  return css.replace(/^@keyframes ([\w-]+)\{.*\n/gm, (rule, name: string) =>
    isNamedElsewhere(name) || new RegExp(`[: ,]${name}(?![\\w{-])`).test(css) ? rule : '',
  );
}
