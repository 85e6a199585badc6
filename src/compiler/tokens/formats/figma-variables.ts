// The response of Figma's variables API, and the same objects as plugins export them.
import { reachable, reversed, type Graph } from '../graph.js';
import { asArray, asObject, isObject, type JsonObject } from '../json.js';
import { wholeAlias } from '../resolve/alias-syntax.js';
import { createChoice } from './contexts.js';
import type { Axis, Layer, Reading, Source } from './source.js';
import { isBookkeeping, readToken } from './token-node.js';
import { checkTokenCount, createSet } from './token-tree.js';

const types: Record<string, string> = { COLOR: 'color', FLOAT: 'number', STRING: 'string', BOOLEAN: 'boolean' };

const knownKeys =
  /^(modes|variables|variableIds|remote|hiddenFromPublishing|resolvedType|type|valuesByMode|resolvedValuesByMode|scopes|codeSyntax|deletedButReferenced|isExtension|variableOverrides|inheritedVariableIds|localVariableIds|updatedAt)$/;

/** Objects by id, or in a list. */
function listOf(value: unknown): JsonObject[] {
  if (!isObject(value)) return asArray(value).map(asObject);
  return Object.entries(value).map(([id, member]) => ({ id, ...asObject(member) }));
}

function collectionsIn(json: JsonObject): JsonObject[] {
  const body = isObject(json.meta) ? json.meta : json;
  const variables = listOf(body.variables);
  if ('modes' in body) return [{ ...body, variables }];
  return listOf(body.variableCollections ?? body.collections).map((collection) => ({
    ...collection,
    variables:
      'variables' in collection
        ? listOf(collection.variables)
        : variables.filter(({ variableCollectionId }) => variableCollectionId === collection.id),
  }));
}

const variablesOf = (collection: JsonObject): JsonObject[] => collection.variables as JsonObject[];

export function isFigmaVariables(json: JsonObject): boolean {
  return collectionsIn(json).some((collection) =>
    variablesOf(collection).some(({ valuesByMode }) => isObject(valuesByMode)),
  );
}

function modesOf({ modes }: JsonObject): JsonObject[] {
  return isObject(modes)
    ? Object.entries(modes).map(([modeId, name]) => ({ modeId, name }))
    : asArray(modes).map(asObject);
}

/** Each variable's keys, by its id. A name that two collections have starts with the collection's. */
function keysById(collections: JsonObject[]): Map<unknown, string[]> {
  const keysOf = (name: unknown): string[] =>
    String(name)
      .split('/')
      .map((key) => key.trim());
  const uses = new Map<unknown, number>();
  for (const { name } of collections.flatMap(variablesOf)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const taken = new Set<string>();
  const keys = new Map<unknown, string[]>();
  for (const collection of collections) {
    for (const { id, name } of variablesOf(collection)) {
      const own = uses.get(name) === 1 ? keysOf(name) : [String(collection.name), ...keysOf(name)];
      // A library's collection can come twice, in two versions, and a deleted variable keeps its name.
      keys.set(id, taken.has(own.join('.')) ? [...own, String(id)] : own);
      checkTokenCount(taken.add(keys.get(id)!.join('.')).size);
    }
  }
  return keys;
}

/** Reads the files as one, since a variable may refer to one in another by its id. */
export function readFigmaVariables(documents: Map<string, JsonObject>, { notes }: Reading): Source {
  const collections = [...documents]
    .flatMap(([file, json]) => collectionsIn(json).map((collection): JsonObject => ({ ...collection, file })))
    .toSorted((a, b) => Number(Boolean(a.remote)) - Number(Boolean(b.remote)));
  const keys = keysById(collections);

  function valueOf(variable: JsonObject, modeId: string): unknown {
    const value = asObject(variable.valuesByMode)[modeId];
    if (asObject(value).type !== 'VARIABLE_ALIAS') return value;
    const { id } = asObject(value);
    const baked = asObject(asObject(variable.resolvedValuesByMode)[modeId]).resolvedValue;
    return keys.has(id) || baked === undefined ? `{${keys.get(id)?.join('.') ?? String(id)}}` : baked;
  }

  // A variable of a library that is gone takes those that refer to it along.
  const aliasesOf = (variable: JsonObject): string[] =>
    Object.keys(asObject(variable.valuesByMode)).flatMap((modeId) => wholeAlias(valueOf(variable, modeId)) ?? []);
  const graph: Graph = new Map(
    collections
      .flatMap(variablesOf)
      .map((variable) => [keys.get(variable.id)!.join('.'), new Set(aliasesOf(variable))]),
  );
  const broken = reachable(
    reversed(graph),
    [...graph.keys()].filter((path) => [...graph.get(path)!].some((target) => !graph.has(target))),
  );

  const axes: Axis[] = [];
  const layers = collections.flatMap((collection): Layer[] => {
    const [file, name] = [String(collection.file), String(collection.name)];
    if (collection.isExtension) {
      notes.unreadFiles.push({ file, path: name, reason: 'a collection that extends another' });
      return [];
    }
    for (const node of [collection, ...variablesOf(collection)]) {
      for (const key of Object.keys(node))
        if (key !== 'file' && !knownKeys.test(key) && !isBookkeeping(key))
          notes.unreadKeys.push({ file, path: String(node.name), key });
    }
    const modes = modesOf(collection);
    const initial = Math.max(
      0,
      modes.findIndex(({ modeId }) => modeId === collection.defaultModeId),
    );
    const choice = createChoice(
      name,
      modes.map((mode) => String(mode.name)),
      modes.length ? initial : undefined,
    );
    axes.push(choice.axis);

    return modes.map(({ modeId }, index) => {
      const set = createSet(file, name);
      for (const variable of variablesOf(collection)) {
        const type = String(variable.resolvedType ?? variable.type);
        const [token] = readToken(set, keys.get(variable.id)!, {
          $type: types[type] ?? type,
          $value: valueOf(variable, String(modeId)),
          $extensions: { 'com.figma.scopes': variable.scopes },
        });
        if (broken.has(token.path)) token.hidden = 'it refers to a variable that is not in the file';
        if (variable.deletedButReferenced) token.hidden = 'it is deleted in Figma';
        set.tokens.set(token.path, token);
      }
      return { set, when: [choice.among((chosen) => chosen === index)] };
    });
  });
  return { format: 'Figma variables', files: [...documents.keys()], axes, sets: layers.map(({ set }) => set), layers };
}
