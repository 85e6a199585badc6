// The options of a config that name things in the token files.
import type { ThemeAxis } from '../../../tokens/scales.js';
import { BuildError, show } from '../build-error.js';
import type { Source } from '../formats/source.js';
import type { Config } from './config.js';

export function checkSets({ sets = [] }: Config, file: string, sources: Source[]): void {
  const ordered = sources.filter(({ format }) => format === 'Tokens Studio' || format === 'token files');
  const names = ordered.flatMap((source) => source.sets.map(({ name }) => name));
  const unknown = sets.find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const fix = names.length ? `Choose among ${JSON.stringify(names)}.` : 'They have no sets to order, so remove it.';
  throw new BuildError({ file, path: 'sets' }, `${show(unknown)} is no set of the token files.`, fix);
}

/** The axes of the token files, with the config's themes on them or on axes of their own. */
export function configAxes({ axes = {}, themes = {} }: Config, file: string, fromFiles: ThemeAxis[]): ThemeAxis[] {
  const all = new Map(fromFiles.map((axis) => [axis.name, axis]));
  for (const [name, members] of Object.entries(axes)) {
    for (const theme of members) {
      const place = { file, path: `axes.${name}` };
      const owner = [...all.values()].find((axis) => axis.themes.includes(theme));
      if (owner && owner.name !== name)
        throw new BuildError(place, `${show(theme)} is on the axis ${show(owner.name)} already.`, 'Remove it here.');
      if (owner) continue;
      if (!Object.hasOwn(themes, theme))
        throw new BuildError(
          place,
          `${show(theme)} is no theme.`,
          `Remove it, or add it: themes: { ${JSON.stringify(theme)}: {} }`,
        );
      const axis = all.get(name) ?? { name, themes: [], initial: undefined };
      all.set(name, { ...axis, themes: [...axis.themes, theme] });
    }
  }
  return [...all.values()];
}
