// Stylesheets as one source: a token for each custom property, and a layer for each mode of each theme.
import { BuildError, count, describe, someOf } from '../../build-error.js';
import { groupBy } from '../../group-by.js';
import type { Notes } from '../../notes.js';
import { conditionOn } from '../contexts.js';
import type { Layer, RawSet, RawToken, Reading, Source } from '../source.js';
import { checkTokenCount, createSet } from '../token-tree.js';
import { runCascade, type Cascade } from './cascade.js';
import { gatherDeclarations, type Gathered } from './declarations.js';
import { isShadcn, shadcnFormat, shadcnRoles } from './shadcn.js';
import { spacingSteps } from './tailwind.js';
import { faultOf } from './token-values.js';
import { createVariables, haveSameValues, isNamed, type Variable } from './variables.js';

/** For each property, the variable that is its token. `--color-primary: var(--primary)` is no second one. */
type Tokens = ReadonlyMap<string, Variable>;

function mergeTwins(variables: Variable[]): Tokens {
  const byName = groupBy(variables, ({ scale, keys }) => `${scale} ${keys.at(-1)}`);
  const tokens = new Map(variables.map((one) => [one.path, one]));
  for (const namesakes of byName.values()) {
    const shortestFirst = namesakes.toSorted((a, b) => a.keys.length - b.keys.length);
    for (const one of namesakes)
      tokens.set(
        one.path,
        shortestFirst.find((other) => haveSameValues(one, other))!,
      );
  }
  return tokens;
}

function tokenOn(page: number, variable: Variable, tokens: Tokens, set: RawSet): RawToken {
  const { path, keys, type, values } = variable;
  const { css, trail, declaration } = values[page]!;
  // A twin may stand for a step of the trail. Only one that is nearer to the value cannot lead back.
  const target = trail
    .map((name) => tokens.get(name))
    .find(
      (one) =>
        one && one !== variable && one.values[page]!.css === css && one.values[page]!.trail.length < trail.length,
    );
  const hidden = faultOf(path, css);
  const { file, lineNumber } = declaration;
  const value = hidden ? '' : target ? `{${target.path}}` : css;
  return { file, lineNumber, path, keys, type, value, hidden, scopes: [], node: {}, unread: new Set(), set };
}

/** Each page's layer holds only what differs from the page that it lies over. */
function layersOf({ axis, pages }: Cascade, tokens: Tokens, file: string): Layer[] {
  const variables = [...new Set(tokens.values())];
  const values: unknown[][] = [];
  return pages.map(({ mode, theme }, page) => {
    const set = createSet(file, '');
    const all = variables.map((variable) => tokenOn(page, variable, tokens, set));
    const beneath = values[page < 2 ? 0 : page % 2];
    values.push(all.map(({ value }) => value));
    for (const [index, token] of all.entries()) if (token.value !== beneath?.[index]) set.tokens.set(token.path, token);
    const holds = conditionOn(axis, (option, inMode) => inMode === mode && (page === 1 || option === theme));
    return { set, when: page ? [holds] : [] };
  });
}

function noTokensIn(files: readonly string[], { unreadKeys, unreadFiles }: Gathered): BuildError {
  const passed = [
    ...[...groupBy(unreadKeys, ({ key }) => key)].map(([key, [first]]) => `${key} (line ${first!.lineNumber})`),
    ...unreadFiles.map(({ path, reason }) => `${path} (${reason})`),
  ];
  return new BuildError(
    { file: files[0]! },
    `there are no tokens in it${files.length > 1 ? ', nor in the other stylesheets' : ''}.${passed.length ? ` Sheer did not read ${someOf(passed, 3)}.` : ''}`,
    'A token is a custom property in :root, .dark, [data-theme=…] or @theme, such as :root { --ink: #111; }',
  );
}

function noteFiles({ files, unreadFiles, unreadKeys }: Gathered, notes: Notes): string[] {
  for (const note of unreadFiles) notes.unreadFiles.push(note);
  for (const note of unreadKeys) notes.unreadKeys.push(note);
  for (const [file, gives] of files) if (!gives) notes.unreadFiles.push({ file, reason: 'no tokens in it' });
  return [...files.keys()].filter((file) => files.get(file));
}

function noteDecisions({ overruled }: Cascade, variables: Variable[], notes: Notes): void {
  const [loser, winner] = [...overruled][0] ?? [];
  if (loser && winner) {
    const names = [...new Set([...overruled.keys()].map(({ path }) => path))];
    notes.remarks.push(
      `The cascade chose between files for ${count(names.length, 'token')}: ${someOf(names, 3)}. ${describe({ file: winner.file })} beats ${describe({ file: loser.file })} for the first.`,
    );
  }
  const texts = variables.flatMap(({ path, values }) => values.flatMap(({ css }) => (faultOf(path, css) ? [] : css)));
  const outside = new Set(texts.flatMap((css) => css.match(/(?<=var\()--(?!sheer-)[^\s,)]+/g) ?? []));
  if (outside.size)
    notes.remarks.push(`No stylesheet gives ${someOf([...outside])} a value, so the app has to, on <html>.`);
}

export function readStylesheets(files: readonly string[], { notes, onInput }: Reading): Source {
  const gathered = gatherDeclarations(files, onInput);
  const own = gathered.declarations.filter(({ isBorrowed }) => !isBorrowed);
  const firsts = new Map(own.toReversed().map((one) => [one.path, one]));
  checkTokenCount(firsts.size, files[0]);

  const cascade = runCascade(gathered.declarations);
  const reader = createVariables(cascade.pages, gathered.notations);
  const declared = new Map<string, Variable>();
  for (const path of new Set(own.map((one) => one.path))) {
    const { file, inTheme } = firsts.get(path)!;
    const isSheers = /^--(sheer|sh)-/.test(path);
    const variable = isSheers ? undefined : reader.read(path);
    if (variable) declared.set(path, variable);
    // What `@theme` clears is meant to be gone.
    else if (!inTheme)
      notes.skipped.push({ file, path, reason: isSheers ? "it is one of Sheer's own variables" : 'it has no value' });
  }
  if (!declared.size) throw noTokensIn(files, gathered);

  const isTheme = isShadcn(declared);
  const hasSteps = declared.has('--spacing') && own.some(({ path, inTheme }) => path === '--spacing' && inTheme);
  const steps = hasSteps
    ? spacingSteps.filter((step) => ![...declared.values()].some((one) => isNamed(one, step)))
    : [];
  if (hasSteps) notes.remarks.push('--spacing gives Tailwind\'s steps from "0" to "96" as spaces.');
  const derived = [...steps, ...(isTheme ? shadcnRoles(declared, notes) : [])].map((one) => reader.derive(one));
  noteDecisions(cascade, [...declared.values()], notes);

  const layers = layersOf(cascade, mergeTwins([...declared.values(), ...derived]), files[0]!);
  return {
    format: isTheme ? shadcnFormat : 'CSS',
    files: noteFiles(gathered, notes),
    axes: [cascade.axis],
    sets: layers.map(({ set }) => set),
    layers,
  };
}
