// An atom is one atomic class, such as `sh-t_padding-large`. This file parses one, and says whether two conflict.
import { parseClass, type ClassParts } from './class-names.js';
import { componentProps, families, widthPrefixes, type Family } from './table/index.css.js';

/**
 * The family of each style prop. A family is the props that can set the same CSS property, such as `padding` and
 * `paddingTop`.
 */
export const familyByProp: ReadonlyMap<string, Family> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ families.flatMap((family) => Object.keys(family).map((name) => [name, family] as const)),
);

export interface Atom extends ClassParts {
  name: string;
  /** Classes of different families never conflict. */
  family: Family | string;
  /** The letters of the longhands that it sets, as `Family` describes them. */
  longhands: string;
}

const variantOrGap = /^([A-Z]\w*_|gap\d+$)/;

export function readAtom(name: string): Atom {
  const parts = parseClass(name);
  const property = parts?.property ?? '';
  const family = familyByProp.get(property);
  if (parts && (family || componentProps.includes(property) || variantOrGap.test(property))) {
    return { ...parts, name, family: family ?? property, longhands: family?.[property] ?? '' };
  }
  // A class that is not Sheer's is a family of its own, so it conflicts only with itself.
  const own = ` ${name}`;
  return { stem: own, property: own, prefix: '', token: '', name, family: own, longhands: '' };
}

/**
 * Whether the condition of `strong` replaces that of `weak`. A breakpoint replaces itself and every wider one. Any
 * other condition replaces only itself.
 */
export function reaches(strong: Atom, weak: Atom): boolean {
  const from = widthPrefixes.indexOf(strong.prefix);
  return strong.prefix === weak.prefix || (from >= 0 && from < widthPrefixes.indexOf(weak.prefix));
}

// The comparisons below are between classes of one family.

export function isShorthandOf(outer: Atom, inner: Atom): boolean {
  return (
    outer.property !== inner.property &&
    inner.longhands
      .toLowerCase()
      .split('')
      .every((longhand) => outer.longhands.includes(longhand))
  );
}

export function covers(outer: Atom, inner: Atom): boolean {
  return outer.property === inner.property || isShorthandOf(outer, inner);
}

/**
 * Whether the two are a physical and a logical side that can be the same side, as `paddingLeft` and
 * `paddingInlineStart` are.
 */
export function crosses(physical: Atom, logical: Atom): boolean {
  return physical.longhands.length === 1 && logical.longhands.includes(physical.longhands.toUpperCase());
}
