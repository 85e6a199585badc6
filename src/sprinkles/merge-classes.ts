import { cacheOf, step } from './cache.js';
import { bracketToken, parseClass, restateToken, type ClassParts } from './class-names.js';
import { conditions } from './conditions.js';
import { componentProps, styleProps } from './property-index.css.js';

interface Atom extends ClassParts {
  /** Classes of different families never compete. */
  family: string;
  /** The parts of the family that it sets; empty where the family is one property. */
  sides: string;
}

/** A bracketed shorthand whose value must be copied to the variable of a longhand. */
export type Carry = [shorthand: Atom, longhand: Atom, longhandStem: string];

export interface MergedClasses {
  className: string;
  carries: Carry[];
}

function readAtom(name: string): Atom | undefined {
  const parts = parseClass(name);
  if (!parts) return undefined;
  const { property } = parts;
  const isStyleProp = Object.hasOwn(styleProps, property);
  const ours = isStyleProp || componentProps.includes(property) || /^([A-Z]\w*_|gap\d+$)/.test(property);
  const [family = '', sides = ''] = ((isStyleProp && styleProps[property]) || `_${property}`).split(' ');
  return ours ? { ...parts, family, sides } : undefined;
}

/** Each class of a list, with its meaning if it is ours. Of two for one thing, the later stays. */
function readList(list: string): [string, Atom | undefined][] {
  const classes = new Map<string, [string, Atom | undefined]>();
  for (const name of list.match(/\S+/g) ?? []) {
    const atom = readAtom(name);
    classes.set(atom && atom.token !== restateToken ? ` ${atom.stem}` : name, [name, atom]);
  }
  return [...classes.values()];
}

function atomsOf(classes: [string, Atom | undefined][]): Atom[] {
  return classes.flatMap(([, atom]) => atom ?? []);
}

/** Whether `outer` is a shorthand that includes `inner`. */
function isShorthandOf(outer: Atom, inner: Atom): boolean {
  return (
    outer.family === inner.family &&
    outer.sides.length > inner.sides.length &&
    inner.sides
      .toLowerCase()
      .split('')
      .every((side) => outer.sides.includes(side))
  );
}

function covers(outer: Atom, inner: Atom): boolean {
  return outer.property === inner.property || isShorthandOf(outer, inner);
}

/** Whether the two are a physical and a logical side, which are one side in some writing direction. */
function crosses(physical: Atom, logical: Atom): boolean {
  return physical.family === logical.family && /^[lr][LR]$/.test(physical.sides + logical.sides);
}

/** A width holds from there up. A state holds for itself alone. */
function reaches(strong: Atom, weak: Atom): boolean {
  return weak.rank < conditions.indexOf('hover') ? strong.rank <= weak.rank : strong.rank === weak.rank;
}

function merge(weakList: string, strongList: string): MergedClasses {
  const strongClasses = readList(strongList);
  const strong = atomsOf(strongClasses);
  const loses = (weak: Atom): boolean =>
    strong.some(
      (atom) => reaches(atom, weak) && (covers(atom, weak) || (weak.token === restateToken && crosses(weak, atom))),
    );
  const kept = readList(weakList).filter(([, atom]) => !atom || !loses(atom));

  // A weaker class that is left may still stand later in the stylesheet than a stronger one.
  const added: string[] = [];
  const carries: Carry[] = [];
  for (const weak of atomsOf(kept)) {
    for (const atom of strong) {
      if (crosses(atom, weak)) added.push(`${atom.stem}-${restateToken}`);
      if (!isShorthandOf(atom, weak)) continue;
      if (strong.some((nearer) => isShorthandOf(atom, nearer) && covers(nearer, weak) && nearer.rank <= atom.rank))
        continue;
      const stem = atom.stem.replace(atom.property, weak.property);
      added.push(`${stem}-${atom.token}`);
      if (atom.token === bracketToken) carries.push([atom, weak, stem]);
    }
  }
  const names = [...kept, ...strongClasses].map(([name]) => name);
  return { className: [...new Set([...names, ...added])].join(' '), carries };
}

/** Joins two class lists so that the second wins wherever both set one thing. */
export function mergeClasses(weak: string, strong: string): MergedClasses {
  return (step(step(cacheOf<MergedClasses>(merge), weak), strong).result ??= merge(weak, strong));
}

function rivals(list: string, against: string): string {
  const families = new Set(atomsOf(readList(against)).map((atom) => atom.family));
  return readList(list)
    .flatMap(([name, atom]) => (atom && families.has(atom.family) ? name : []))
    .join(' ');
}

/** The classes of `list` that compete with any in `against`. */
export function rivalClasses(list: string, against: string): string {
  return (step(step(cacheOf<string>(rivals), list), against).result ??= rivals(list, against));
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
