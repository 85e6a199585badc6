// Development only: every call stands behind a check of `process.env.NODE_ENV`.
import { byCondition } from '../sprinkles/class-names.js';
import { quote, warnOnce, warnWrongValue } from '../sprinkles/development/warn.js';
import { breakpointNames, conditionPrefixes, type Family } from '../sprinkles/table/index.css.js';
import type { AnyProps } from '../sprinkles/types.js';
import { isAttributeName } from './attributes.js';
import { isBreakpoint, isObject, valueAt } from './breakpoints.js';
import { hasProp } from './extension.js';
import { flatten, isStyleProp, pick } from './style-layers.js';
import type { Options, Styling } from './styling.js';
import { areSame, changedFamilies, inFamily, type Step } from './wider-layers.js';

const optionNames = ['base', 'variants', 'compoundVariants', 'defaultVariants'];
const example = "styled('span', { base: { padding: 'small' } })";

export function checkArguments(base: unknown, options: Options): void {
  if (!base || !/^(string|function|object)$/.test(typeof base))
    throw new Error(`Sheer: styled takes a tag or a component first, and got ${quote(base)}. Check its import.`);
  if (typeof options !== 'object' || !options || 'length' in (options as object))
    throw new Error(`Sheer: styled takes an object of options second, as in ${example}.`);
  for (const name of Object.keys(options))
    if (!optionNames.includes(name))
      warnWrongValue('styled', 'option', name, optionNames, ` Style props go in \`base\`, as in ${example}.`);
  for (const [name, values] of Object.entries(options.variants ?? {})) {
    if (/^(as|asChild|render|children|className|style|key|ref)$/.test(name))
      throw new Error(
        `Sheer: "${name}" cannot be a variant, since every component has that prop. Give it another name.`,
      );
    if (!isObject(values) || !Object.values(values).every(isObject))
      throw new Error(
        `Sheer: each value of the variant "${name}" needs an object of style props, as in { small: { padding: 'small' } }.`,
      );
  }
  if (options.compoundVariants?.some((compound) => !isObject(compound?.variants) || !isObject(compound.style)))
    throw new Error(
      "Sheer: a compound variant is written as { variants: { size: 'small' }, style: { padding: 'small' } }.",
    );
}

/** `base` is what the variant is added to. If that has a prop of the same name, it checks the other values itself. */
export function checkVariantValue(base: Styling, name: string, written: unknown, valid: readonly string[]): void {
  if (hasProp(base, name) || isAttributeName(name)) return;
  const { name: component, compose } = base.definition;
  for (const [condition, value] of Object.entries(byCondition(written))) {
    if (!isBreakpoint(condition))
      warnWrongValue(component, `${name} condition`, condition, breakpointNames, ' A variant takes only breakpoints.');
    else if (value && !compose && !valid.includes(`${value as string}`)) warnWrongValue(component, name, value, valid);
  }
}

/** The longhands that a family's layers set at a width. A logical side counts as one of its own. */
function longhandsAt(layers: AnyProps[], family: Family, breakpoint: string): string {
  return layers
    .flatMap((layer) => Object.keys(pick(layer, (_, values) => valueAt(values, breakpoint) !== undefined)))
    .map((name) => family[name])
    .join('');
}

/** A prop that has a value at some width in `before`, and none there in `after`. */
function findLeftOver(before: AnyProps[], after: AnyProps[], family: Family, breakpoint: string): string | undefined {
  return before.flatMap(Object.entries).find(([name, values]) =>
    breakpointNames.slice(breakpointNames.indexOf(breakpoint)).some((width) => {
      const [needed, set] = [family[name]!, longhandsAt(after, family, width)];
      const isSet =
        set.includes(needed) ||
        needed
          .toLowerCase()
          .split('')
          .every((letter) => set.includes(letter));
      return !isSet && valueAt(values, width) !== undefined;
    }),
  )?.[0];
}

/** A logical side beside a physical one that it may be. Between breakpoints, the physical one would always win. */
function findCrossed(layers: AnyProps[], family: Family): string | undefined {
  const names = layers.flatMap(Object.keys);
  const physical = names.map((name) => family[name]!).filter((letters) => letters.length === 1);
  return names.find((name) => physical.some((letter) => family[name]!.includes(letter.toUpperCase())));
}

/** Warns of each difference between two breakpoints that classes cannot express. */
export function checkStep({ definition }: Styling, before: Step, after: Step): void {
  const { breakpoint } = after;
  const warn = (prop: string, why: string): void =>
    warnOnce(`A variant of ${definition.name} cannot change ${prop} at ${quote(breakpoint)}, ${why}`);
  const elsewhere = 'Give it the same value at each breakpoint, or give the variant no breakpoints.';

  for (const family of changedFamilies(before.styles, after.styles)) {
    const [narrow, wide] = [inFamily(before.styles, family), inFamily(after.styles, family)];
    const leftOver = findLeftOver(narrow, wide, family, breakpoint);
    if (leftOver) warn(leftOver, `since it has no value to go back to. Give ${leftOver} one in \`base\`.`);

    const logical = findCrossed([...narrow, ...wide], family);
    if (logical) warn(logical, 'since a physical side is set too. Use only logical sides, or only physical ones.');

    const isState = (condition: string): boolean => !isBreakpoint(condition);
    const states = [inFamily(narrow, family, isState), inFamily(wide, family, isState)] as const;
    for (const [name, values] of states.flat().flatMap(Object.entries)) {
      const conditions = Object.keys(values as AnyProps);
      const container = conditions.find((condition) => condition.startsWith('@') && condition in conditionPrefixes);
      if (container || !areSame(...states))
        warn(name, `since it also depends on ${quote(container ?? conditions[0])}. ${elsewhere}`);
    }
  }

  const [narrow, wide] = [flatten(before.layers), flatten(after.layers)];
  const { styleKeys = [], styles } = definition;
  const others = (props: AnyProps): AnyProps =>
    pick((styles?.(props, props) ?? {}) as AnyProps, (name, value) => !isStyleProp(definition, name, value));
  const onlyStylesChange = areSame(others(narrow), others(wide));
  for (const name in { ...narrow, ...wide }) {
    const valuesIn = ({ layers }: Step): unknown[] => layers.flatMap((layer) => layer[name] ?? []);
    const isSame = /^(className|style)$/.test(name)
      ? areSame(valuesIn(before), valuesIn(after))
      : narrow[name] === wide[name];
    const isStyle = isStyleProp(definition, name, narrow[name] ?? wide[name]) || styleKeys.includes(name);
    const isRead = styleKeys.includes(name) || definition.compile?.reads?.includes(name);
    if (!isSame && (!isStyle || (isRead && !onlyStylesChange)))
      warn(name, `since it is no plain style prop. ${elsewhere}`);
  }
}
