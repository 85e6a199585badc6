import { cached } from '../sprinkles/cache.js';
import { isForElement } from '../sprinkles/shared-names.js';
import type { AnyProps } from '../sprinkles/types.js';
import { createComponent } from './create-component.js';
import { definitionOf } from './definition.js';

export interface UnstyledProps {
  /** Removes the component's built-in styles, and keeps its behaviour. Style props still apply. */
  unstyled?: boolean | undefined;
}

const withoutRecipe = (classes: string): string => classes.replace(/(^| )sh-[A-Z]\S*/g, '').trim();

/**
 * False if the prop is forwarded to a non-Sheer component in `as`, which may have its own `unstyled`, as react-select
 * has.
 */
function consumesUnstyled(props: AnyProps): boolean {
  return (
    typeof (props.unstyled ?? false) === 'boolean' &&
    'unstyled' in props &&
    (!!definitionOf(props.as) || !isForElement('unstyled', props, undefined))
  );
}

/** As `createComponent`, for a component that has a behaviour, and so takes `unstyled`. */
export const createControl: typeof createComponent = (options) => {
  const component = createComponent(options);
  const definition = definitionOf(component)!;
  const { split, ownKeys = [] } = definition;
  definition.ownKeys = [...ownKeys, 'unstyled'];
  definition.split = (props, rest) => {
    if (!consumesUnstyled(props)) return split(props, rest);
    const resolved = split({ ...props, unstyled: undefined }, rest);
    return props.unstyled ? { ...resolved, className: cached(withoutRecipe, resolved.className ?? '') } : resolved;
  };
  return component;
};
