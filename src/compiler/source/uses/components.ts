// The main entry's components, whose own definitions say what their props mean.
import * as sheer from '../../../index.js';
import { definitionOf, variantsOf, type Definition } from '../../../slot/definition.js';
import { familyByProp } from '../../../sprinkles/atom.js';

export const mainExports: ReadonlySet<string> = new Set(Object.keys(sheer));

export const definitions: ReadonlyMap<string, Definition> = new Map(
  Object.entries(sheer).flatMap(([name, value]) => {
    const definition = definitionOf(value);
    return definition ? [[name, definition] as const] : [];
  }),
);

/** `Card` for `cardProps`, and for `Card`. */
export function componentOf(exported: string): string {
  return exported.endsWith('Props') ? exported[0]!.toUpperCase() + exported.slice(1, -'Props'.length) : exported;
}

/** The props that affect a component's classes, besides the style props: its variants and its `styleKeys`. */
export function stylingPropsOf(definition: Definition): string[] {
  return [...Object.keys(variantsOf(definition)), ...(definition.styleKeys ?? [])];
}

const ownProps = new Map(
  [...definitions].map(([name, definition]) => [name, [...stylingPropsOf(definition), ...(definition.ownKeys ?? [])]]),
);

/** Whether a component consumes a prop, so that it does not reach the component in `as` or `render`. */
export function takesAsOwn(component: string, prop: string): boolean {
  return ownProps.get(component)?.includes(prop) ?? false;
}

/** The name of every prop that can affect the stylesheet. */
export function watchedProps(variantProps: readonly string[]): Set<string> {
  const looks = [...definitions.values()].flatMap(stylingPropsOf);
  return new Set([...familyByProp.keys(), ...looks, ...variantProps, 'name', 'tokens']);
}
