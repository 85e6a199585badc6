import { warnUnsafeValue } from '../../sprinkles/development/check.js';
import { warnWrongValue } from '../../sprinkles/development/warn.js';
import { staysInDeclaration } from '../../tokens/guard.js';
import { byMode, overrideName } from '../../tokens/modes.js';
import { variableName } from '../../tokens/names.js';
import type { DefaultTokenName, TokenName } from '../../tokens/register.js';
import { scales, type Scale, type TokenValue } from '../../tokens/scales.js';

/** CSS values by scale and name: one for both modes, or `{ light, dark }`. */
export type ThemeTokens = {
  readonly [S in Scale]?:
    Partial<Readonly<Record<TokenName<S> | DefaultTokenName<S>, TokenValue | number | undefined>>> | undefined;
};

function isSafe(value: unknown): value is string | number {
  return typeof value === 'number' || (typeof value === 'string' && staysInDeclaration(value));
}

/** The inline variables for run-time tokens. */
export function tokenVariables(tokens: ThemeTokens): Record<string, string> {
  const style: Record<string, string> = {};
  for (const [key, values] of Object.entries(tokens)) {
    const scale = scales.find((name) => name === key);
    if (!scale) {
      if (process.env.NODE_ENV !== 'production') warnWrongValue('Theme', 'scale', key, scales);
      continue;
    }
    for (const [name, value] of Object.entries<TokenValue | number | null | undefined>(values ?? {})) {
      if (value === undefined || value === null) continue;
      const { light, dark } = typeof value === 'object' ? value : { light: value, dark: value };
      if (!isSafe(light) || !isSafe(dark)) {
        if (process.env.NODE_ENV !== 'production')
          warnUnsafeValue('Theme', `tokens.${scale}.${name}`, isSafe(light) ? dark : light);
        continue;
      }
      style[variableName(scale, name)] = light === dark ? `${light}` : byMode(`${light}`, `${dark}`);
      // A Theme further in computes the token again from these.
      style[overrideName('light', scale, name)] = `${light}`;
      style[overrideName('dark', scale, name)] = `${dark}`;
    }
  }
  return style;
}
