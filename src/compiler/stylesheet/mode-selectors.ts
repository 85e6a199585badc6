// The conditions `dark` and `light`. What `system` means depends on a query, so a rule for either is written once for each.
import { modeAttribute, type Mode } from '../../tokens/modes.js';
import { mapStyleRules, type Rules } from './rules.js';

const standInStart = '[sh-mode-';

export const modeStandIn = (mode: Mode): string => `${standInStart}${mode}]`;

/** No selector finds the nearest ancestor of a kind, so this many changes of mode, one inside another, are spelt out. */
const mostChanges = 4;

/** Matches where the last of the modes around an element, its own included, is dark. */
function inDark(system: Mode): string {
  const [dark, light] = (['dark', 'light'] as const).map((mode) =>
    mode === system ? `:is([${modeAttribute}=${mode}],[${modeAttribute}=system])` : `[${modeAttribute}=${mode}]`,
  );
  function within(changes: number): string {
    const chain = Array.from({ length: changes }, (_, index) => (index % 2 ? light : dark)).join(' ');
    return `:is(${chain},${chain} *)${changes < mostChanges ? `:not(${within(changes + 1)})` : ''}`;
  }
  return within(1);
}

const never = ':not(*)';

const cases = [
  { media: 'screen and (prefers-color-scheme:light)', dark: inDark('light') },
  { media: 'screen and (prefers-color-scheme:dark)', dark: inDark('dark') },
  // Paper is always light, as the tokens are.
  { media: 'print', dark: never },
];

export function withModeSelectors(rules: Rules): Rules {
  return mapStyleRules(rules, (rule) => {
    if (!rule.selectors.some((selector) => selector.includes(standInStart))) return [rule];
    return cases.flatMap(({ media, dark }) => {
      const selectors = rule.selectors
        .map((selector) =>
          selector.replaceAll(modeStandIn('dark'), dark).replaceAll(modeStandIn('light'), `:not(${dark})`),
        )
        .filter((selector) => !selector.startsWith(`:where(${never})`));
      return selectors.length ? { name: 'media', params: media, rules: [{ ...rule, selectors }] } : [];
    });
  });
}
