import { globalStyle } from '@vanilla-extract/css';
import { defineModes } from './mode-rules.js';
import { byMode, modeAttribute, overrideName, themeAttribute, valueIn, type Mode } from './modes.js';
import { decodeName, encodeName, variableName } from './names.js';
import { scales, type Scale, type TokenSet, type TokenValue, type Tokens } from './scales.js';

type Declarations = Record<string, string>;

interface Token {
  scale: Scale;
  name: string;
  value: TokenValue;
}

const modes = ['light', 'dark'] as const;
const reference = /var\(--sheer-([a-zA-Z]+)-([\w-]+)\)/g;

function listTokens(tokens: Partial<Tokens>): Token[] {
  return scales.flatMap((scale) =>
    Object.entries(tokens[scale] ?? {}).map(([name, value]) => ({ scale, name, value })),
  );
}

/** Whether a value depends on the mode or on another token, and so on where it is computed. */
function isLive(value: TokenValue): boolean {
  return typeof value !== 'string' || value.includes('var(');
}

/**
 * Writes the token variables, in the current vanilla-extract file scope.
 *
 * A custom property is computed where it is declared, so each live token is declared again on every
 * theme node. A named theme does not set such a token itself: it sets an override for each mode,
 * which inherits. That keeps the nearest mode and the nearest name independent of each other.
 */
export function defineThemes({ tokens, themes }: TokenSet): void {
  const changes = Object.values(themes).flatMap(listTokens);
  const all = listTokens(tokens);
  const nameOf = (token: Token): string => variableName(token.scale, token.name);
  const live = new Set([...all, ...changes].filter((token) => isLive(token.value)).map(nameOf));
  const themed = new Set(changes.map(nameOf));

  // An override is computed on the named theme's node, in that node's mode. To be right in both, it
  // reads the live tokens that it refers to by their values for its own mode.
  const inMode = (mode: Mode, value: TokenValue): string =>
    valueIn(mode, value).replace(reference, (whole, scale: Scale, encoded: string) => {
      const name = decodeName(encoded);
      const target = live.has(whole.slice(4, -1)) ? tokens[scale][name] : undefined;
      return target === undefined ? whole : `var(${overrideName(mode, scale, name)},${inMode(mode, target)})`;
    });

  const fixed: Declarations = {};
  const recomputed: Declarations = {};
  const resets: Declarations = {};
  for (const token of all) {
    const { scale, name, value } = token;
    const key = nameOf(token);
    if (live.has(key)) {
      const choice = (mode: Mode): string => `var(${overrideName(mode, scale, name)},${valueIn(mode, value)})`;
      recomputed[key] = byMode(choice('light'), choice('dark'));
      if (themed.has(key)) for (const mode of modes) resets[overrideName(mode, scale, name)] = 'initial';
    } else {
      fixed[key] = valueIn('light', value);
      if (themed.has(key)) resets[key] = fixed[key];
    }
  }

  defineModes();
  globalStyle(':where(:root,:host)', { vars: fixed });
  globalStyle(`:where(:root,:host,.sh-Theme,[${modeAttribute}],[${themeAttribute}])`, { vars: recomputed });
  // A named theme starts from the defaults, not from the named theme around it.
  globalStyle(`:where([${themeAttribute}])`, { vars: resets });

  for (const [theme, changed] of Object.entries(themes)) {
    const vars: Declarations = {};
    for (const token of listTokens(changed)) {
      if (!live.has(nameOf(token))) vars[nameOf(token)] = valueIn('light', token.value);
      else for (const mode of modes) vars[overrideName(mode, token.scale, token.name)] = inMode(mode, token.value);
    }
    globalStyle(`[${themeAttribute}~="${encodeName(theme)}"]`, { vars });
  }
}
