// DTCG 2025.10 resolver documents.
import { BuildError, describe, show } from '../build-error.js';
import { fileOfReference } from '../files/references.js';
import { asArray, asObject, followPointer, isObject, type JsonObject } from '../json.js';
import { limits } from '../limits.js';
import { createChoice } from './contexts.js';
import type { Axis, Layer, RawSet, Reading, Source } from './source.js';
import { isBookkeeping } from './token-node.js';
import { flattenTokens, noTokens } from './token-tree.js';

export function isResolver(json: JsonObject): boolean {
  return Array.isArray(json.resolutionOrder);
}

/** What an entry stands for. */
interface Target {
  node: JsonObject;
  /** The file that it is in, and the last key on the way to it. */
  from: string;
  name: string | undefined;
}

export function readResolver(file: string, resolver: JsonObject, { read, notes }: Reading): Source {
  const files = new Set([file]);
  const reached = new Set<unknown>();
  const flattened = new Map<unknown, RawSet>();
  let references = 0;

  function checkEnds(path: string, depth: number): void {
    if (depth <= limits.depth && ++references <= limits.files * 10) return;
    throw new BuildError(
      { file, path },
      'its sets refer to one another without end.',
      'Remove one reference of the cycle.',
    );
  }

  function noteOthers(node: JsonObject, path: string, known: string[]): void {
    for (const key of Object.keys(node))
      if (!known.includes(key) && !isBookkeeping(key)) notes.unreadKeys.push({ file, path, key });
  }

  /** Keys beside a `$ref` override those of its target. */
  function follow(entry: unknown, from: string, path: string, depth = 0): Target {
    const { $ref, ...beside } = typeof entry === 'string' ? { $ref: entry } : asObject(entry);
    if (typeof $ref !== 'string') return { node: asObject(entry), from, name: undefined };
    checkEnds(path, depth);
    const [, pointer = ''] = $ref.split('#');
    const target = fileOfReference($ref, { file: from, path });
    files.add(target);
    const node = followPointer(read(target), pointer);
    if (!isObject(node) && !pointer) throw noTokens(target);
    if (!isObject(node)) throw new BuildError({ file, path }, `${show($ref)} leads nowhere.`, 'Correct the reference.');
    reached.add(node);
    const found = follow(Object.keys(beside).length ? { ...node, ...beside } : node, target, path, depth + 1);
    return { ...found, name: found.name ?? pointer.split('/').at(-1) };
  }

  function readSets({ node, from }: Target, path: string, depth = 0): RawSet[] {
    checkEnds(path, depth);
    if (Array.isArray(node.sources)) {
      noteOthers(node, path, ['sources', 'type']);
      return node.sources.flatMap((entry) => readSets(follow(entry, from, path), path, depth + 1));
    }
    if (!flattened.has(node)) flattened.set(node, flattenTokens(from, node));
    return [flattened.get(node)!];
  }

  const modifiers = new Map<string, { contexts: JsonObject; path: string }>();
  function noteNamesake(name: string, contexts: JsonObject, path: string): void {
    const first = modifiers.get(name) ?? { contexts, path };
    modifiers.set(name, first);
    // Such a file does not stop the build, since a project that builds with one release must build with the next.
    if (first.contexts !== contexts)
      notes.remarks.push(
        `Warning: ${describe({ file, path })}: the modifier at ${first.path} is called ${show(name)} too, which is an error in a resolver. ` +
          'They are read as two axes. Rename one, or put their contexts in one modifier.',
      );
  }

  const axes: Axis[] = [];
  function readModifier({ node, from, name }: Target, path: string): Layer[] {
    noteOthers(node, path, ['contexts', 'default', 'type']);
    const contexts = asObject(node.contexts);
    const names = Object.keys(contexts);
    const initial = node.default === undefined ? undefined : names.indexOf(`${node.default as string}`);
    const own = typeof node.name === 'string' ? node.name : name;
    if (!names.length)
      throw new BuildError(
        { file, path },
        `the modifier ${own ? `${show(own)} ` : ''}has no contexts.`,
        'Give it some, or remove it.',
      );
    if (initial === -1) {
      const fix = `Write "default": ${show(names[0])}, or another of ${show(names)}.`;
      throw new BuildError({ file, path }, `the default ${show(node.default)} is not one of its contexts.`, fix);
    }
    if (own) noteNamesake(own, contexts, path);
    const choice = createChoice(own || 'theme', names, initial);
    axes.push(choice.axis);
    // The default's sets come first, to supply the tokens that another context lacks.
    return [...new Set([initial ?? 0, ...names.keys()])].flatMap((index) => {
      const when = [choice.among((chosen) => chosen === index)];
      const sets = readSets({ node: { sources: [contexts[names[index]!]].flat() }, from, name }, path);
      return sets.map((set) => ({ set, when }));
    });
  }

  const layers = asArray(resolver.resolutionOrder).flatMap((entry, index): Layer[] => {
    const path = `resolutionOrder.${index}`;
    const target = follow(entry, file, path);
    if (isObject(target.node.contexts)) return readModifier(target, path);
    if (target.node.type === 'modifier' && !target.node.sources) {
      notes.unreadFiles.push({ file, path, reason: 'a modifier with no contexts' });
      return [];
    }
    return readSets(target, path).map((set) => ({ set, when: [] }));
  });

  noteOthers(resolver, '', ['resolutionOrder', 'sets', 'modifiers', '$defs']);
  for (const kind of ['sets', 'modifiers']) {
    for (const [name, node] of Object.entries(asObject(resolver[kind])))
      if (!reached.has(node))
        notes.unreadFiles.push({ file, path: `${kind}.${name}`, reason: 'not in the resolutionOrder' });
  }
  return { format: 'DTCG resolver', files: [...files], axes, sets: [...flattened.values()], layers };
}
