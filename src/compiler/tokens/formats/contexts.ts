// A context is one choice in a file's own terms: a Figma mode, a resolver's context, a Tokens Studio theme.
// Its name may tell a mode, a theme or both.
import { modes, type Mode } from '../../../tokens/modes.js';
import { BuildError } from '../build-error.js';
import { limits } from '../limits.js';
import { isColor } from '../values/color.js';
import type { Axis, Condition } from './source.js';

export interface Context {
  label: string;
  mode: Mode | undefined;
  /** Empty if the label names only a mode, or says "default". */
  theme: string;
}

export function checkThemeCount(count: number): void {
  if (count > limits.themes)
    throw new BuildError(undefined, `The sources have over ${limits.themes} themes.`, 'Export fewer of them.');
}

/** Reads a name such as `Light`, `theme-dark` or `Brand B / Dark`. */
export function readContext(label: string): Context {
  const spaced = label.replace(/(?<=\p{Ll})(?=Light|Dark|Mode|Theme)|(?<=^light|^dark)(?=\p{Lu})/gu, ' ');
  const modeWord = /(?<![\p{L}\p{N}])(light|dark)(?![\p{L}\p{N}])/iu;
  const mode = modeWord.exec(spaced)?.[0].toLowerCase() as Mode | undefined;
  const rest = mode ? spaced.replace(modeWord, '').replace(/\b(mode|themes?)\b/gi, '') : label;
  const theme = rest.replace(/^[\s\-_./]+|[\s\-_./]+$/g, '');
  return { label, mode, theme: /^default$/i.test(theme) ? '' : theme };
}

/**
 * Reads names that belong together. "Light Blue" with no "Dark Blue" is a theme's name. So is "Dark
 * Forest", where `areChoices` and nothing else among the names speaks of modes.
 */
export function readContexts(labels: string[], areChoices = true): Context[] {
  // Each theme may come for light, for dark and for both.
  if (areChoices) checkThemeCount(new Set(labels).size / 3 - 1);
  const contexts = labels.map(readContext);
  const isMode = ({ label, mode, theme }: Context): boolean =>
    !theme || !/^(light|dark)/i.test(label) || contexts.some((other) => other.theme === theme && other.mode !== mode);
  const hasModes = !areChoices || contexts.some((context) => context.mode && isMode(context));
  return contexts.map((context) =>
    context.mode && !isMode(context) && (!hasModes || isColor(context.theme))
      ? { label: context.label, mode: undefined, theme: context.label }
      : context,
  );
}

export function conditionOn(axis: Axis, holds: (option: string, mode: Mode) => boolean): Condition {
  const optionsIn = (mode: Mode): Set<string> => new Set(axis.options.filter((option) => holds(option, mode)));
  return { axis, light: optionsIn('light'), dark: optionsIn('dark') };
}

/** Holds in a context's theme and mode, and in any where it names none. */
export function whereNamed(axis: Axis, context: Pick<Context, 'mode' | 'theme'>): Condition {
  return conditionOn(axis, (option, mode) => (context.theme || option) === option && (context.mode ?? mode) === mode);
}

/** How specific a context is, so that a theme's dark values beat the theme's, and those beat dark ones. */
export function weightOf({ mode, theme }: Pick<Context, 'mode' | 'theme'>): number {
  return (theme ? 2 : 0) + (mode ? 1 : 0);
}

/** An axis that only follows the mode. */
export const modeAxis: Axis = { name: 'mode', options: [''], isGuess: false };

function choose(contexts: Context[], theme: string, mode: Mode): Context | undefined {
  const candidates = contexts.filter((context) => context.theme === theme);
  return (
    candidates.find((context) => context.mode === mode) ?? candidates.find((context) => !context.mode) ?? candidates[0]
  );
}

export interface Choice {
  axis: Axis;
  /** Holds where the chosen context is one whose index passes the test. */
  among(test: (index: number) => boolean): Condition;
}

/** Contexts of which exactly one holds at a time. `initial` is the index of the default, if the file gives one. */
export function createChoice(name: string, labels: string[], initial: number | undefined): Choice {
  const read = readContexts(labels);
  // Beside "Light" and "Dark", nothing would ever choose "Default" or "Dark Mode", so each becomes a theme.
  const contexts = read.map((context, index) => {
    if (modes.some((mode) => choose(read, context.theme, mode) === context)) return context;
    const isTaken = read.some((other) => other.theme === context.label);
    return { ...context, theme: isTaken ? `${context.label} ${index + 1}` : context.label };
  });
  const themes = contexts.map(({ theme }) => theme);
  const first = initial === undefined ? (themes.includes('') ? '' : themes[0]) : read[initial]?.theme;
  const given = read[initial ?? -1];
  const axis = {
    name,
    darkDefault: given?.mode === 'dark' && choose(read, given.theme, 'light') !== given ? given.label : undefined,
    options: [...new Set([first ?? '', ...themes])],
    isGuess: initial === undefined && first !== '',
  };
  return {
    axis,
    among: (test) => conditionOn(axis, (option, mode) => test(contexts.indexOf(choose(contexts, option, mode)!))),
  };
}
