import { checkSprinkles } from './development/check.js';
import { bracketToken } from './class-names.js';
import { resolveStyles } from './resolve.js';
import { createSplitter } from './splitter.js';
import type { Sprinkles } from './types.js';

const split = /* @__PURE__ */ createSplitter((props) => {
  const { className = '' } = resolveStyles(props, 'sprinkles');
  // A bracketed value needs an inline variable, which a class string cannot carry.
  return {
    className: className
      .split(' ')
      .filter((name) => !name.endsWith(`-${bracketToken}`))
      .join(' '),
  };
});

/**
 * The classes for token values, for any element or a `.css.ts` file.
 *
 * @example <nav className={sprinkles({ padding: { base: 'small', desktop: 'large' } })} />
 */
export function sprinkles(props: Sprinkles): string {
  if (process.env.NODE_ENV !== 'production') checkSprinkles(props);
  return split(props).className ?? '';
}
