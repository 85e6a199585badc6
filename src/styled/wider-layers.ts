/*
 * A variant with breakpoints, such as `size={{ base: 'small', tablet: 'large' }}`. At `tablet`, each family of
 * properties that changes is written again under that breakpoint, from all of its layers and in their order.
 */
import { familyByProp } from '../sprinkles/atom.js';
import { byCondition } from '../sprinkles/class-names.js';
import { breakpointNames, type Family } from '../sprinkles/table/index.css.js';
import type { AnyProps } from '../sprinkles/types.js';
import { isBreakpoint, valueAt } from './breakpoints.js';
import { pick } from './style-layers.js';

/** The layers that apply from one breakpoint up. */
export interface Step {
  breakpoint: string;
  layers: AnyProps[];
  /** The layers as style props, without those of the use. */
  styles: AnyProps[];
}

const isAbsent = (value: unknown): boolean => value == null || value === false;

/** The layers that have a value in a family, with those values alone. `keeps` chooses among their conditions. */
export function inFamily(layers: readonly AnyProps[], family: Family, keeps = (_: string) => true): AnyProps[] {
  return layers
    .map((layer) =>
      Object.entries(pick(layer, (name) => name in family))
        .map(([name, value]) => [name, pick(byCondition(value), (key, one) => keeps(key) && !isAbsent(one))] as const)
        .filter(([, values]) => Object.keys(values).length),
    )
    .flatMap((entries) => (entries.length ? Object.fromEntries(entries) : []));
}

export const areSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

export function changedFamilies(before: readonly AnyProps[], after: readonly AnyProps[]): Family[] {
  const families = new Set([...before, ...after].flatMap(Object.keys).map((name) => familyByProp.get(name)!));
  return [...families].filter((family) => !areSame(inFamily(before, family), inFamily(after, family)));
}

/** The layers that turn the styles of `before` into those of `after`, from its breakpoint up. */
export function widerLayers({ styles: before }: Step, { styles: after, breakpoint }: Step): AnyProps[] {
  const from = breakpointNames.indexOf(breakpoint);
  const isState = (condition: string): boolean => !isBreakpoint(condition);
  return changedFamilies(before, after).flatMap((family) => {
    // No class is for a state and a breakpoint at once, so a state that would change stays as it is.
    const keepsStates = areSame(inFamily(before, family, isState), inFamily(after, family, isState));
    const stays = (key: string): boolean => (isState(key) ? keepsStates : breakpointNames.indexOf(key) > from);
    return inFamily(after, family).map((layer) =>
      Object.fromEntries(
        Object.entries(layer).map(([name, values]) => [
          name,
          { [breakpoint]: valueAt(values, breakpoint), ...pick(values as AnyProps, stays) },
        ]),
      ),
    );
  });
}
