import { mergeStyles } from '../sprinkles/merge-styles.js';
import type { AnyProps, ResolvedStyles } from '../sprinkles/types.js';
import { mergeRefs, type GivenRef } from './merge-refs.js';

type Handler = (...args: unknown[]) => unknown;

export type MergedProps<Outer, Inner> = Omit<Outer, keyof Inner> & {
  [Key in keyof Inner]: Key extends keyof Outer ? Exclude<Inner[Key], undefined> | Outer[Key] : Inner[Key];
};

function mergeValues(key: string, outer: unknown, inner: unknown): unknown {
  if (!outer) return inner;
  if (key === 'ref') return inner ? mergeRefs(outer as GivenRef, inner as GivenRef) : outer;
  if (key === 'aria-describedby' || key === 'aria-labelledby') {
    return [...new Set(([outer, inner] as (string | null)[]).join(' ').match(/\S+/g))].join(' ');
  }
  if (typeof outer !== 'function' || !/^on[A-Z]/.test(key)) return inner;
  if (typeof inner !== 'function' || inner === outer) return outer;
  return (...args: unknown[]): unknown => {
    const result = (inner as Handler)(...args);
    (outer as Handler)(...args);
    return result;
  };
}

const isComputed = ({ className, style }: AnyProps | ResolvedStyles): boolean =>
  typeof className === 'function' || typeof style === 'function';

/** Some components, such as a router's NavLink, compute `className` and `style` from their state. */
function assignComputed(props: AnyProps, weak: ResolvedStyles, strong: AnyProps): void {
  for (const key of ['className', 'style'] as const) {
    const pair = [weak[key], strong[key]];
    const compute = (...args: unknown[]): unknown => {
      const [outer, inner] = pair.map((value) => (typeof value === 'function' ? (value as Handler)(...args) : value));
      return mergeStyles({ [key]: outer }, { [key]: inner })[key];
    };
    props[key] = pair.some((value) => typeof value === 'function') ? compute : compute();
  }
}

/** Merges two pairs of `className` and `style`, and writes the result into `props`. It leaves out an empty one. */
export function assignStyles(props: AnyProps, weak: ResolvedStyles, strong: AnyProps): void {
  if (isComputed(strong) || isComputed(weak)) return assignComputed(props, weak, strong);
  const { className, style } = strong.className || strong.style ? mergeStyles(weak, strong) : weak;
  if (className) props.className = className;
  if (style) props.style = style;
  else if (props.style) delete props.style;
}

/**
 * Merges two sets of props for one element. The inner ones win, but `undefined` erases nothing, and `null` erases no
 * handler or ref. Classes and styles merge, both handlers run (inner first), both refs get the node, and
 * `aria-describedby` and `aria-labelledby` are joined.
 */
export function mergeProps<Outer extends object, Inner extends object>(
  outer: Outer,
  inner: Inner,
): MergedProps<Outer, Inner>;
export function mergeProps(outer: AnyProps, inner: AnyProps): AnyProps {
  const props: AnyProps = {};
  for (const key in outer) if (outer[key] !== undefined) props[key] = outer[key];
  for (const key in inner) if (inner[key] !== undefined) props[key] = mergeValues(key, outer[key], inner[key]);
  assignStyles(props, outer, inner);
  return props;
}
