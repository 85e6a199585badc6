import {
  byMode,
  modeAttribute,
  modes,
  overrideName,
  themeAttribute,
  themesIn,
  themeSwitches,
  valueIn,
  valueInModeName,
  valueInModePrefix,
  type Mode,
} from './modes.js';
import { decodeName, encodeName, variableName } from './names.js';
import { scales, type Scale, type StandIn, type TokenSet, type TokenValue, type Tokens } from './scales.js';
import { standInName } from './stand-ins.js';
import { isPrivateColor } from './tones.js';

type Declarations = Record<string, string>;

/** A selector, and the variables that it sets. */
export type ThemeRule = [selector: string, vars: Declarations];

interface Token {
  scale: Scale;
  name: string;
  value: TokenValue;
}

const reference = /var\(--sheer-([a-zA-Z]+)-([\w-]+)\)/g;

function listTokens(tokens: Partial<Tokens>): Token[] {
  return scales.flatMap((scale) =>
    Object.entries(tokens[scale] ?? {}).map(([name, value]) => ({ scale, name, value })),
  );
}

/** Whether a value is live: it depends on the mode or on another token, and so on where it is computed. */
function isLive(value: TokenValue): boolean {
  return typeof value !== 'string' || value.includes('var(');
}

const nameOf = (token: Token): string => variableName(token.scale, token.name);

function switchesOf(theme: string, isOn: boolean): Declarations {
  const [on, off] = themeSwitches(theme);
  return { [on]: isOn ? 'initial' : ' ', [off]: isOn ? ' ' : 'initial' };
}

/** A Theme's `tokens` set their overrides from these, so that an alias among them is right in both modes. */
function valuesInModes(targets: Token[]): ThemeRule {
  const names = new Set(targets.map(nameOf));
  const vars: Declarations = {};
  for (const mode of modes) {
    const respell = (whole: string): string => (names.has(whole.slice(4, -1)) ? valueInModeName(mode, whole) : whole);
    for (const token of targets) {
      const value = valueIn(mode, token.value).replace(reference, respell);
      vars[valueInModeName(mode, nameOf(token))] = `var(${overrideName(mode, token.scale, token.name)},${value})`;
    }
  }
  return [`:where([style*="${valueInModePrefix}"])`, vars];
}

const themeNodes = `:where(:root,:host,.sh-Theme,[${modeAttribute}],[${themeAttribute}])`;

/** A Theme's `tokens` reach the components too, so the node that has them hands its overrides to the stand-in. */
function standInRules(standIn: StandIn): ThemeRule[] {
  const { scale, name, value } = standIn;
  const given = (mode: Mode): string => `${standInName(standIn)}-${mode}`;
  const choice = (mode: Mode): string => `var(${given(mode)},${valueIn(mode, value)})`;
  const handed = modes.map((mode) => [given(mode), `var(${overrideName(mode, scale, name)})`] as const);
  return [
    [themeNodes, { [standInName(standIn)]: byMode(choice('light'), choice('dark')) }],
    [`:where([style*="${overrideName('light', scale, name)}:"])`, Object.fromEntries(handed)],
  ];
}

/**
 * The rules for the token variables. It yields one at a time, since each may have all of a project's tokens.
 *
 * A custom property is computed where it is declared, so each live token is declared again on every theme node. A named
 * theme does not set such a token itself: it sets an override for each mode, which inherits. That keeps the nearest
 * mode and the nearest name independent of each other.
 *
 * A token that depends on several axes is in no theme's list. Its one value reads the themes' switches.
 */
export function* themeRules(set: TokenSet): Generator<ThemeRule> {
  const { tokens, themes, axes = [], shorthands = {}, aliasTargets, standIns = [] } = set;
  const all = listTokens(tokens);
  const themeNames = Object.keys(themes);
  const changesOf = (theme: string): Token[] => listTokens(themes[theme] ?? {});
  const live = new Set<string>();
  for (const some of [tokens, ...Object.values(themes)])
    for (const token of listTokens(some)) if (isLive(token.value)) live.add(nameOf(token));
  const readers = new Map<string, Token[]>();
  for (const token of all) {
    for (const theme of themesIn(JSON.stringify(token.value)))
      if (!readers.get(theme)?.push(token)) readers.set(theme, [token]);
  }

  for (const theme of themesIn(JSON.stringify(standIns))) if (!readers.has(theme)) readers.set(theme, []);

  // An override is computed on the named theme's node, in that node's mode. To be right in both, it
  // reads the live tokens that it refers to by their values for its own mode.
  const inMode = (mode: Mode, value: TokenValue): string =>
    valueIn(mode, value).replace(reference, (whole, scale: Scale, encoded: string) => {
      const name = decodeName(encoded);
      const target = live.has(whole.slice(4, -1)) ? tokens[scale][name] : undefined;
      return target === undefined ? whole : `var(${overrideName(mode, scale, name)},${inMode(mode, target)})`;
    });

  const initialSwitches = (names: readonly string[]): Declarations =>
    Object.assign(
      {},
      ...names
        .filter((theme) => readers.has(theme))
        .map((theme) =>
          switchesOf(
            theme,
            axes.some(({ initial }) => initial === theme),
          ),
        ),
    ) as Declarations;

  /** Undoes whatever these themes set further out. */
  function resetsOf(names: readonly string[]): Declarations {
    const resets = initialSwitches(names);
    const isReset = ({ scale, name }: Token): boolean =>
      names.some((theme) => Object.hasOwn(themes[theme]?.[scale] ?? {}, name));
    for (const token of new Set([...all.filter(isReset), ...names.flatMap((theme) => readers.get(theme) ?? [])])) {
      const { scale, name } = token;
      if (!live.has(nameOf(token))) resets[nameOf(token)] = valueIn('light', tokens[scale][name]!);
      else for (const mode of modes) resets[overrideName(mode, scale, name)] = 'initial';
    }
    return resets;
  }

  function selectorOf(theme: string): string {
    const names = [theme, ...Object.keys(shorthands).filter((name) => shorthands[name]!.includes(theme))];
    return names.map((name) => `[${themeAttribute}~="${encodeName(name)}"]`).join();
  }

  const fixed = initialSwitches(themeNames);
  const recomputed: Declarations = {};
  for (const token of all) {
    const { scale, name, value } = token;
    const choice = (mode: Mode): string => `var(${overrideName(mode, scale, name)},${valueIn(mode, value)})`;
    if (live.has(nameOf(token))) recomputed[nameOf(token)] = byMode(choice('light'), choice('dark'));
    else fixed[nameOf(token)] = valueIn('light', value);
  }

  yield [':where(:root,:host)', fixed];
  yield [themeNodes, recomputed];
  yield* standIns.flatMap(standInRules);

  const isTarget = (token: Token): boolean => aliasTargets?.has(nameOf(token)) ?? !isPrivateColor(token.name);
  yield valuesInModes(all.filter((token) => live.has(nameOf(token)) && isTarget(token)));

  // A named theme starts from the defaults, but for the axes that it is not on.
  const apart = axes.length > 1 ? axes : [];
  const onAxes = apart.flatMap((axis) => axis.themes);
  const others = themeNames.filter((theme) => !onAxes.includes(theme));
  yield [`:where([${themeAttribute}])`, resetsOf(others)];
  for (const axis of apart) {
    const selectors = [...axis.themes, ...others, 'default'].map(selectorOf);
    yield [`:where(${selectors.join()})`, resetsOf(axis.themes)];
  }

  for (const theme of themeNames) {
    const { initial = theme } = axes.find((axis) => axis.themes.includes(theme)) ?? {};
    const vars = {
      ...(readers.has(initial) && switchesOf(initial, false)),
      ...(readers.has(theme) && switchesOf(theme, true)),
    };
    for (const token of changesOf(theme)) {
      if (!live.has(nameOf(token))) vars[nameOf(token)] = valueIn('light', token.value);
      else for (const mode of modes) vars[overrideName(mode, token.scale, token.name)] = inMode(mode, token.value);
    }
    yield [selectorOf(theme), vars];
  }
}
