// Finds what each reference means, in whichever of the many ways it is written, and respells it as `{path}`.
import { BuildError, show, type Place } from '../build-error.js';
import { fileOfReference } from '../files/references.js';
import type { RawToken, Reading } from '../formats/source.js';
import { groupBy } from '../group-by.js';
import { asObject, followPointer, isObject, mapMembers, pointerKeys, type JsonObject } from '../json.js';
import { limits } from '../limits.js';
import { nearest } from '../nearest.js';
import { pathOf, rootKeys, wholeAlias } from './alias-syntax.js';
import { tokensOf, type Library } from './library.js';

/** What decides a token's value. */
export type Body = Pick<RawToken, 'value' | 'alpha' | 'modifier' | 'pick'>;

export interface Linked extends Body {
  /** The paths of its aliases. All are in the library. */
  references: string[];
  /** Makes the error for a reference that leads nowhere. */
  fault?: () => BuildError;
}

export interface Linker {
  link(token: RawToken): Linked;
  /** For each alias that matched only loosely, the path that it was taken for. */
  loose: Map<string, string>;
}

/** The same for `Font Size/Step 2` and `font-size.step-2`, and not for `1-5` and `15`, or `-1` and `1`. */
function loosely(path: string): string {
  return path
    .toLowerCase()
    .replaceAll('/', '.')
    .replace(/(?<=\p{L})[\s_-]+|(?<=\d)[\s_-]+(?=\p{L})/gu, '')
    .replace(/[\s_]/g, '-');
}

export function tooLong(token: Place): BuildError {
  return new BuildError(
    token,
    `its value is over ${limits.valueLength.toLocaleString('en')} characters long.`,
    'Shorten it, or the tokens that it refers to.',
  );
}

export function createLinker(library: Library, { read, notes }: Reading): Linker {
  const paths = [...library.keys()];
  const linked = new Map<RawToken, Linked>();
  const loose = new Map<string, string>();
  let byLooseName: Map<string, string[]> | undefined;

  /** Adds a hidden token for another key of a token, or for a part of its value, so that it too follows the themes. */
  function derive(owner: string, inside: string[], from: RawToken): string | undefined {
    const slot = library.get(owner)!;
    const path = [owner, ...inside].join('.');
    const [key = '', ...below] = inside;
    const isAttribute = !/^\$?value$/.test(key) && tokensOf(slot).some(({ node }) => Object.hasOwn(node, key));
    const hidden = (token: RawToken, body: Body): RawToken => ({
      ...body,
      file: token.file,
      path: token.path,
      keys: token.keys,
      type: undefined,
      scopes: [],
      hidden: '',
      node: {},
      unread: new Set(),
      set: token.set,
    });

    if (!isAttribute) {
      if (!tokensOf(slot).some(({ value }) => typeof value === 'object' || wholeAlias(value))) return undefined;
      library.set(path, {
        definitions: [],
        spare: hidden(from, { value: `{${owner}}`, pick: /^\$?value$/.test(key) ? below : inside }),
      });
      return path;
    }
    const attributeOf = (token: RawToken): RawToken[] => {
      token.unread.delete(key);
      return Object.hasOwn(token.node, key) ? [hidden(token, { value: token.node[key], pick: below })] : [];
    };
    const definitions = slot.definitions.flatMap(({ token, when }) =>
      attributeOf(token).map((own) => ({ token: own, when })),
    );
    library.set(path, { definitions, spare: tokensOf(slot).flatMap(attributeOf)[0]! });
    return path;
  }

  function findLoosely(path: string): string | undefined {
    byLooseName ??= groupBy(paths, loosely);
    const [match, second] = byLooseName.get(loosely(path)) ?? [];
    // Some exports start an alias with its target's set or collection, which is no group.
    const [first = '', ...rest] = path.split('.');
    const below = library.get(rest.join('.'));
    const isSetName = below && tokensOf(below).some(({ set }) => loosely(set.name).split('.').includes(loosely(first)));
    const found = second ? undefined : (match ?? (isSetName ? rest.join('.') : undefined));
    if (found) loose.set(path, found);
    return found;
  }

  function find(path: string, from: RawToken): string | undefined {
    // Style Dictionary and older Tokens Studio end an alias in `.value`.
    const bare = path.replace(/\.\$?value$/, '');
    const exact = [path, bare, ...rootKeys.map((key) => `${bare}.${key}`)].find((candidate) => library.has(candidate));
    const found = exact ?? findLoosely(bare);
    if (found) return found;
    const keys = path.split('.').slice(0, limits.depth);
    const end = keys.findLastIndex((_, index) => library.has(keys.slice(0, index).join('.')));
    return end > 0 ? derive(keys.slice(0, end).join('.'), keys.slice(end), from) : undefined;
  }

  /** Whether a token has this value in some context, by way of no path in `seen`. */
  function mayBe(path: string, text: string, seen: Set<string>): boolean {
    const slot = library.get(path);
    if (!slot || seen.has(path) || seen.add(path).size > limits.aliasChain) return false;
    return tokensOf(slot).some(
      ({ value }) => JSON.stringify(value) === text || mayBe(wholeAlias(value) ?? '', text, seen),
    );
  }

  /** Figma writes an alias into another collection as its value of the moment, and says beside it what it was. */
  function valueOf(token: RawToken): unknown {
    const original = typeof token.copiedFrom === 'string' ? token.copiedFrom.replaceAll('/', '.') : '';
    if (original && mayBe(original, JSON.stringify(token.value), new Set([token.path]))) return `{${original}}`;
    // In a file of CSS variables, one may stand for another.
    const variable = typeof token.value === 'string' && /^var\((--[\w-]+)\)$/.exec(token.value)?.[1];
    if (variable && variable !== token.path && library.has(variable)) return `{${variable}}`;
    // Figma also counts opacity to 100, so that 1 is all but clear.
    return token.scopes.join() === 'OPACITY' && typeof token.value === 'number' ? `${token.value}%` : token.value;
  }

  function notFound(token: RawToken, path: string): BuildError {
    return new BuildError(token, `it refers to {${path}}, which is not a token.`, () => {
      const meant = nearest(
        path,
        paths.filter((other) => other !== token.path),
      );
      const leaveOut = `groups: { ${JSON.stringify(token.path)}: false }`;
      return `Correct the alias${meant ? `, perhaps to {${meant}}` : ''}, or add the file that defines that token. To go without this one, put in the config: ${leaveOut}`;
    });
  }

  function compute(token: RawToken): Linked {
    const result: Linked = { value: undefined, references: [] };
    let pointers = 0;

    function aliasTo(path: string | undefined): string | undefined {
      if (path !== undefined) result.references.push(path);
      return path && `{${path}}`;
    }

    /** A pointer leads to a token of the merged sets, or else to any data in a file, such as `$defs`. */
    function followReference(reference: string, file: string, depth: number): unknown {
      const pointer = reference.replace(/^[^#]*#?/, '');
      const alias = aliasTo(find(pathOf(pointerKeys(pointer).join('.')), token));
      if (alias) return alias;
      if (depth > limits.depth || ++pointers > limits.valueLength) throw tooLong(token);
      const target = fileOfReference(reference, { file, path: token.path });
      const data = followPointer(read(target), pointer);
      if (data === undefined)
        throw new BuildError(token, `${show(reference)} leads nowhere.`, 'Correct the reference.');
      notes.unreadFiles = notes.unreadFiles.filter((unread) => unread.file !== target || unread.path);
      return respell(asObject(data).$value ?? data, target, depth + 1);
    }

    function respell(value: unknown, file: string, depth: number): unknown {
      if (isObject(value) && typeof value.$ref === 'string') return followReference(value.$ref, file, depth);
      if (typeof value === 'object' && value) return mapMembers(value, (member) => respell(member, file, depth));
      if (typeof value !== 'string') return value;
      if (value.length > limits.valueLength) throw tooLong(token);
      // The first Tokens Studio wrote an alias as `$color.ink`.
      return value.replace(/\{([^{}]+)\}|\$([\p{L}_][\p{L}\p{N}._-]*)/gu, (whole, braced?: string, old?: string) => {
        const path = pathOf(braced ?? old ?? '');
        const alias = aliasTo(find(path, token));
        if (!alias && braced) result.fault ??= () => notFound(token, path);
        return alias ?? whole;
      });
    }

    try {
      const body = respell([valueOf(token), token.alpha, token.modifier], token.file, 0) as [
        unknown,
        unknown,
        JsonObject?,
      ];
      [result.value, result.alpha, result.modifier] = body;
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      result.fault = () => error;
    }
    return token.pick ? { ...result, pick: token.pick } : result;
  }

  return {
    loose,
    link: (token) => linked.get(token) ?? linked.set(token, compute(token)).get(token)!,
  };
}
