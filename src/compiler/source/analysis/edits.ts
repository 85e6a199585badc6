// Works out which files an edit can affect, so that a large app need not be analysed again in full.
import type { Node } from 'oxc-parser';
import type { Answer, Answers, Context } from './context.js';
import type { Sources } from './links.js';
import type { Module } from './module.js';
import { bindingOf } from './scopes.js';
import { isFunction, isReactWrapper, isWritten, parentOf, unwrap } from './syntax.js';

/**
 * Whether an export is only a function. Editing its body then affects an importer only if that importer's calls were
 * evaluated.
 */
function isPlainFunction(exported: Node | null | undefined, steps = 0): boolean {
  if (!exported || steps > 5) return false;
  const node = unwrap(exported);
  if (node.type === 'CallExpression') return isReactWrapper(node) && isPlainFunction(node.arguments[0], steps + 1);
  const binding = bindingOf(node);
  if (!binding) return isFunction(node);
  if (binding.declarations.length > 1 || binding.references.some(isWritten)) return false;
  const declaration = parentOf(binding.declarations[0]!);
  if (declaration.type !== 'VariableDeclarator') return binding.kind === 'function';
  return binding.kind === 'const' && isPlainFunction(declaration.init, steps + 1);
}

const exportsOnlyFunctions = ({ exports, stars }: Module): boolean =>
  !stars.length && [...exports.values()].every((target) => 'type' in target && isPlainFunction(target));

/** What a module imports and exports by name. */
const linksOf = ({ imports, exports, stars }: Module): string =>
  JSON.stringify([[...imports.values()], stars, [...exports].map(([name, to]) => ('type' in to ? name : [name, to]))]);

const namesOf = ({ exports }: Module): string => [...exports.keys()].join();

type CurrentModule = (file: string) => Module | undefined;

export class EditLog {
  /** The files with a function whose call from another file was followed. */
  readonly called: Set<string> = new Set();
  /** Each edited file, with its module from before. It is absent once anything may have changed. */
  #edited: Map<string, Module> | undefined;
  /** The state at the last `take`. Its maps of answers have grown since. */
  #last: { answers: Answers; dynamic: string } | undefined;

  noteEdit(before: Module): void {
    if (!this.#edited?.has(before.file)) this.#edited?.set(before.file, before);
  }

  noteEverything(): void {
    this.#edited = undefined;
  }

  /**
   * The files whose results may have changed since the last call, or `undefined` for all. `dynamic` lists the files
   * that are loaded dynamically.
   */
  take(now: Context, dynamic: string, current: CurrentModule): Set<string> | undefined {
    const [edited, last] = [this.#edited, this.#last];
    [this.#edited, this.#last] = [new Map(), { answers: now.answers, dynamic }];
    if (!edited || !last || [...edited.keys()].some((file) => !current(file))) return undefined;

    const affected = this.#affectedBy(edited, now.sources, current);
    // An edit can mutate a collection that its file could not reach before only if it also changes the imports.
    const isRelinked =
      last.dynamic !== dynamic || [...edited].some(([file, before]) => linksOf(before) !== linksOf(current(file)!));
    const held: [node: Node, depth: number, answer: Answer][] = [];
    for (const [depth, answers] of last.answers.entries()) {
      for (const [node, answer] of answers) {
        const [home] = answer.files;
        if (edited.has(home!)) continue;
        if (!isRelinked && ![...answer.files].some((file) => affected.has(file))) held.push([node, depth, answer]);
        else if (now.changeOf(node, depth) !== answer.change) return undefined;
      }
    }
    for (const [node, depth, answer] of held) now.answers[depth]!.set(node, answer);
    return affected;
  }

  /** An edit affects the file's importers if the file exports values, and so on from each importer that does. */
  #affectedBy(edited: ReadonlyMap<string, Module>, sources: Sources, current: CurrentModule): Set<string> {
    const givesValues = (one: Module): boolean => this.called.has(one.file) || !exportsOnlyFunctions(one);
    const giving = new Set<Module>();
    for (const [file, before] of edited) {
      const after = current(file)!;
      if (givesValues(before) || givesValues(after) || namesOf(before) !== namesOf(after)) giving.add(after);
    }
    const affected = new Set(edited.keys());
    for (const giver of giving) {
      for (const importer of sources.importersOf(giver)) {
        if (!affected.has(importer.file) && givesValues(importer)) giving.add(importer);
        affected.add(importer.file);
      }
    }
    return affected;
  }
}
