// `width` and `height` are style props, and on some tags attributes too.
import { checkSize } from '../sprinkles/development/check-size.js';
import { mayBeSizeAttribute } from '../sprinkles/size-attribute.js';
import type { AnyProps } from '../sprinkles/types.js';

const sizedTag = /^(img|svg|video|canvas|iframe|embed|object|source|image|rect|use|pattern|mask|foreignObject)$/;

/**
 * Forwards a size such as `width="120"` as an attribute, on tags such as `img`. The runtime cannot tell it from a
 * token's name, so the class is written too, and wins if it has a rule.
 */
export function passSizeAttributes(component: string, props: AnyProps, tag: string | undefined, html: AnyProps): void {
  const isSized = sizedTag.test(tag ?? '');
  for (const name of ['width', 'height'] as const) {
    const value = props[name];
    if (isSized && mayBeSizeAttribute(name, value)) html[name] = value;
    else if (process.env.NODE_ENV !== 'production' && !isSized) checkSize(component, name, value, tag);
  }
}
