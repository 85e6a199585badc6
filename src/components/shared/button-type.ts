import type { AnyProps } from '../../sprinkles/types.js';

/** A real button would otherwise submit the form around it. */
export function buttonType(_props: unknown, tag: string | undefined): AnyProps | undefined {
  return tag === 'button' ? { type: 'button' } : undefined;
}
