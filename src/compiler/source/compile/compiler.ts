/*
 * Rewrites uses of Sheer's components into plain elements. It reads no file and writes none.
 *
 *   const compiler = new Compiler(analysis, files); // every file of the app, once the analysis has them
 *   const { code, map, left } = compiler.compile(file);
 *
 * plan.ts picks the uses, model.ts and fold.ts ask the run time what each renders, and rewrite.ts writes the file.
 */
import type { SourceMap } from 'magic-string';
import type { JSXElement, Node } from 'oxc-parser';
import type { Analysis } from '../analysis/analysis.js';
import { isScript, type Module } from '../analysis/module.js';
import { isFunction } from '../analysis/syntax.js';
import { calledFunctions } from './called.js';
import { headOf } from './chain.js';
import { Output } from './output.js';
import { Plan } from './plan.js';
import { rewrite } from './rewrite.js';

/** A use that stays as it is written. Lines and columns count from 1. */
export interface LeftUse {
  line: number;
  column: number;
  component: string;
  reason: string;
}

export interface Compiled {
  /** Absent if no use was compiled. The code is still JSX, in the file's own language. */
  rewritten?: { code: string; map: SourceMap };
  compiled: number;
  left: LeftUse[];
}

export class Compiler {
  readonly #analysis: Analysis;
  readonly #plan: Plan;

  constructor(analysis: Analysis, files: readonly string[]) {
    const modules = files.filter(isScript).flatMap((file) => analysis.module(file) ?? []);
    this.#analysis = analysis;
    this.#plan = new Plan(analysis, calledFunctions(analysis, modules));
  }

  /** Also compiles expressions that are known to go straight to React, as those do that a component returns. */
  addRoots(takingTurns: readonly Node[]): void {
    this.#plan.addPlace(takingTurns);
  }

  compile(file: string): Compiled {
    const module = isScript(file) ? this.#analysis.module(file) : undefined;
    const uses = module ? this.#usesIn(module) : [];
    if (!module || !uses.length) return { compiled: 0, left: [] };

    const plan = this.#plan;
    const hasOwnJsx = /@jsx(ImportSource|Runtime)?\s|<style\s+jsx/.test(module.text);
    const refusal = hasOwnJsx
      ? 'its file has a JSX compiler of its own'
      : module.program.hashbang && 'its file is a command';
    if (!refusal) for (const node of module.nodes) if (isFunction(node)) plan.addFunction(node);

    const output = new Output(module.text);
    const left = uses.flatMap(([element, component]): LeftUse[] => {
      if (!refusal && plan.folded.has(element)) return [];
      const [line, column] = output.placeOf(element.start);
      return [{ line: line + 1, column: column + 1, component, reason: refusal ?? this.#reasonFor(element) }];
    });
    const compiled = uses.length - left.length;
    if (!compiled) return { compiled, left };
    rewrite(module, plan.folds, output);
    return { rewritten: output.finish(file), compiled, left };
  }

  #usesIn({ nodes }: Module): [JSXElement, string][] {
    return nodes.flatMap((node): [JSXElement, string][] => {
      if (node.type !== 'JSXElement') return [];
      const head = headOf(this.#analysis, node);
      return head.kind === 'sheer' ? [[node, head.definition.name]] : [];
    });
  }

  #reasonFor(element: Node): string {
    let reason = this.#plan.reasons.get(element);
    for (let node: Node | null | undefined = element; node && !reason; node = node.parent) {
      if (node.type === 'JSXAttribute') return 'it is in the value of a prop';
      reason = this.#plan.closed.get(node);
    }
    return reason ?? 'other code may get it before React does';
  }
}
