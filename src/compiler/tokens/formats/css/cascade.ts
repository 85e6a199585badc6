// Which declaration of each custom property wins, in each mode of each theme.
import { modes, type Mode } from '../../../../tokens/modes.js';
import { groupBy } from '../../group-by.js';
import { checkThemeCount, readContext, type Context } from '../contexts.js';
import type { Axis } from '../source.js';
import type { Declaration } from './declarations.js';
import { withoutCleared } from './tailwind.js';
import type { Switch, Target } from './targets.js';

/** A page in one mode and one theme. */
export interface Page {
  mode: Mode;
  theme: string;
  /** By the property's name. */
  winners: Map<string, Declaration>;
}

export interface Cascade {
  axis: Axis;
  /** The default theme's first, and light before dark. */
  pages: Page[];
  /** Each declaration that lost to another value in another file, with the winner. */
  overruled: Map<Declaration, Declaration>;
}

interface Candidate {
  declaration: Declaration;
  /** Those of its targets that hold. */
  targets: Target[];
}

export function refersToItself({ path, value }: Declaration): boolean {
  return value.includes(path) && [...value.matchAll(/\(\s*(--[^\s,)]+)/g)].some(([, name]) => name === path);
}

/** Later numbers count only between equals. Among equals in all, the later declaration wins. */
function rankOf({ declaration, targets }: Candidate): number[] {
  const { inTheme, isImportant, layer } = declaration;
  // `--font-sans: var(--font-sans)` passes on a value from elsewhere, and Tailwind's layer is the first.
  const origin = inTheme === 'default' ? 0 : refersToItself(declaration) ? 1 : inTheme ? 2 : isImportant ? 4 : 3;
  const layers = [...layer, Number.MAX_SAFE_INTEGER].map((place) => (isImportant ? -place : place));
  return [origin, ...layers, Math.max(...targets.map(({ specificity }) => specificity))];
}

function compare(first: number[], second: number[]): number {
  const index = first.findIndex((number, at) => number !== second[at]);
  return index < 0 ? 0 : first[index]! - second[index]!;
}

function strongest(candidates: Candidate[], namesTheme: (one: Switch) => boolean): Candidate | undefined {
  if (candidates.length < 2) return candidates[0];
  const isOnRoot = ({ targets }: Candidate): boolean =>
    targets.some(({ isRoot, switches }) => isRoot && switches.every(({ isNegated }) => isNegated));
  const has = ({ targets }: Candidate, test: (one: Switch) => boolean): boolean =>
    targets.some(({ switches }) => switches.some((one) => !one.isNegated && test(one)));
  // What `.dark` or `body` sets beats what it would inherit, whatever their order.
  const hasInner = candidates.some(
    (one) => !isOnRoot(one) && one.targets.some(({ isRoot }) => !isRoot) && !refersToItself(one.declaration),
  );
  // No page has `data-theme` twice, so nothing orders "ocean" and "dark". The theme wins, as in every format.
  const hasTheme = candidates.some((one) => has(one, (by) => by.isExclusive && namesTheme(by)));
  return candidates
    .filter((one) => !(hasInner && isOnRoot(one) && !one.declaration.isImportant))
    .filter((one) => !hasTheme || has(one, namesTheme) || !has(one, ({ isExclusive }) => isExclusive))
    .reduce((best, one) => (compare(rankOf(one), rankOf(best)) < 0 ? best : one));
}

/** Whether a declaration only takes the root's value, or only hides that from the body. */
function leavesRootAlone({ value, targets }: Declaration): boolean {
  const isOnBody = targets.every(({ isRoot, switches }) => !isRoot && !switches.length);
  return /^(inherit|unset|revert(-layer)?)$/i.test(value) || (isOnBody && value === 'initial');
}

/** "ocean-dark" is a mode of the theme "ocean" only beside another of its modes. Alone, it is a theme's whole name. */
function readLabels(labels: string[]): Context[] {
  const contexts = labels.map(readContext);
  const hasSibling = ({ theme, mode }: Context): boolean =>
    contexts.some((one) => one.theme === theme && one.mode !== mode);
  return contexts.map((one) => (one.theme && !hasSibling(one) ? { ...one, mode: undefined, theme: one.label } : one));
}

export function runCascade(all: Declaration[]): Cascade {
  const declarations = withoutCleared(all).filter((one) => !leavesRootAlone(one));
  const own = declarations.filter(({ isBorrowed }) => !isBorrowed);
  const labelsOf = (some: Declaration[]): string[] => [
    ...new Set(some.flatMap(({ targets }) => targets.flatMap(({ switches }) => switches.map(({ label }) => label)))),
  ];
  const contexts = new Map<string, Context>(readLabels(labelsOf(declarations)).map((one) => [one.label, one]));
  const themes = [...new Set(labelsOf(own).flatMap((label) => contexts.get(label)!.theme || []))];
  checkThemeCount(themes.length);

  function holdsIn(mode: Mode, theme: string): (target: Target) => boolean {
    const isOn = (context: Context): boolean => (context.mode ?? mode) === mode && (context.theme || theme) === theme;
    return (target) =>
      target.modes.includes(mode) &&
      target.switches.every(({ label, isNegated }) => isOn(contexts.get(label)!) !== isNegated);
  }

  const byName = groupBy(declarations, ({ path }) => path);
  const overruled = new Map<Declaration, Declaration>();
  function pageOf(mode: Mode, theme: string): Page {
    const holds = holdsIn(mode, theme);
    const winners = new Map<string, Declaration>();
    for (const [name, competing] of byName) {
      const candidates = competing
        .map((declaration) => ({ declaration, targets: declaration.targets.filter(holds) }))
        .filter(({ targets }) => targets.length);
      const winner = strongest(candidates, ({ label }) => contexts.get(label)!.theme !== '')?.declaration;
      if (!winner) continue;
      if (!/^initial$/i.test(winner.value)) winners.set(name, winner);
      if (mode === 'dark' || theme) continue;
      for (const { declaration: loser } of candidates)
        if (loser.file !== winner.file && loser.value !== winner.value && !loser.isBorrowed && !loser.inTheme)
          overruled.set(loser, winner);
    }
    return { mode, theme, winners };
  }

  const hasDefault = own.some(
    ({ inTheme, targets }) => !inTheme && modes.some((mode) => targets.some(holdsIn(mode, ''))),
  );
  const options = hasDefault || !themes.length ? ['', ...themes] : themes;
  return {
    axis: { name: 'theme', options, isGuess: options[0] !== '' && options.length > 1 },
    pages: options.flatMap((theme) => modes.map((mode) => pageOf(mode, theme))),
    overruled,
  };
}
