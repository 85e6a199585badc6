export const kinds = {
  html: 'HTML',
  geometry: 'Geometry',
  style: 'Computed style',
  props: 'Props of a foreign component',
  tokens: 'Token value',
  result: 'Result of a scenario',
} as const;

export type Kind = keyof typeof kinds;

/** One way in which a program gives another result than it did on a release. */
export interface Difference {
  kind: Kind;
  /** A file, the name of a scenario, or the JSX of a generated program. */
  program: string;
  /** An element with its ancestors, as in `div.sh-Stack > p.sh-Text`, or a theme. */
  where: string;
  /** An attribute, a measure, a CSS property, a prop or a variable. */
  what: string;
  before: string;
  after: string;
  /** How the program was built and shown. */
  setting?: string;
}

export type Change = Pick<Difference, 'what' | 'before' | 'after'>;

export const absent = '(none)';

/** The keys whose values differ. */
export function changesBetween(before: Record<string, string>, after: Record<string, string>): Change[] {
  return Object.keys({ ...before, ...after })
    .filter((key) => before[key] !== after[key])
    .map((key) => ({ what: key, before: before[key] ?? absent, after: after[key] ?? absent }));
}

/** A package to compare: a release, or the working tree. */
export interface Side {
  name: string;
  /** Has the `package.json`, the built `dist` and `node_modules`. */
  folder: string;
}

/** The release, and what it is compared with. */
export type Pair<Item> = [before: Item, after: Item];
