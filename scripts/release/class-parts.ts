// The released form of a class name. It is not imported from src, so that a change there cannot excuse itself.

export interface ClassParts {
  stem: string;
  prop: string;
  value: string;
}

export const bracketValue = '_';

/** Such a class repeats another's value through an internal variable. */
const restatedValue = '__';

/** `sh-t_padding-small` has the stem `sh-t_padding`, the prop `padding` and the value `small`. */
export function partsOf(className: string): ClassParts | undefined {
  const [, stem, prop, value] = /^(sh-(?:[a-z]+_)?(\w+))-(.+)$/.exec(className) ?? [];
  return stem && prop && value ? { stem, prop, value } : undefined;
}

/** A released class always comes with its inline variable, so a fallback for that changes nothing. */
export const withoutFallbacks = (css: string): string =>
  css.replaceAll(/var\((--sh-[\w-]+),(?:[^()]|\([^()]*\))*\)/g, 'var($1)');

/** Whether a class stands for the value of a style prop, and is not a recipe's or a component's own. */
export const isAtom = ({ prop, value }: ClassParts, styleProps: Set<string>): boolean =>
  styleProps.has(prop) && value !== restatedValue;
