import { warnUnsafeValue } from '../../sprinkles/development/check.js';
import { warnWrongValue } from '../../sprinkles/development/warn.js';
import { staysInDeclaration } from '../../tokens/guard.js';
import { byMode, overrideName, valueInModeName, type Mode } from '../../tokens/modes.js';
import { variableName } from '../../tokens/names.js';
import type { DefaultTokenName, TokenName } from '../../tokens/register.js';
import { scales, type Scale, type TokenValue } from '../../tokens/scales.js';

/** CSS values by scale and name: one for both modes, or `{ light, dark }`. A bare number is px for a length, and ms for a duration. */
export type ThemeTokens = {
  readonly [S in Scale]?:
    Partial<Readonly<Record<TokenName<S> | DefaultTokenName<S>, TokenValue | number | undefined>>> | undefined;
};

function isSafe(value: unknown): value is string | number {
  return typeof value === 'number' || (typeof value === 'string' && staysInDeclaration(value));
}

const lengthScales: Scale[] = ['space', 'size', 'radius', 'borderWidth', 'fontSize', 'letterSpacing'];

/** Even a zero needs its unit, since recipes add to it in `calc()`. */
function withUnit(scale: Scale, value: string | number): string {
  const amount = Number(value);
  // No line is four times its text, so a larger number is a length.
  const isLength = lengthScales.includes(scale) || (scale === 'lineHeight' && amount > 4);
  const unit = isLength ? 'px' : scale === 'duration' ? 'ms' : '';
  return Number.isFinite(amount) ? `${amount}${unit}` : `${value}`;
}

/**
 * An override is computed in this node's mode but may be used in the other. So it reads other tokens by their values
 * for its own mode.
 */
function inMode(mode: Mode, css: string): string {
  return css.replace(
    /var\(\s*(--sheer-[\w-]+)\s*\)/g,
    (whole, name: string) => `var(${valueInModeName(mode, name)},${whole})`,
  );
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
      const [inLight, inDark] = [withUnit(scale, light), withUnit(scale, dark)];
      style[variableName(scale, name)] = inLight === inDark ? inLight : byMode(inLight, inDark);
      // A Theme further in computes the token again from these.
      style[overrideName('light', scale, name)] = inMode('light', inLight);
      style[overrideName('dark', scale, name)] = inMode('dark', inDark);
    }
  }
  return style;
}
