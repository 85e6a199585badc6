/*
 * Puts a call in the place of each compiled use, with the use's expressions as its arguments in their order of
 * evaluation. The functions go at the end of the file. They are declarations, so they work even in a cycle of imports.
 */
import type { Node } from 'oxc-parser';
import type { Module } from '../analysis/module.js';
import { parentOf } from '../analysis/syntax.js';
import { callerMark, type Fold } from './fold.js';
import type { Argument } from './inputs.js';
import type { Output } from './output.js';

/** Like the run time, it calls a function child in a render of its own, and gives it no prop that is `undefined`. */
function callerNamed(name: string): string {
  return `function ${name}({ call, given }) { for (const key in given) if (given[key] === void 0) delete given[key]; return call({ ...given }); }`;
}

export function rewrite({ text, nodes, file }: Module, folds: ReadonlyMap<Node, Fold>, output: Output): void {
  const uses = nodes.filter((node) => folds.has(node)).toSorted((one, other) => one.start - other.start);
  let mark = '$';
  while (text.includes(`heer${mark}`)) mark += '$';
  const functions = new Map<string, { name: string; origin: number }>();
  const callers = new Set<string>();

  function functionFor({ code, arguments: list }: Fold, origin: number): string {
    const body = code.replaceAll(new RegExp(`<${callerMark}(\\w+)`, 'g'), (_, lineUp: string) => {
      callers.add(`Sheer${mark}${lineUp}`);
      return `<Sheer${mark}${lineUp}`;
    });
    const definition = `(${list.map((_, index) => `A${index + 1}`).join(', ')}) { return ${body}; }`;
    if (!functions.has(definition)) functions.set(definition, { name: `sheer${mark}${functions.size}`, origin });
    return functions.get(definition)!.name;
  }

  function writeArguments(list: readonly Argument[]): void {
    for (const { node, branches } of list) {
      const isSequence = node.type === 'SequenceExpression';
      if (isSequence) output.write('(');
      writeRange(node.start, node.end, branches, node);
      output.write(isSequence ? '), ' : ', ');
    }
  }

  function writeRange(start: number, end: number, branches = new Map<Node, Argument[]>(), argument?: Node): void {
    const numbers = [...branches.keys()];
    const inside = [...uses.filter((use) => use.start >= start && use.end <= end), ...numbers];
    let at = start;
    for (const node of inside.toSorted((one, other) => one.start - other.start)) {
      if (node.start < at) continue;
      output.copy(at, node.start);
      at = node.end;
      const fold = folds.get(node);
      const needsBraces = node !== argument && /^JSX(Element|Fragment)$/.test(parentOf(node).type);
      const opening = fold ? `${functionFor(fold, node.start)}(` : `[${numbers.indexOf(node)}, `;
      output.write(needsBraces ? '{' : ' ');
      output.write(opening, node.start);
      writeArguments(fold?.arguments ?? branches.get(node)!);
      output.write(`${fold ? ')' : ']'}${needsBraces ? '}' : ''}`);
    }
    output.copy(at, end);
  }

  // A loader that checks types would check what is written here.
  if (file.endsWith('.tsx')) output.write('// @ts-nocheck\n');
  writeRange(0, text.length);
  for (const [definition, { name, origin }] of functions) output.write(`\nfunction ${name}${definition}`, origin);
  for (const name of callers) output.write(`\n${callerNamed(name)}`);
  output.write('\n');
}
