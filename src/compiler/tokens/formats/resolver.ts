// DTCG 2025.10 resolver documents.
import { dirname, resolve } from 'node:path';
import { BuildError, show } from '../build-error.js';
import { asArray, asObject, followPointer, isObject, type JsonObject } from '../json.js';
import { limits } from '../limits.js';
import { chooseContext, readContext, themesOf, type Context, type Source } from './contexts.js';
import { flattenTokens, noTokens, type TokenMap } from './token-tree.js';

type Choice = Context & { sets: TokenMap[] };

export function isResolver(json: JsonObject): boolean {
  return Array.isArray(json.resolutionOrder);
}

export function readResolver(file: string, resolver: JsonObject, read: (file: string) => unknown): Source {
  const files = new Set([file]);
  const flattened = new Map<unknown, TokenMap>();
  let references = 0;

  /** What an entry stands for, and the file that it is in. Keys beside a `$ref` override. */
  function follow(entry: unknown, path: string): { node: JsonObject; from: string } {
    const { $ref, ...beside } = asObject(entry);
    if (typeof $ref !== 'string') return { node: asObject(entry), from: file };
    if (/^[a-z][\w+.-]+:/i.test($ref)) {
      throw new BuildError(
        { file, path },
        `${show($ref)} is a URL, and Sheer fetches nothing.`,
        'Save the file beside the resolver, and refer to it by its path.',
      );
    }
    const [target = '', pointer = ''] = $ref.split('#');
    const from = target ? resolve(dirname(file), target.replaceAll('%20', ' ')) : file;
    files.add(from);
    const node = followPointer(read(from), pointer);
    if (!isObject(node) && !pointer) throw noTokens(from);
    if (!isObject(node)) throw new BuildError({ file, path }, `${show($ref)} leads nowhere.`, 'Correct the reference.');
    return { node: Object.keys(beside).length ? { ...node, ...beside } : node, from };
  }

  function readSets(entries: unknown, path: string, depth = 0): TokenMap[] {
    return asArray(entries).flatMap((entry) => {
      if (depth > limits.depth || ++references > limits.files * 10) {
        throw new BuildError(
          { file, path },
          'its sets refer to one another without end.',
          'Remove one reference of the circle.',
        );
      }
      const { node, from } = follow(entry, path);
      if (Array.isArray(node.sources)) return readSets(node.sources, path, depth + 1);
      if (!flattened.has(node)) flattened.set(node, flattenTokens(from, node));
      return flattened.get(node)!;
    });
  }

  // A set is a dimension with one choice.
  const dimensions = asArray(resolver.resolutionOrder).map((entry, index): Choice[] => {
    const path = `resolutionOrder.${index}`;
    const { node } = follow(entry, path);
    if (!isObject(node.contexts)) return [{ mode: undefined, theme: undefined, sets: readSets([entry], path) }];
    const names = Object.keys(node.contexts);
    const first = node.default ?? names.find((name) => !readContext(name).theme) ?? names[0];
    if (typeof first !== 'string' || !names.includes(first)) {
      throw new BuildError(
        { file, path },
        `the default ${show(first)} is not one of its contexts.`,
        `Choose among ${show(names)}.`,
      );
    }
    return [...new Set([first, ...names])].map((name) => ({
      ...readContext(name),
      sets: readSets(asObject(node.contexts)[name], path),
    }));
  });

  return {
    format: 'DTCG resolver',
    files: [...files],
    themes: dimensions.flatMap(themesOf),
    sets: [...flattened.values()],
    setsFor: (theme, mode) => dimensions.flatMap((choices) => chooseContext(choices, theme, mode)?.sets ?? []),
  };
}
