// From the playground's source to a React element.
import { parse, type Node } from 'acorn';
import { simple as walk } from 'acorn-walk';
import MagicString from 'magic-string';
import { createElement, isValidElement, type ComponentType, type ReactElement } from 'react';
import { transform } from 'sucrase';
import type { Failure } from '../messages.js';
import { globals, importModule } from './modules.js';

const longestRun = 1000;
let runStart: number | undefined;

/** Called on each turn of a loop. A loop that is half typed is often endless, and would freeze the tab. */
function checkLoop(): void {
  if (runStart === undefined) {
    runStart = performance.now();
    setTimeout(() => (runStart = undefined));
  } else if (performance.now() - runStart > longestRun) {
    throw new RangeError('A loop ran for more than a second, and was stopped.');
  }
}

/** The body of a function that runs the source and returns its last expression. Every line keeps its number. */
function compile(source: string): string {
  const { code } = transform(source, {
    transforms: ['typescript', 'jsx', 'imports'],
    jsxRuntime: 'automatic',
    production: true,
  });
  const program = parse(code, { ecmaVersion: 'latest' });
  const text = new MagicString(code);
  const guard = ({ body }: { body: Node }): void =>
    void text.appendRight(body.start, '{__checkLoop();').appendLeft(body.end, '}');
  walk(program, { ForStatement: guard, ForOfStatement: guard, WhileStatement: guard, DoWhileStatement: guard });
  const last = program.body.at(-1);
  if (last?.type === 'ExpressionStatement') text.appendRight(last.start, 'return ');
  return text.toString();
}

/** Runs the source. It gives the JSX at its end, or else its default export, or else the last component that it exports. */
export function evaluate(source: string): ReactElement {
  const exports: Record<string, unknown> = {};
  const scope = { ...globals, exports, require: importModule, __checkLoop: checkLoop };
  // The inner function lets the source declare a name that is in the scope too, such as its own Button.
  const script = `(${Object.keys(scope).join()}) => (function () {${compile(source)}\n})()\n//# sourceURL=playground.tsx`;
  // oxlint-disable-next-line no-eval -- Running the visitor's code is this frame's job.
  const last: unknown = (0, eval)(script)(...Object.values(scope));
  if (isValidElement(last)) return last;

  const isComponent = (value: unknown): boolean => typeof value === 'function' || '$$typeof' in Object(value);
  const named = Object.entries(exports).findLast(([name, value]) => /^[A-Z]/.test(name) && isComponent(value));
  const component = exports.default ?? named?.[1];
  if (!component) throw new Error('There is nothing to show. End the code with some JSX, or export a component.');
  return createElement(component as ComponentType);
}

export function describeFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { message: String(error), line: undefined };
  // A parser's error has its place in `loc`, and again at the end of its message.
  const { loc } = error as { loc?: { line: number } };
  if (loc) return { message: error.message.replace(/ \(\d+:\d+\)$/, ''), line: loc.line };
  const line = /playground\.tsx:(\d+)/.exec(error.stack ?? '')?.[1];
  return { message: error.message, line: line ? Number(line) : undefined };
}
