// From sources to values: every token in each mode, and what each theme changes.
import type { Mode } from '../../tokens/modes.js';
import { variable } from '../../tokens/names.js';
import { BuildError, count, someOf, UnusableValue } from './build-error.js';
import type { Config } from './config/config.js';
import type { RawToken, Reading, Source } from './formats/source.js';
import { groupBy } from './group-by.js';
import { isBuiltIn } from './names/built-in.js';
import { nameTokens } from './names/name-tokens.js';
import { isLeftOut, type Placement } from './names/placement.js';
import type { Notes } from './notes.js';
import { createEvaluator, type Evaluator, type Tokens } from './resolve/evaluate.js';
import { createGroupTypes, extendGroups } from './resolve/inheritance.js';
import { createLibrary, isOnlyInUnusedSets, tokensOf, type Situation } from './resolve/library.js';
import { createLinker } from './resolve/links.js';
import { createExpresser } from './themes/across-axes.js';
import { findDependencies } from './themes/dependencies.js';
import { checkMemory } from './themes/memory.js';
import { nameThemes, type ThemeNames } from './themes/theme-names.js';
import type { Entry, Variants } from './token-set.js';
import { toCss, withParts, type CssValue } from './values/css-value.js';

export interface SourceTokens extends Omit<ThemeNames, 'themes'> {
  variants: Variants;
  /** The tokens that have the name of a built-in one. */
  replacing: Placement[];
}

function mergeSources(sources: Source[], { groups = {} }: Config, reading: Reading): Tokens {
  const library = createLibrary(sources);
  extendGroups(library, sources, (path) => isLeftOut(path.split('.'), groups));
  const linker = createLinker(library, reading);
  // Tools that ignore a token's own modes let faults lie there, and the token still has a value without them.
  for (const [path, slot] of library) {
    slot.definitions = slot.definitions.filter(({ token }) => {
      const fault = token.mode && linker.link(token).fault?.().fault;
      if (fault)
        reading.notes.skipped.push({
          file: token.file,
          path: `${path} in ${token.mode}`,
          reason: `${fault}, so the token's own value stands in`,
        });
      return !fault;
    });
    // A set that is off may hold broken tokens, and another theme's value then serves better.
    const [first] = slot.definitions;
    if (first && linker.link(slot.spare).fault) slot.spare = first.token;
  }
  return { library, linker, groupType: createGroupTypes(sources) };
}

/** Run last, since working values out reads some keys and fails to read others. */
function noteUnread(sources: Source[], { library, linker }: Tokens, placements: Placement[], notes: Notes): void {
  const paths = new Set(placements.map(({ token }) => token.path));
  const references = [...paths].flatMap((path) =>
    tokensOf(library.get(path)!).flatMap((token) => linker.link(token).references),
  );
  for (const path of new Set([...paths, ...references])) {
    for (const { file, unread } of tokensOf(library.get(path)!))
      for (const key of unread) notes.unreadKeys.push({ file, path, key });
  }
  for (const { unread } of sources.flatMap(({ sets }) => sets)) for (const key of unread) notes.unreadKeys.push(key);

  const loose = [...linker.loose].map(([written, path]) => `{${written}} as {${path}}`);
  if (loose.length)
    notes.remarks.push(
      `Some aliases matched a token only when case and punctuation were ignored: ${someOf(loose, 1)}.`,
    );
}

export function sourceTokens(sources: Source[], config: Config, configFile: string, reading: Reading): SourceTokens {
  const { notes } = reading;
  const { themes, ...names } = nameThemes(
    sources.flatMap(({ axes }) => axes),
    config,
    configFile,
    notes,
  );
  const tokens = mergeSources(sources, config, reading);
  const dependencies = findDependencies(tokens);

  const evaluators = new Map<string, Evaluator>();
  function evaluatorFor(situation: Situation): Evaluator {
    const { mode, axis, option } = situation;
    const key = axis && option !== axis.options[0] ? JSON.stringify([mode, axis.name, option]) : mode;
    return evaluators.get(key) ?? evaluators.set(key, createEvaluator(tokens, situation)).get(key)!;
  }

  const placements = nameTokens(tokens, evaluatorFor({ mode: 'light' }), config.groups ?? {}, notes);
  const placementsAt = groupBy(placements, ({ token }) => token.path);
  checkMemory([...placementsAt.keys()], dependencies);
  const faults = new Map<RawToken, string>();
  const converted = new Map<Evaluator, Map<Placement, CssValue | undefined>>();

  function cssOf(placement: Placement, evaluator: Evaluator): CssValue | undefined {
    const known = converted.get(evaluator) ?? converted.set(evaluator, new Map()).get(evaluator)!;
    if (known.has(placement)) return known.get(placement);
    const token = evaluator.tokenAt(placement.token.path);
    try {
      known.set(
        placement,
        toCss(placement.convert, evaluator.resolve(token.path).value, token, (key) => token.unread.add(key)),
      );
    } catch (error) {
      const isOff = error instanceof BuildError && isOnlyInUnusedSets(tokens.library.get(token.path)!);
      if (!isOff && !(error instanceof UnusableValue)) throw error;
      known.set(placement, undefined);
      faults.set(token, isOff ? `${error.fault}, and its set is off` : error.message);
    }
    return known.get(placement);
  }

  function variableFor(path: string | undefined, css: string, evaluator: Evaluator): string | undefined {
    if (path === undefined || dependencies.isCircular(path)) return undefined;
    const target = placementsAt.get(path)?.find((placement) => cssOf(placement, evaluator)?.css === css);
    return target && variable(target.scale, target.name);
  }

  /** A token's second name in a scale follows its first. */
  function firstNameOf(placement: Placement): Placement | undefined {
    const first = placementsAt.get(placement.token.path)!.find(({ convert }) => convert === placement.convert);
    return first === placement ? undefined : first;
  }

  function entryFor(placement: Placement, evaluator: Evaluator): Entry[] {
    const { scale, name, token } = placement;
    const value = cssOf(placement, evaluator);
    if (!value) return [];
    const first = firstNameOf(placement);
    // An alias stays one, so that it follows its target into a theme.
    const alias = first
      ? variable(first.scale, first.name)
      : variableFor(evaluator.resolve(token.path).aliasOf, value.css, evaluator);
    return [{ ...value, css: alias ?? value.css, scale, name, place: evaluator.tokenAt(token.path) }];
  }

  const inexact = new Set<string>();
  function variantsIn(mode: Mode): Entry[][] {
    const initial = evaluatorFor({ mode });
    const express = createExpresser(
      {
        tokens,
        dependencies,
        evaluatorFor,
        themeName: (axis, option) => themes.find((theme) => theme.axis === axis && theme.option === option)!.name,
        variableFor: (path, css) => variableFor(path, css, initial),
      },
      mode,
    );
    const byTheme: Placement[] = [];
    const base = placements.flatMap((placement) => {
      const { path } = placement.token;
      const entries = entryFor(placement, initial);
      const axes = dependencies.axesOf(path).length;
      if (axes > 1 && entries[0]) {
        try {
          return { ...entries[0], ...withParts(placement.convert, (convert) => express(path, convert)) };
        } catch (error) {
          if (!(error instanceof UnusableValue)) throw error;
          inexact.add(path);
        }
      }
      if (axes) byTheme.push(placement);
      return entries;
    });
    const changes = themes.map(({ axis, option }) => {
      const own = byTheme.filter(({ token }) => dependencies.axesOf(token.path).includes(axis));
      return own.flatMap((placement) => entryFor(placement, evaluatorFor({ mode, axis, option })));
    });
    return [base, ...changes];
  }

  const [light, dark] = [variantsIn('light'), variantsIn('dark')];
  const variants: Variants = new Map(
    [undefined, ...themes].map((theme, index) => [theme?.name, { light: light[index]!, dark: dark[index]! }]),
  );

  const emitted = new Set([...light, ...dark].flatMap((entries) => entries.map(({ place }) => place?.path)));
  for (const [{ file, path }, fault] of faults)
    notes.skipped.push({
      file,
      path,
      reason: emitted.has(path) ? `${fault}, so its value from another theme or mode stands in` : fault,
    });
  if (inexact.size)
    notes.remarks.push(
      `CSS cannot combine the themes that change ${count(inexact.size, 'token')}, so there the last axis wins: ${someOf([...inexact])}.`,
    );
  noteUnread(sources, tokens, placements, notes);
  const replacing = placements.filter(({ scale, name, token }) => isBuiltIn(scale, name) && emitted.has(token.path));
  return { variants, replacing, ...names };
}
