// Build time only: a rule under a condition.
import { globalStyle, type GlobalStyleRule } from '@vanilla-extract/css';
import type { TokenSet } from '../../tokens/scales.js';
import type { Scope } from '../table/conditions.js';

export interface Query {
  '@media'?: string;
  '@container'?: string;
  selector?: string;
}

/**
 * A scope in the form that sprinkles takes. A state is inside `:where`, so that every atom has the
 * specificity of one class. It stands before the class, where it compresses best.
 */
export function queryFor({ breakpoints }: TokenSet, { media, container, selector }: Scope): Query {
  return {
    ...(media && { '@media': typeof media === 'string' ? media : media(breakpoints) }),
    ...(container && { '@container': container }),
    ...(selector && { selector: `:where(${selector})&` }),
  };
}

/** Writes a rule for `target`, whose first part is the element that must be in the scope. */
export function scopedStyle(set: TokenSet, scope: Scope, target: string, rule: GlobalStyleRule): void {
  const { '@media': media, '@container': container, selector } = queryFor(set, scope);
  const inner = container ? { '@container': { [container]: rule } } : rule;
  globalStyle(selector?.replace('&', () => target) ?? target, media ? { '@media': { [media]: inner } } : inner);
}
