// From layers that may hold any prop to layers of style props alone.
import type { Definition } from '../slot/definition.js';
import { familyByProp } from '../sprinkles/atom.js';
import { isSizeAttribute } from '../sprinkles/size-attribute.js';
import type { AnyProps } from '../sprinkles/types.js';
import { isStylingProp } from './styling.js';

export function isStyleProp(definition: Definition, name: string, value: unknown): boolean {
  return familyByProp.has(name) && !isSizeAttribute(name, value) && !isStylingProp(definition, name);
}

export function pick(props: AnyProps, test: (name: string, value: unknown) => boolean): AnyProps {
  return Object.fromEntries(Object.entries(props).filter(([name, value]) => test(name, value)));
}

/** Each prop with its value in the last layer that has one. */
export function flatten(layers: readonly AnyProps[]): AnyProps {
  const isGiven = (name: string, value: unknown): boolean =>
    value != null && !(value === false && familyByProp.has(name));
  return Object.assign({}, ...layers.map((layer) => pick(layer, isGiven))) as AnyProps;
}

export interface StyleLayer {
  /** What the root's own props in the layer stand for, such as `fontSize` for Text's `size`. */
  derived: AnyProps;
  given: AnyProps;
}

export function toStyleLayers(definition: Definition, layers: readonly AnyProps[]): StyleLayer[] {
  const { styles, styleKeys = [] } = definition;
  const variants = pick(flatten(layers), (name) => isStylingProp(definition, name) && !styleKeys.includes(name));
  const anyway = (styles?.(variants, {}) ?? {}) as AnyProps;
  return layers.map((layer, index) => {
    const stronger = flatten(layers.slice(index + 1));
    const own = pick(layer, (name) => styleKeys.includes(name) && !(name in stronger));
    const given = pick(layer, (name, value) => isStyleProp(definition, name, value));
    const derived = (styles?.({ ...variants, ...own }, given) ?? {}) as AnyProps;
    return { derived: pick(derived, (name, value) => familyByProp.has(name) && value !== anyway[name]), given };
  });
}
