/*
 * Rewrites uses of Sheer's components into plain elements. It reads no file and writes none.
 *
 *   const compiler = new Compiler(analysis, options); // once the analysis has every file of the app
 *   const { rewritten, uses } = compiler.compile(file);
 *
 * plan.ts picks the uses that are safe to compile. For each, model.ts builds React elements, compile-use.ts renders
 * them with the real components, and element.ts writes the result as JSX. rewrite.ts puts that into the file.
 */
import type { SourceMap } from 'magic-string';
import type { JSXElement, Node } from 'oxc-parser';
import type { Analysis } from '../analysis/analysis.js';
import { isScript, type Module } from '../analysis/module.js';
import { isFunction } from '../analysis/syntax.js';
import { isStyledCall } from '../styled-calls.js';
import { elementTypeOf } from './resolve-type.js';
import { Output } from '../../support/output.js';
import { Plan } from './plan.js';
import { rewrite } from './rewrite.js';
import { isAtTop } from './styled-type.js';

/** Lines and columns count from 1. */
export interface Use {
  line: number;
  column: number;
  component: string;
  /** Why it stays as it is written, if it does. */
  reason: string | undefined;
}

export interface Compiled {
  /** Absent if nothing was changed. The code is still JSX, in the file's own language. */
  rewritten?: { code: string; map: SourceMap };
  uses: Use[];
}

export interface CompilerOptions {
  /** The specifier by which a file imports slot/compiled.ts. */
  helperFor(file: string): string;
  onlyInLists?: boolean;
}

export class Compiler {
  readonly #options: CompilerOptions;
  readonly analysis: Analysis;
  readonly #plan: Plan;

  constructor(analysis: Analysis, options: CompilerOptions) {
    this.#options = options;
    this.analysis = analysis;
    this.#plan = new Plan(analysis, options.onlyInLists ?? false);
  }

  /**
   * Also compiles these expressions, which the caller knows go straight to React. They may alternate in one position.
   */
  addRoots(alternatives: readonly Node[]): void {
    this.#plan.addPlace(alternatives);
  }

  compile(file: string): Compiled {
    const module = isScript(file) ? this.analysis.module(file) : undefined;
    const found = module ? this.#usesIn(module) : [];
    const definitions = module?.text.includes('styled') ? this.#definitionsIn(module) : [];
    if (!module || (!found.length && !definitions.length)) return { uses: [] };

    const plan = this.#plan;
    const hasOwnJsx = /@jsx(ImportSource|Runtime)?\s|<style\s+jsx|^#!/.test(module.text);
    const refusal = hasOwnJsx
      ? 'its file has a JSX pragma, styled-jsx or a #! line'
      : plan.whySkipped(found.map(([element]) => element));
    if (!refusal) for (const node of module.nodes) if (isFunction(node)) plan.addFunction(node);

    const output = new Output(module.text);
    const uses = found.map(([element, component]): Use => {
      const [line, column] = output.placeOf(element.start);
      const reason = refusal ?? (plan.compiledElements.has(element) ? undefined : this.#reasonFor(element));
      return { line: line + 1, column: column + 1, component, reason };
    });
    if (hasOwnJsx || (uses.every(({ reason }) => reason) && !definitions.length)) return { uses };
    rewrite(module, plan, definitions, output, this.#options.helperFor(file));
    return { rewritten: output.finish(file), uses };
  }

  #definitionsIn({ nodes }: Module): Node[] {
    return nodes.filter((node) => node.type === 'CallExpression' && isAtTop(node) && isStyledCall(this.analysis, node));
  }

  #usesIn({ nodes, text }: Module): [JSXElement, string][] {
    return nodes.flatMap((node): [JSXElement, string][] => {
      if (node.type !== 'JSXElement') return [];
      const elementType = elementTypeOf(this.analysis, node);
      if (elementType.kind !== 'sheer') return [];
      const { start, end } = node.openingElement.name;
      return [[node, elementType.styled || elementType.reason ? text.slice(start, end) : elementType.definition.name]];
    });
  }

  #reasonFor(element: Node): string {
    let reason = this.#plan.reasons.get(element);
    for (let node: Node | null | undefined = element; node && !reason; node = node.parent) {
      if (node.type === 'JSXAttribute') return 'it is passed as a prop';
      reason = this.#plan.blocked.get(node);
    }
    return reason ?? 'it is not returned straight from a function component, so other code may read it';
  }
}
