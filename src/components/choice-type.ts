import type { AnyProps } from '../sprinkles/types.js';

/** The `type` of a checkbox or a radio, unless the component ends as something that is known to be no input. */
export function choiceType(type: 'checkbox' | 'radio', tag: string | undefined): AnyProps | undefined {
  return !tag || tag === 'input' ? { type } : tag === 'button' ? { type: tag } : undefined;
}
