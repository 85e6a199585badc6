// Build time only: the direction as a number, for what CSS has no logical form of, such as `translate` or a shadow's offset.
import { globalStyle } from '@vanilla-extract/css';

/** 1 from left to right, and -1 from right to left. */
export const directionSign = 'var(--sh-direction,1)';

/** Minifiers turn `:dir()` into a list of languages, so the attribute is read too. */
export function defineDirectionSign(selector: string): void {
  globalStyle(':where([dir=rtl])', { vars: { '--sh-direction': '-1' } });
  globalStyle(':where([dir=ltr])', { vars: { '--sh-direction': '1' } });
  globalStyle(`${selector}:where([dir=auto],[dir=auto] *):where(:dir(rtl))`, { vars: { '--sh-direction': '-1' } });
}
