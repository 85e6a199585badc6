// A variant may have the name of a prop that its base already has. It then adds values to that prop.
import { definitionOf, variantsOf, type Definition } from '../slot/definition.js';
import { familyByProp } from '../sprinkles/atom.js';
import { byCondition } from '../sprinkles/class-names.js';
import type { AnyProps } from '../sprinkles/types.js';
import { defaultAsOf, isStylingProp, variantNamesOf, type Styling } from './styling.js';

/** The components that a prop passes through: the root, and one that it renders by default. */
function recipientsOf({ definition, levels }: Styling): Definition[] {
  const next = definitionOf(defaultAsOf(levels) ?? definition.renders);
  return next ? [definition, next] : [definition];
}

function isOwnProp(recipient: Definition, name: string): boolean {
  return (
    isStylingProp(recipient, name) || [...(recipient.ownKeys ?? []), ...(recipient.compile?.reads ?? [])].includes(name)
  );
}

export function hasProp(base: Styling, name: string): boolean {
  return (
    familyByProp.has(name) ||
    variantNamesOf(base.levels).includes(name) ||
    recipientsOf(base).some((recipient) => isOwnProp(recipient, name))
  );
}

/** Whether the base also has a value that the variant has. `ghost: { color: 'text' }` adds to Button's own `ghost`. */
export function hasValue(base: Styling, name: string, value: unknown, layer: AnyProps): boolean {
  const isIn = (values: object | undefined): boolean => Object.hasOwn(values ?? {}, String(value));
  if (base.levels.some(({ variants }) => isIn(variants?.[name]))) return true;
  const recipient = recipientsOf(base).find((one) => isOwnProp(one, name));
  if (!recipient || familyByProp.has(name)) return false;
  if (!isStylingProp(recipient, name)) return true;
  if (!recipient.styleKeys?.includes(name)) return isIn(variantsOf(recipient)[name]);
  // The runtime knows no tokens. But `size: { hero: { fontSize } }` sets all that Text's `size` would, so Text needs none.
  return Object.entries(recipient.styles?.({ [name]: value }, {}) ?? {}).some(
    ([property, result]) => !(property in layer) && Object.values(byCondition(result)).some(Boolean),
  );
}
