// A form that Figma plugins export: a list of collections by name, each with a tree of tokens for each of its `modes`.
import { asObject, isObject, type JsonObject } from '../json.js';
import { createChoice } from './contexts.js';
import type { Source } from './source.js';
import { flattenTokens } from './token-tree.js';

type Collection = [name: string, modes: JsonObject];

/** The collections of a file that holds nothing else. */
export function collectionList(json: unknown): Collection[] | undefined {
  if (!Array.isArray(json) || !json.length || !json.every(isObject)) return undefined;
  const members = json.flatMap((entry) => Object.entries(entry));
  const isCollection = ([, member]: [string, unknown]): boolean =>
    isObject(member) &&
    Object.keys(member).join() === 'modes' &&
    isObject(member.modes) &&
    Object.values(member.modes).every(isObject);
  return members.every(isCollection)
    ? members.map(([name, member]) => [name, asObject(asObject(member).modes)])
    : undefined;
}

export function readFigmaCollections(file: string, collections: Collection[]): Source {
  const choices = collections.map(([name, modes]) => createChoice(name, Object.keys(modes), undefined));
  const layers = collections.flatMap(([name, modes], at) =>
    Object.values(modes).map((tokens, index) => ({
      set: flattenTokens(file, asObject(tokens), name),
      when: [choices[at]!.among((chosen) => chosen === index)],
    })),
  );
  return {
    format: 'Figma variables',
    files: [file],
    axes: choices.map(({ axis }) => axis),
    sets: layers.map(({ set }) => set),
    layers,
  };
}
