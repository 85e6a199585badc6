// Tokens Studio: named sets in one file or in a folder, with an order and themes beside them.
import { BuildError, show } from '../build-error.js';
import { asArray, asObject, isObject, type JsonObject } from '../json.js';
import { aliasesIn } from './aliases.js';
import { chooseContext, readContext, themesOf, type Context, type Source } from './contexts.js';
import { flattenTokens, isToken, type TokenMap } from './token-tree.js';

export interface StudioProject {
  /** The file that holds the themes, for an error to name. */
  file: string;
  files: string[];
  sets: Map<string, TokenMap>;
  metadata: unknown;
  themes: unknown;
}

type Choice = Context & { statuses: JsonObject };

function setsIn(file: string, json: JsonObject): Map<string, TokenMap> {
  const members = Object.entries(json).filter(([name, set]) => name[0] !== '$' && isObject(set));
  return new Map(members.map(([name, set]) => [name, flattenTokens(file, set as JsonObject)]));
}

/** Without `$metadata`, top-level keys are sets if aliases leave them out, or else if they are named like sets. */
function holdsSets(file: string, json: JsonObject, isOnlyFile: boolean): boolean {
  if ('$themes' in json || '$metadata' in json) return true;
  if (Object.values(json).some((member) => isObject(member) && isToken(member))) return false;
  const whole = flattenTokens(file, json);
  const aliases = [...whole.values()].flatMap((token) => aliasesIn(token.value));
  // Beside other files, a top-level name may be part of their aliases.
  if (!aliases.length) return isOnlyFile && ('global' in json || ('light' in json && 'dark' in json));
  const inSets = new Set([...whole.values()].map((token) => token.keys.slice(1).join('.')));
  return aliases.some((path) => !whole.has(path) && inSets.has(path));
}

/** The project in a single file, if that is what the file holds. */
export function asStudioProject(file: string, json: JsonObject, isOnlyFile: boolean): StudioProject | undefined {
  if (!holdsSets(file, json, isOnlyFile)) return undefined;
  return { file, files: [file], sets: setsIn(file, json), metadata: json.$metadata, themes: json.$themes };
}

/** The themes of each group, the default first. */
function readDimensions({ file, sets, themes }: StudioProject): Choice[][] {
  const groups = new Map<unknown, Choice[]>();
  for (const { name, group, selectedTokenSets } of asArray(themes).map(asObject)) {
    const statuses = asObject(selectedTokenSets);
    const missing = Object.keys(statuses).find((set) => statuses[set] === 'enabled' && !sets.has(set));
    if (missing !== undefined) {
      throw new BuildError(
        { file, path: `$themes.${String(name)}` },
        `it uses the set ${show(missing)}, which is not there.`,
        'Export that set too, or remove it from the theme.',
      );
    }
    groups.set(group, [...(groups.get(group) ?? []), { ...readContext(String(name)), statuses }]);
  }
  return [...groups.values()].map((choices) =>
    choices.toSorted((a, b) => Number(Boolean(a.theme)) - Number(Boolean(b.theme))),
  );
}

export function readStudio(project: StudioProject): Source {
  const { files, sets } = project;
  const listed = asArray(asObject(project.metadata).tokenSetOrder).filter((name): name is string =>
    sets.has(name as string),
  );
  const order = [...new Set([...listed, ...sets.keys()])];
  const dimensions = readDimensions(project);

  const namesFor: (...choice: Parameters<Source['setsFor']>) => string[] = (theme, mode) => {
    if (!dimensions.length) return order.filter((name) => (readContext(name).mode ?? mode) === mode);
    const chosen = dimensions.map((choices) => chooseContext(choices, theme, mode));
    const having = (status: string): string[] =>
      order.filter((name) => chosen.some((choice) => choice?.statuses[name] === status));
    return [...having('source'), ...having('enabled')];
  };

  return {
    format: 'Tokens Studio',
    files,
    themes: dimensions.flatMap(themesOf),
    sets: order.map((name) => sets.get(name)!),
    setsFor: (theme, mode) => namesFor(theme, mode).map((name) => sets.get(name)!),
  };
}
