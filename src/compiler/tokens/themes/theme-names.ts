// Names each option of each axis, for `<Theme name>`.
import type { ThemeAxis } from '../../../tokens/scales.js';
import { BuildError, show } from '../build-error.js';
import { checkThemeCount, readContext } from '../formats/contexts.js';
import type { Config } from '../config/config.js';
import type { Axis } from '../formats/source.js';
import { groupBy } from '../group-by.js';
import type { Notes } from '../notes.js';

export interface NamedTheme {
  name: string;
  axis: Axis;
  option: string;
}

export interface ThemeNames {
  themes: NamedTheme[];
  axes: ThemeAxis[];
  /** A name that several axes have stands for all of them. A theme may also have a second name. */
  shorthands: Record<string, string[]>;
}

function unique(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  taken.add(name);
  return name;
}

const isNameless = (option: string): boolean => /^(default)?$/i.test(option);

function noteDarkDefault(axes: Axis[], notes: Notes): void {
  const name = axes.find(({ darkDefault }) => darkDefault)?.darkDefault;
  if (name)
    notes.remarks.push(
      `The files' default is ${show(name)}, but a page is in light mode until a Theme says otherwise. To start in dark mode: <Theme mode="dark">`,
    );
}

/** "Dark Green" also answers to "Green", where that name is free. */
function withoutModeWords(themes: NamedTheme[], taken: Set<string>): [name: string, members: string[]][] {
  return [...groupBy(themes, ({ option }) => readContext(option).theme)]
    .filter(([name]) => name && !taken.has(name))
    .map(([name, same]) => [name, [...groupBy(same, ({ axis }) => axis).values()].map(([first]) => first!.name)]);
}

/** Each of the config's `defaultThemes` moves to the front of its axis. */
export function nameThemes(all: Axis[], config: Config, configFile: string, notes: Notes): ThemeNames {
  noteDarkDefault(all, notes);
  const axes = all.filter(({ options }) => options.length > 1);
  const axisNames = new Set<string>();
  for (const axis of axes) axis.name = unique(axis.name, axisNames);
  const choices = axes.flatMap((axis) => axis.options.map((option) => ({ axis, option })));
  const byOption = groupBy(
    choices.filter(({ option }) => !isNameless(option)),
    ({ option }) => option,
  );
  checkThemeCount(Math.max(byOption.size, axes.length));

  const taken = new Set(byOption.keys());
  const named = choices.map(({ axis, option }): NamedTheme => {
    const isOwn = byOption.get(option)?.length === 1;
    return { axis, option, name: isOwn ? option : unique(`${axis.name}-${option || 'default'}`, taken) };
  });

  for (const wanted of config.defaultThemes ?? []) {
    const matches = named.filter(({ name, option }) => name === wanted || option === wanted);
    if (!matches.length) {
      const fix = named.length
        ? `Choose among ${JSON.stringify(named.map(({ name }) => name))}.`
        : 'They have no themes, so remove it.';
      throw new BuildError(
        { file: configFile, path: 'defaultThemes' },
        `${show(wanted)} is no theme of the token files.`,
        fix,
      );
    }
    for (const { axis, option } of matches)
      Object.assign(axis, { options: [...new Set([option, ...axis.options])], isGuess: false });
  }

  // With one axis, `default` already leads back to a default that has no name.
  const themes = named.filter(({ axis, option }) => axes.length > 1 || option || option !== axis.options[0]);
  const nameOf = (axis: Axis, option: string | undefined): string | undefined =>
    themes.find((theme) => theme.axis === axis && theme.option === option)?.name;
  const guessed = axes.filter(({ isGuess }) => isGuess);
  if (guessed.length) {
    const [firsts, seconds] = [0, 1].map((index) => guessed.map((axis) => nameOf(axis, axis.options[index])));
    notes.remarks.push(
      `The files name no default theme, so the first is taken: ${firsts!.join(', ')}. The config can choose others: defaultThemes: ${JSON.stringify(seconds)}`,
    );
  }

  const shared = [...byOption].filter(([, list]) => list.length > 1);
  return {
    themes,
    axes: axes.map((axis) => ({
      name: axis.name,
      themes: axis.options.flatMap((option) => nameOf(axis, option) ?? []),
      initial: nameOf(axis, axis.options[0]),
    })),
    shorthands: Object.fromEntries([
      ...shared.map(([option, list]) => [option, list.map(({ axis }) => nameOf(axis, option)!)] as const),
      ...withoutModeWords(themes, new Set([...taken, ...Object.keys(config.themes ?? {})])),
    ]),
  };
}
