/*
 * Keeps text readable when a `background` prop replaces a component's fill. An active menu item, for example, pairs the
 * accent with a light text colour, and the prop replaces only the fill. So each `background` class also sets variables,
 * under the same condition, from which such components read their text colour.
 */
import { globalStyle, type GlobalStyleRule } from '@vanilla-extract/css';
import { byMode } from '../../../tokens/modes.js';
import { encodeName, variable } from '../../../tokens/names.js';
import type { TokenSet } from '../../../tokens/scales.js';
import { bracketToken, classStem } from '../../class-names.js';
import { conditions, type ConditionRow } from '../../table/conditions.js';
import type { Needs } from '../needs.js';
import { scopedStyle } from '../scope.js';

/** For an active item: what can be read on any background. */
const onBackground = '--sh-on-background';

/**
 * For a solid fill, whose own text colour suits most backgrounds. It is set only for a background that is meant for
 * plain text.
 */
const onSurface = '--sh-on-surface';

const items = ['MenuItem', 'ComboboxItem', 'SelectItem'];
const solids = ['Button', 'Badge', 'Tooltip'];

const color = (name: string): string => variable('color', name);
const text = color('text');

const isSurface = (name: string): boolean => /^(canvas|surface|surfaceMuted|border|\w+Subtle)$/.test(name);

const step = (difference: string): string => `clamp(0,999*(${difference}),1)`;
const white = `lch(from var(--sh-item-fill) 100 0 0/calc(${step('53 - l')}*${step('alpha - .72')}))`;
const black = `lch(from var(--sh-item-fill) 0 0 0/calc(${step('l - 47')}*${step('alpha - .57')}))`;

/** The text colour, unless `--sh-item-fill` is opaque and as dark or as light as that. Then white or black. */
const contrasting = `rgb(from color-mix(in srgb,${byMode(white, black)} 99%,${text}) r g b/1)`;

type Variables = Record<string, string>;

const against = (fill: string): Variables => ({ '--sh-item-fill': fill, [onBackground]: 'var(--sh-contrasting)' });

/**
 * The variables that make an active item readable on a token, a keyword, a translucent colour such as `accent/50`, or
 * else on `css`.
 */
export function textOn({ tokens }: TokenSet, name: string | undefined, css: string): Variables {
  if (name === undefined) return against(css);
  const partner = /^text(Muted)?$/.test(name) ? 'surface' : `on${name[0]!.toUpperCase()}${name.slice(1)}`;
  if (Object.hasOwn(tokens.color, partner)) return { [onBackground]: color(partner) };
  if (isSurface(name) || /^(borderStrong|on[A-Z]\w*|transparent|currentColor)$/.test(name))
    return { [onBackground]: text };
  const [, token, percentage] = (!Object.hasOwn(tokens.color, name) && /^(.+)\/(\d+)$/.exec(name)) || [];
  return against(token ? `color-mix(in srgb,${color(token)} ${percentage}%,transparent)` : color(name));
}

/** Whether a background under this condition may be the same on an item whether or not it is active. */
function hidesActiveItem({ name }: ConditionRow): boolean {
  return conditions.some((row) => row.name === name) && !/^(hover|focus|focusWithin|active|highlighted)$/.test(name);
}

export function textOnBackgroundSections(set: TokenSet, needs: Needs): (() => void)[] {
  const inUse = (names: string[]): string =>
    names
      .filter((name) => needs.component(name))
      .map((name) => `.sh-${name}`)
      .join(',');
  const [anyItem, anyLook] = [inUse(items), inUse([...items, ...solids])];

  const section = (condition: ConditionRow) => (): void => {
    const stem = classStem('background', condition.prefix);
    const names = needs.values('background', condition.name);
    const any = `[class*=${stem}-]`;
    const classOf = (name: string): string => `.${stem}-${name === '[]' ? bracketToken : encodeName(name)}`;
    // The rarer part stands outside `:where`, where a browser rules it out first.
    const write = (selector: string, rule: GlobalStyleRule): void => {
      for (const scope of condition.or ? [condition, condition.or] : [condition])
        scopedStyle(set, scope, `${selector}:where(${anyLook})`, rule);
    };

    const ring = hidesActiveItem(condition) && { '--sh-item-ring': color('focus') };
    write(any, { vars: { [onSurface]: 'initial', ...(anyItem && { [onBackground]: text, ...ring }) } });
    if (names.some(isSurface))
      write(`${any}:where(${names.filter(isSurface).map(classOf).join(',')})`, { vars: { [onSurface]: text } });
    if (!anyItem) return;
    for (const name of names) {
      const vars = textOn(set, name === '[]' ? undefined : name, `var(--${stem})`);
      if (vars[onBackground] !== text) write(classOf(name), { vars });
    }
  };

  const defaults = (): void => {
    // Resets the variables, since one such component may be inside another.
    globalStyle(anyLook, { vars: { [onSurface]: 'initial' } });
    if (anyItem) globalStyle(anyItem, { vars: { '--sh-contrasting': contrasting } });
  };
  const sections = needs.conditionsOf('background').map(section);
  return anyItem || (anyLook && sections.length) ? [defaults, ...sections] : [];
}
