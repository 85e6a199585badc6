// What a token's CSS comes to in one theme and one mode.
import { themeSwitches, type Mode } from '../../../tokens/modes.js';
import type { ThemeAxis } from '../../../tokens/scales.js';
import { limits } from '../limits.js';
import type { EntryAt } from '../token-set.js';
import { replaceCalls } from '../values/measure.js';

export interface Situation {
  mode: Mode;
  theme: string | undefined;
}

export type Fill = (css: string, situation: Situation) => string;

/** Makes a function that fills in the tokens and the switches. Another variable stays, as does all of a value that grows too long. */
export function createFill(entryAt: EntryAt, themes: readonly string[], axes: readonly ThemeAxis[]): Fill {
  const switches = new Map(
    themes.flatMap((theme) => themeSwitches(theme).map((name, index) => [name, { theme, isOn: !index }] as const)),
  );
  const holds = (one: string, { theme = '' }: Situation): boolean =>
    one === theme || axes.some((axis) => axis.initial === one && !axis.themes.includes(theme));

  function filled(css: string, situation: Situation, known = new Map<string, string>()): string {
    const text = replaceCalls(css, 'var', (name = '', ...fallback) => {
      const switched = switches.get(name);
      if (switched)
        return holds(switched.theme, situation) === switched.isOn ? filled(fallback.join(), situation, known) : '';
      const entry = entryAt(name, situation.mode, situation.theme);
      if (entry && !known.has(name)) known.set(name, filled(entry.css, situation, known));
      return known.get(name) ?? `var(${name})`;
    });
    return text.length > limits.valueLength ? css : text.trim();
  }
  return filled;
}
