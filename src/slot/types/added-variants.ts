import type { Register } from '../../tokens/register.js';

type Adding<Own, Added> = Omit<Own, '~added' | keyof Added> & {
  [Prop in keyof Added]?: Own[Prop & keyof Own] | Added[Prop];
};

/**
 * A component's own props, with the values that the config adds to its variants. `tokens.d.ts` lists those under `~added`
 * in the component's options, since an interface can gain a member but cannot change one.
 */
export type WithAddedVariants<Own> = Register extends { addsVariants: true }
  ? string extends keyof Own
    ? Own
    : '~added' extends keyof Own
      ? Adding<Own, NonNullable<Own['~added']>>
      : Own
  : Own;
