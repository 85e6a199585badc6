// Tokens Studio and Penpot: named sets in one file or in a folder, with an order and themes beside them.
import { join, relative, sep } from 'node:path';
import { BuildError, count, describe, show, someOf } from '../build-error.js';
import { fileLabel } from '../files/documents.js';
import { asArray, asObject, isObject, textsIn, type JsonObject } from '../json.js';
import { aliasesIn } from '../resolve/alias-syntax.js';
import { createChoice, modeAxis, readContext, whereNamed } from './contexts.js';
import { isSameValue, type Axis, type Layer, type RawSet, type RawToken, type Reading, type Source } from './source.js';
import { isBookkeeping, isToken } from './token-node.js';
import { flattenTokens } from './token-tree.js';

interface StudioProject {
  /** The file that holds the themes, for a message to name. */
  file: string;
  files: string[];
  sets: Map<string, RawSet>;
  metadata: JsonObject;
  themes: JsonObject[];
}

/** Without `$metadata`, top-level keys are sets if aliases leave them out, or else if they are named like sets. */
export function holdsSets({ tokens: whole }: RawSet, json: JsonObject, isOnlyFile: boolean): boolean {
  if (Object.values(json).some((member) => isObject(member) && isToken(member))) return false;
  const aliases = [...whole.values()].flatMap((token) => textsIn(token.value).flatMap(aliasesIn));
  // Beside other files, a top-level name may be part of their aliases.
  if (!aliases.length) return isOnlyFile && ('global' in json || ('light' in json && 'dark' in json));
  const inSets = new Set([...whole.values()].map((token) => token.keys.slice(1).join('.')));
  return aliases.some((path) => !whole.has(path) && inSets.has(path));
}

export function readStudioFile(file: string, json: JsonObject, reading: Reading): Source {
  const { $metadata, $themes, ...members } = json;
  const sets = new Map<string, RawSet>();
  for (const [key, member] of Object.entries(members)) {
    if (key[0] !== '$' && isObject(member)) sets.set(key, flattenTokens(file, member, key));
    else if (!isBookkeeping(key)) reading.notes.unreadKeys.push({ file, key });
  }
  return readProject(
    { file, files: [file], sets, metadata: asObject($metadata), themes: asArray($themes).map(asObject) },
    reading,
  );
}

export function isStudioIndex(file: string): boolean {
  return ['$metadata', '$themes'].includes(fileLabel(file));
}

export function readStudioFolder(folder: string, files: string[], reading: Reading): Source {
  const index = (label: string): string | undefined => files.find((file) => file.startsWith(join(folder, `${label}.`)));
  const [metadataFile, themesFile] = [index('$metadata'), index('$themes')];
  const metadata = asObject(metadataFile && reading.read(metadataFile));
  const themes = asArray(themesFile && reading.read(themesFile)).map(asObject);
  const known = new Set([
    ...asArray(metadata.tokenSetOrder),
    ...themes.flatMap((theme) => Object.keys(asObject(theme.selectedTokenSets))),
  ]);

  const sets = new Map<string, RawSet>();
  const used = files.filter((file) => {
    if (file === metadataFile || file === themesFile) return true;
    const path = relative(folder, file)
      .replaceAll(sep, '/')
      .replace(/\.\w+$/, '')
      .normalize();
    const name = known.has(path) ? path : path.replace(/\.tokens$/, '');
    const set = flattenTokens(file, asObject(reading.read(file)), name);
    const reason = sets.has(name)
      ? 'another file has its set'
      : set.tokens.size || known.has(name)
        ? undefined
        : 'no tokens in it';
    if (reason) reading.notes.unreadFiles.push({ file, reason });
    else sets.set(name, set);
    return !reason;
  });
  return readProject({ file: themesFile ?? metadataFile!, files: used, sets, metadata, themes }, reading);
}

function checkSetsExist({ file, sets }: StudioProject, theme: JsonObject, { notes }: Reading): void {
  const place = { file, path: `$themes.${String(theme.name)}` };
  const enabled = Object.entries(asObject(theme.selectedTokenSets)).flatMap(([name, status]) =>
    status === 'enabled' ? name : [],
  );
  const missing = enabled.filter((name) => !sets.has(name));
  if (!missing.length) return;
  const cause = `it uses the set ${missing.map(show).join(' and ')}, which is not there.`;
  // The plugin leaves a deleted set in its themes, so this is a fault only where nothing is left.
  if (missing.length === enabled.length)
    throw new BuildError(place, cause, 'Export that set too, or remove it from the theme.');
  notes.remarks.push(`${describe(place)}: ${cause}`);
}

/** One theme of each group holds at a time. A source set is there to be referred to, so any enabled one beats it. */
function layersOfThemes(project: StudioProject, order: RawSet[], reading: Reading): Pick<Source, 'axes' | 'layers'> {
  const { metadata, themes } = project;
  const active = textsIn([metadata.activeThemes, metadata.activeTheme]);
  const isActive = ({ id, group, name }: JsonObject): boolean =>
    [id, name, `${(group ?? '') as string}/${String(name)}`].some((label) => active.includes(label as string));
  for (const theme of themes) checkSetsExist(project, theme, reading);

  const groups = [...new Set(themes.map(({ group }) => group || 'theme'))].map((name) => {
    const members = themes.filter(({ group }) => (group || 'theme') === name);
    const initial = members.findIndex(isActive);
    const labels = members.map((theme) => String(theme.name));
    return { members, choice: createChoice(name as string, labels, initial < 0 ? undefined : initial) };
  });
  const statusOf = (theme: JsonObject | undefined, set: RawSet): unknown =>
    asObject(theme?.selectedTokenSets)[set.name];
  const isInNoTheme = (set: RawSet): boolean =>
    themes.every((theme) => (statusOf(theme, set) ?? 'disabled') === 'disabled');
  const isAlwaysOn = (set: RawSet): boolean =>
    isInNoTheme(set) && [...asArray(metadata.activeSets), ...reading.chosenSets].includes(set.name);

  const spare = order
    .filter((set) => set.tokens.size && isInNoTheme(set) && !isAlwaysOn(set))
    .map(({ name }) => show(name));
  if (spare.length)
    reading.notes.remarks.push(
      `No theme uses ${someOf(spare, 12)}, so these sets supply only tokens that the others lack.`,
    );

  const layers = ['source', 'enabled'].flatMap((status) =>
    order.flatMap((set): Layer[] => {
      if (isAlwaysOn(set)) return status === 'enabled' ? [{ set, when: [] }] : [];
      return groups
        .filter(({ members }) => members.some((theme) => statusOf(theme, set) === status))
        .map(({ members, choice }) => ({
          set,
          when: [choice.among((index) => statusOf(members[index], set) === status)],
        }));
    }),
  );
  return { axes: groups.map(({ choice }): Axis => choice.axis), layers };
}

/** Names the sets whose values are lost to a later one, where nothing but the order says so. */
function noteContests(order: RawSet[], { notes }: Reading): void {
  const losers = new Map<RawSet, Map<RawSet, Set<string>>>();
  for (const mode of ['light', 'dark']) {
    const winners = new Map<string, RawToken>();
    for (const set of order.toReversed().filter(({ name }) => (readContext(name).mode ?? mode) === mode)) {
      for (const token of set.tokens.values()) {
        const winner = winners.get(token.path) ?? token;
        winners.set(token.path, winner);
        // A set for a mode is meant to beat one for both.
        if (isSameValue(winner, token) || (readContext(winner.set.name).mode && !readContext(set.name).mode)) continue;
        const beaten = losers.get(winner.set) ?? new Map<RawSet, Set<string>>();
        losers.set(winner.set, beaten.set(set, (beaten.get(set) ?? new Set<string>()).add(token.path)));
      }
    }
  }
  for (const [winner, beaten] of losers) {
    const list = [...beaten].map(([set, paths]) => `${show(set.name)} for ${count(paths.size, 'token')}`);
    notes.remarks.push(
      `The set ${show(winner.name)} wins over ${someOf(list, 12)}, since it is later and there are no themes.`,
    );
  }
  const kept = order.filter((set) => !losers.has(set)).map(({ name }) => name);
  if (losers.size)
    notes.remarks.push(`To choose the sets, list them in the config, the weakest first: sets: ${JSON.stringify(kept)}`);
}

function layersOfSets({ metadata }: StudioProject, order: RawSet[], reading: Reading): Layer[] {
  const chosen = order.filter(({ name }) => reading.chosenSets.includes(name));
  const active = asArray(metadata.activeSets);
  // Penpot says which sets are on. Only one mode's can be, and both are wanted.
  const isOn = ({ name }: RawSet): boolean =>
    !active.length || active.includes(name) || Boolean(readContext(name).mode);
  const used = chosen.length ? chosen : order.filter(isOn);
  const spare = order.filter((set) => !used.includes(set)).map(({ name }) => show(name));
  if (spare.length)
    reading.notes.remarks.push(
      `The sets ${someOf(spare, 12)} are off, so they supply only tokens that the others lack.`,
    );
  if (!chosen.length) noteContests(used, reading);
  return used.map((set) => ({ set, when: [whereNamed(modeAxis, { mode: readContext(set.name).mode, theme: '' })] }));
}

function readProject(given: StudioProject, reading: Reading): Source {
  // Penpot keeps the sets that are on in a theme that it never shows.
  const project = { ...given, themes: given.themes.filter(({ name }) => !String(name).startsWith('__PENPOT__')) };
  const { file, files, sets, metadata, themes } = project;
  const rank = (name: string): number => reading.chosenSets.indexOf(name);
  const order = [...new Set([...asArray(metadata.tokenSetOrder).map(String), ...sets.keys()])]
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((name) => sets.get(name) ?? []);

  const known = /^(tokenSetOrder|activeThemes?|activeSets|name|group|selectedTokenSets|\$figma\w+)$/;
  for (const [path, node] of [
    ['$metadata', metadata] as const,
    ...themes.map((theme) => ['$themes', theme] as const),
  ]) {
    for (const key of Object.keys(node))
      if (!known.test(key) && !isBookkeeping(key)) reading.notes.unreadKeys.push({ file, path, key });
  }
  const structure = themes.length
    ? layersOfThemes(project, order, reading)
    : { axes: [], layers: layersOfSets(project, order, reading) };
  return { format: 'Tokens Studio', files, sets: order, ...structure };
}
