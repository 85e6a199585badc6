import { covers, crosses, isShorthandOf, reaches, readAtom, type Atom } from './atom.js';
import { cached } from './cache.js';
import { bracketToken, pendingMark, classStem, restateToken } from './class-names.js';

/** A bracketed shorthand whose value must be copied to a longhand's variable, as from `padding` to `paddingTop`. */
export type Carry = [shorthand: Atom, longhand: Atom, longhandStem: string];

export interface MergedClasses {
  className: string;
  carries: Carry[];
}

function parseList(list: string): Atom[] {
  const atoms = new Map<string, Atom>();
  for (const name of list.match(/\S+/g) ?? []) {
    const atom = cached(readAtom, name);
    atoms.set(atom.token === restateToken ? name : atom.stem, atom);
  }
  return [...atoms.values()];
}

/** Parses a class list. Of two classes for the same property and condition, the later stays. */
function readList(list: string): readonly Atom[] {
  // `className={true}` does not crash React, so it must not crash us.
  return cached(parseList, `${list}`);
}

function namesOf(atoms: readonly Atom[]): string {
  return atoms.map(({ name }) => name).join(' ');
}

function beats(strong: Atom, weak: Atom): boolean {
  return reaches(strong, weak) && (covers(strong, weak) || (weak.token === restateToken && crosses(weak, strong)));
}

function merge(weakList: string, strongList: string): MergedClasses {
  const strong = readList(strongList);
  const overriding = readList(weakList).filter(({ name }) => strong.some((atom) => atom.name === pendingMark + name));
  if (overriding.length) {
    const rest = strong.filter((atom) => !overriding.some(({ name }) => atom.name === pendingMark + name));
    const outer = merge(weakList, namesOf(rest));
    const { className, carries } = merge(outer.className, namesOf(overriding));
    return { className, carries: [...outer.carries, ...carries] };
  }

  const kept: string[] = [];
  const added = new Set(strong.map((atom) => atom.name));
  const carries: Carry[] = [];

  for (const weak of readList(weakList)) {
    const conflicts = strong.filter((atom) => atom.family === weak.family);
    if (conflicts.some((atom) => beats(atom, weak))) continue;
    kept.push(weak.name);
    // A weaker class that is kept may come later in the stylesheet, and so win. A stronger class is added for what it
    // sets.
    for (const atom of conflicts) {
      if (crosses(atom, weak)) added.add(`${atom.stem}-${restateToken}`);
      const isOverruled = (nearer: Atom): boolean =>
        isShorthandOf(atom, nearer) && covers(nearer, weak) && (!nearer.prefix || reaches(nearer, atom));
      if (!isShorthandOf(atom, weak) || conflicts.some(isOverruled)) continue;
      const stem = classStem(weak.property, atom.prefix);
      added.add(`${stem}-${atom.token}`);
      if (atom.token === bracketToken) carries.push([atom, weak, stem]);
    }
  }
  return { className: [...kept, ...added].join(' '), carries };
}

/** Joins two class lists so that the second wins wherever both set one thing. */
export function mergeClasses(weak: string, strong: string): MergedClasses {
  return cached(merge, weak, strong);
}

function findConflicts(list: string, against: string): string {
  const others = readList(against);
  return namesOf(readList(list).filter((atom) => others.some((other) => other.family === atom.family)));
}

/** The classes of `list` that conflict with any in `against`. */
export function conflictingClasses(list: string, against: string): string {
  return cached(findConflicts, list, against);
}

/**
 * Joins class lists. Where two of Sheer's classes set one thing, the later wins and the earlier is
 * removed. Other classes are left alone.
 *
 * @example cx(sprinkles({ padding: 'large' }), compact && sprinkles({ padding: 'small' }), className)
 */
export function cx(...lists: (string | false | null | undefined)[]): string {
  return lists.reduce<string>((weak, strong) => (strong ? mergeClasses(weak, strong).className : weak), '');
}
