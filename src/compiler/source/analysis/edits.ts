// Which answers an edit can have changed, so that in a large app the others need not be worked out again.
import type { Node } from 'oxc-parser';
import type { Context } from './context.js';
import { moduleOf, type Module } from './module.js';
import { bindingOf } from './scopes.js';
import { isFunction, isWritten, parentOf, unwrap } from './syntax.js';
import type { Change } from './values.js';

/** Whether an export is a function and nothing else, of which an importer learns nothing unless it calls it. */
function isPlainFunction(exported: Node): boolean {
  const binding = bindingOf(exported);
  if (!binding) return isFunction(exported);
  if (binding.declarations.length > 1 || binding.references.some(isWritten)) return false;
  const declaration = parentOf(binding.declarations[0]!);
  const isConstant = declaration.type === 'VariableDeclarator' && binding.kind === 'const';
  return isFunction(isConstant && declaration.init ? unwrap(declaration.init) : declaration);
}

/** All that importers can know of a module that exports only functions. */
function surfaceOf({ exports, stars }: Module): string | undefined {
  const targets = [...exports];
  if (!targets.every(([, target]) => !('type' in target) || isPlainFunction(target))) return undefined;
  return JSON.stringify([stars, targets.map(([name, target]) => ('type' in target ? name : [name, target]))]);
}

export class EditLog {
  /** The files with a function whose call from another file was followed. */
  readonly called: Set<string> = new Set();
  /** Each edited file, with its module from before. It is absent once anything may have changed. */
  #edited: Map<string, Module> | undefined;
  /** What was said of each list and object, and of its items. */
  #answers = [new Map<Node, Change>(), new Map<Node, Change>()];

  noteEdit(before: Module): void {
    if (!this.#edited?.has(before.file)) this.#edited?.set(before.file, before);
  }

  noteEverything(): void {
    this.#edited = undefined;
  }

  noteAnswer(node: Node, depth: number, change: Change): void {
    if (!this.#answers[depth]!.has(node)) this.#answers[depth]!.set(node, change);
  }

  /** The files whose answers may differ since the last call, or `undefined` for all. */
  take(context: Context, current: (file: string) => Module | undefined): Set<string> | undefined {
    const [edited, answers] = [this.#edited, this.#answers];
    this.#edited = new Map();
    this.#answers = [new Map(), new Map()];
    if (!edited || [...edited.keys()].some((file) => !current(file))) return undefined;

    const reaching = new Set<Module>();
    for (const [file, before] of edited) {
      const surface = surfaceOf(before);
      if (surface === undefined || surface !== surfaceOf(current(file)!) || this.called.has(file))
        reaching.add(current(file)!);
    }
    // Values pass from a module to its importers, but a change to a list may be made anywhere.
    for (const module of reaching) for (const importer of context.sources.importersOf(module)) reaching.add(importer);
    for (const [depth, said] of answers.entries()) {
      for (const [node, change] of said) {
        if (edited.has(moduleOf(node).file)) continue;
        if (context.changeOf(node, depth) !== change) return undefined;
        this.noteAnswer(node, depth, change);
      }
    }
    return new Set([...edited.keys(), ...[...reaching].map(({ file }) => file)]);
  }
}
