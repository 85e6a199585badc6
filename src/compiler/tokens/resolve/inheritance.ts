// What a token takes from its groups: members through `$extends`, and its type.
import { BuildError, show, type Place } from '../build-error.js';
import type { Condition, Group, RawSet, RawToken, Source } from '../formats/source.js';
import { checkTokenCount } from '../formats/token-tree.js';
import { groupBy } from '../group-by.js';
import { pointerKeys } from '../json.js';
import { limits } from '../limits.js';
import { pathOf } from './alias-syntax.js';
import type { Library } from './library.js';

interface Extension extends Place {
  path: string;
  reference: string;
  base: string;
  set: RawSet;
  when: Condition[];
  /** Whether its set is off in every theme. */
  isOff: boolean;
}

function basePath(reference: string): string {
  return pathOf(
    reference.includes('#/')
      ? pointerKeys(reference.replace(/^.*?#/, '')).join('.')
      : reference.replace(/^\{|\}$/g, ''),
  );
}

/** The paths of the groups around a path, the outermost first. */
function groupsAround(path: string): string[] {
  return [...path.matchAll(/\./g)].map(({ index }) => path.slice(0, index));
}

function listExtensions(sources: Source[]): Extension[] {
  return sources.flatMap(({ sets, layers }) => {
    const spare = sets.filter((set) => !layers.some((layer) => layer.set === set));
    return [...spare.map((set) => ({ set, when: [] })), ...layers].flatMap(({ set, when }) =>
      [...set.groups].flatMap(([path, { base }]) =>
        base
          ? { file: set.file, path, reference: base, base: basePath(base), set, when, isOff: spare.includes(set) }
          : [],
      ),
    );
  });
}

/**
 * Gives each group the members of the group that it extends. They are aliases to the originals, and
 * weaker than the group's own, so they have whatever value the merged sets give in each context.
 */
export function extendGroups(library: Library, sources: Source[], isLeftOut: (path: string) => boolean): void {
  const members = new Map<string, Set<string>>();
  function enrol(path: string): void {
    for (const group of groupsAround(path)) members.set(group, (members.get(group) ?? new Set<string>()).add(path));
  }
  for (const path of library.keys()) enrol(path);
  // A `$type` alone declares a group whose tokens another set has.
  for (const [path, { spare }] of library) if (spare.value === undefined && members.has(path)) library.delete(path);

  const all = listExtensions(sources);
  const extending = new Set(all.map(({ path }) => path));
  const isAlias = ({ set, path, base }: Extension): boolean =>
    set.tokens.has(path) && !members.has(base) && !(extending.has(base) && !library.has(base));
  const extensions = all.filter(
    (extension) => !isAlias(extension) && !(library.has(extension.base) && extension.set.tokens.has(extension.path)),
  );
  for (const { set, path } of extensions) if (set.tokens.has(path)) library.delete(path);

  const at = groupBy(extensions, ({ path }) => path);
  const inside = groupBy(
    extensions.flatMap(({ path }) => groupsAround(path).map((group) => [group, path] as const)),
    ([group]) => group,
  );
  const done = new Set<string>();
  const trail: string[] = [];

  function inherit(extension: Extension): void {
    const { path, base, reference, set, when } = extension;
    if (`${path}.`.startsWith(`${base}.`) && path !== base)
      throw new BuildError(
        extension,
        'its groups extend one another without end.',
        'Remove an $extends that points to a group around it.',
      );
    const needed = [
      ...groupsAround(base).filter((group) => !trail.includes(group)),
      base,
      ...(inside.get(base) ?? []).map(([, inner]) => inner),
    ];
    for (const group of needed) extend(group);

    const originals = [...(members.get(base) ?? [])].filter((member) => library.has(member));
    if (library.has(base) && (originals.length || library.get(base)?.spare.set.groups.has(base))) originals.push(base);
    if (
      !originals.length &&
      !extension.isOff &&
      !isLeftOut(path) &&
      !sources.some(({ sets }) => sets.some(({ groups }) => groups.has(base)))
    )
      throw new BuildError(
        extension,
        `it extends ${show(reference)}, which is no group.`,
        'Correct the reference, or add the file that has that group.',
      );

    for (const original of originals) {
      const { spare } = library.get(original)!;
      const own = path + original.slice(base.length);
      const keys = [...path.split('.'), ...spare.keys.slice(base.split('.').length)];
      const value = spare.value === undefined ? undefined : `{${original}}`;
      const token: RawToken = {
        file: set.file,
        path: own,
        keys,
        type: spare.type,
        value,
        scopes: spare.scopes,
        isInherited: true,
        node: {},
        unread: new Set(),
        set,
      };
      const slot = library.get(own) ?? { definitions: [], spare: token };
      if (value) slot.definitions.unshift({ token, when });
      checkTokenCount(library.set(own, slot).size, set.file);
      enrol(own);
    }
  }

  function extend(path: string): void {
    const own = at.get(path);
    if (!own || done.has(path)) return;
    if (trail.includes(path) || trail.push(path) > limits.depth)
      throw new BuildError(own[0], 'it extends a group that leads back to it.', 'Remove one $extends of the cycle.');
    own.toReversed().forEach(inherit);
    trail.pop();
    done.add(path);
  }

  for (const path of at.keys()) extend(path);
}

/**
 * Makes a function that gives the type of a token's nearest group that has one. Its own file is checked before the
 * others.
 */
export function createGroupTypes(sources: Source[]): (token: RawToken) => string | undefined {
  const merged = new Map<string, Group>();
  for (const [path, { type, base }] of sources.flatMap(({ sets }) => sets.flatMap(({ groups }) => [...groups]))) {
    // A type for a whole file says nothing of other files.
    if (path) merged.set(path, { type: type ?? merged.get(path)?.type, base: base ?? merged.get(path)?.base });
  }

  function typeAt(path: string, groupAt: (path: string) => Group | undefined, seen: Set<string>): string | undefined {
    for (const around of ['', ...groupsAround(path), path].toReversed()) {
      const { type, base } = groupAt(around) ?? {};
      if (type) return type;
      if (!base || seen.has(around)) continue;
      const inherited = typeAt(
        basePath(base) + path.slice(around.length),
        (other) => groupAt(other) ?? merged.get(other),
        seen.add(around),
      );
      if (inherited) return inherited;
    }
    return undefined;
  }

  return ({ path, set }) =>
    typeAt(path, (around) => set.groups.get(around), new Set()) ??
    typeAt(path, (around) => merged.get(around), new Set());
}
