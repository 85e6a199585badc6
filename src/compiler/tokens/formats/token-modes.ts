// Modes that a token keeps inside itself, mostly in `$extensions`. They become layers like any other.
import { groupBy } from '../group-by.js';
import type { Notes } from '../notes.js';
import { modeAxis, readContexts, weightOf, whereNamed, type Context } from './contexts.js';
import { mergeOverlapping } from './overlaps.js';
import {
  isSameValue,
  type Axis,
  type Condition,
  type Layer,
  type RawSet,
  type RawToken,
  type Source,
} from './source.js';

interface Rule {
  when: Condition;
  weight: number;
  /** The same for two names that mean one theme in one mode. */
  cell: string;
}

const namesOf = (token: RawToken): string[] => [...(token.modes?.tokens.keys() ?? [])];
const plain = (theme: string): string =>
  theme
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace('highcontrast', 'hc');

/** The theme whose values are the tokens' own. */
function defaultOf(contexts: Context[], tokens: RawToken[]): string {
  const isOwn = ({ label }: Context): boolean =>
    tokens.every((token) => token.modes?.tokens.has(label) && isSameValue(token, token.modes.tokens.get(label)!));
  return contexts.some(({ theme }) => !theme) ? '' : (contexts.find(isOwn)?.theme ?? '');
}

/** When each mode of some tokens holds. A mode that has no rule is not read. */
function rulesFor(tokens: RawToken[], source: Source, added: Axis[]): Map<string, Rule> {
  const contexts = readContexts([...new Set(tokens.flatMap(namesOf))]);
  const themes = contexts.flatMap(({ theme }) => theme || []);
  const optionOf = ({ options }: Axis, theme: string): string | undefined =>
    options.find((option) => plain(option) === plain(theme));

  // Where a resolver or the like has some of these themes, it has said which there are.
  let axis = source.axes.find((declared) => themes.some((theme) => optionOf(declared, theme)));
  if (!axis) {
    const collections = new Set(tokens.map(({ keys }) => (keys.length > 1 ? keys[0]!.replace(/^[@$_]/, '') : 'theme')));
    const name = collections.size === 1 ? [...collections][0]! : 'theme';
    axis = themes.length
      ? { name, options: [...new Set([defaultOf(contexts, tokens), ...themes])], isGuess: false }
      : modeAxis;
    added.push(axis);
  }

  const rules = new Map<string, Rule>();
  for (const { label, mode, theme: written } of contexts) {
    const option = written && optionOf(axis, written);
    if (option === undefined) continue;
    // The default theme's modes also serve a theme that lacks one.
    const theme = option === axis.options[0] && added.includes(axis) ? '' : option;
    rules.set(label, {
      when: whereNamed(axis, { mode, theme }),
      weight: weightOf({ mode, theme }),
      cell: `${mode} ${option}`,
    });
  }
  return rules;
}

export function addTokenModes(source: Source, notes: Notes): Source {
  const tokens = source.sets.flatMap((set) => [...set.tokens.values()].filter((token) => token.modes));
  if (!tokens.length) return source;

  const added: Axis[] = [];
  const variants = new Map<RawSet, [Rule, RawToken][]>(source.sets.map((set) => [set, []]));
  const themesOf = (token: RawToken): string[] =>
    namesOf(token)
      .filter((name) => !/^default$/i.test(name))
      .map((name) => `${token.modes?.key} ${name}`);
  for (const family of mergeOverlapping(tokens, themesOf)) {
    const rules = rulesFor(family, source, added);
    for (const token of family) {
      const { key, tokens: byName } = token.modes!;
      const cells = new Map<string, RawToken>();
      for (const [name, variant] of byName) {
        const rule = rules.get(name);
        const competitor = rule && cells.get(rule.cell);
        if (rule && !competitor) {
          cells.set(rule.cell, variant);
          variants.get(token.set)!.push([rule, variant]);
        } else if (!competitor || !isSameValue(competitor, variant))
          notes.unreadKeys.push({ file: token.file, path: token.path, key: `${key}/${name}` });
      }
    }
  }

  function layersOver({ set, when }: Layer): Layer[] {
    const byRule = groupBy(variants.get(set)!, ([rule]) => rule);
    return [...byRule]
      .toSorted(([a], [b]) => a.weight - b.weight)
      .map(([rule, pairs]) => ({
        set: { ...set, groups: new Map(), tokens: new Map(pairs.map(([, token]) => [token.path, token])) },
        when: [...when, rule.when],
      }));
  }

  const spare = source.sets.filter((set) => !source.layers.some((layer) => layer.set === set));
  return {
    ...source,
    axes: [...source.axes, ...added],
    layers: [
      ...spare.flatMap((set) => layersOver({ set, when: [] })),
      ...source.layers.flatMap((layer) => [layer, ...layersOver(layer)]),
    ],
  };
}
