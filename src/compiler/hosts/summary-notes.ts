// What reading passed over, grouped so that a large export still gives a short summary.
import { count, describe, someOf, type Place } from '../tokens/build-error.js';
import { groupBy } from '../tokens/group-by.js';
import type { Notes, Skipped, UnreadKey } from '../tokens/notes.js';

/** How many things are named one by one, before they are counted instead. */
const few = 3;
const many = 20;

function distinct<Item>(items: Item[], idOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [idOf(item), item])).values()];
}

/** The paths, or else their groups at the deepest level that keeps the list short. */
function namePaths(paths: string[]): string {
  const atDepth = (depth: number): string[] =>
    [...groupBy(paths, (path) => path.split('.').slice(0, depth).join('.'))].map(([group, members]) =>
      members.length > 1 ? `${group}.* (${members.length})` : members[0]!,
    );
  return someOf([Infinity, 3, 2].map(atDepth).find((list) => list.length <= many / 2) ?? atDepth(1), many);
}

const inFull = (one: Skipped): string => `${describe(one)}: ${one.reason}.`;

function listTokens(skipped: Skipped[]): string[] {
  // Reasons that differ only in the value or the alias that they quote are one.
  const kindOf = ({ reason }: Skipped): string =>
    reason.replace(/^.* is not (?=an? |one )/, 'the value is not ').replace(/\{.*\}/, 'a path');
  return [...groupBy(skipped, kindOf)].flatMap(([reason, same]) =>
    same.length <= few ? same.map(inFull) : `${namePaths(same.map(({ path }) => path ?? ''))}: ${reason}.`,
  );
}

function listFiles(files: Skipped[]): string[] {
  return [...groupBy(files, ({ reason }) => reason)].map(
    ([reason, same]) => `${someOf(same.map(describe), many)}: ${reason}.`,
  );
}

function whereFound(places: Place[]): string {
  const others = new Set(places.map(({ path }) => path)).size - 1;
  return describe(places[0]!) + (others ? ` and ${others.toLocaleString('en')} more` : '');
}

function listKeys(keys: UnreadKey[]): string[] {
  // A key such as `$extensions.com.example/scopes` goes with the others of its tool.
  const groups = [...groupBy(keys, ({ key }) => key.split('/')[0]!)];
  const lines = groups.slice(0, many).map(([outer, same]) => {
    const inner = [...new Set(same.flatMap(({ key }) => key.slice(outer.length + 1) || []))];
    return `${outer}${inner.length ? ` (${someOf(inner, many)})` : ''}, in ${whereFound(same)}.`;
  });
  const rest = groups.slice(many).map(([outer]) => outer);
  return rest.length ? [...lines, `Also ${someOf(rest, many * 2)}.`] : lines;
}

export function summarizeNotes(notes: Notes, isVerbose: boolean): string[] {
  const skipped = distinct(notes.skipped, describe);
  const keys = distinct(notes.unreadKeys, (one) => `${one.file} ${one.path} ${one.key}`);
  const section = (heading: string, lines: string[]): string[] =>
    lines.length ? [heading, ...lines.map((line) => `  ${line}`)] : [];
  const lines = [
    ...section(`Left out ${count(skipped.length, 'token')}:`, isVerbose ? skipped.map(inFull) : listTokens(skipped)),
    ...section('Did not read:', isVerbose ? notes.unreadFiles.map(inFull) : listFiles(notes.unreadFiles)),
    ...section(
      'Ignored these keys:',
      isVerbose ? keys.map((one) => `${one.key}, in ${describe(one)}.`) : listKeys(keys),
    ),
  ];
  const isCut = !isVerbose && lines.some((line) => /\d more\b|\.\* \(/.test(line));
  return [
    ...notes.remarks.map((remark) => `  ${remark.replaceAll('\n', '\n    ')}`),
    ...lines,
    ...(isCut ? ['sheer build --verbose lists each.'] : []),
  ];
}
