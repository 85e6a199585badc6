import { defaultTokens } from './defaults.js';
import { variable } from './names.js';
import type { DefaultTokenName, TokenName } from './register.js';
import { scales, type Scale } from './scales.js';

export type Vars = {
  readonly [S in Scale]: Readonly<Record<(TokenName<S> | DefaultTokenName<S>) & string, `var(--${string})`>>;
};

/** Keys that promises, JSON and test tools probe any object for. */
const probe = /^(then|toJSON|\$\$typeof|__.*)$/;

// A project's own names are known to its types and its stylesheet, not to this module.
function scaleVars(scale: Scale): Record<string, string> {
  const defaults = Object.keys(defaultTokens[scale]).map((name) => [name, variable(scale, name)] as const);
  return new Proxy(Object.fromEntries(defaults), {
    get: (known, name): unknown =>
      typeof name === 'symbol' || name in known || probe.test(name) ? Reflect.get(known, name) : variable(scale, name),
  });
}

/** Every token as a CSS variable: `vars.space.medium` is `var(--sheer-space-medium)`. */
export const vars = Object.fromEntries(scales.map((scale) => [scale, scaleVars(scale)])) as Vars;
