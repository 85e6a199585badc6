import type { Node } from 'oxc-parser';
import type { Analysis } from '../analysis/analysis.js';
import type { Module } from '../analysis/module.js';
import { unwrap, writtenKey } from '../analysis/syntax.js';

/** What a node calls, or hands to something that is known to call it. */
function calledBy(node: Node): (Node | null | undefined)[] {
  if (node.type === 'JSXAttribute') return (writtenKey(node) ?? '').startsWith('render') ? [node.value] : [];
  if (node.type === 'JSXElement') return node.children.filter(({ type }) => type === 'JSXExpressionContainer');
  if (node.type !== 'CallExpression') return [];
  const callee = unwrap(node.callee);
  if (callee.type !== 'MemberExpression') return [callee];
  const method = writtenKey(callee) ?? '';
  if (/^(call|apply|bind)$/.test(method)) return [callee.object];
  return /^(map|flatMap|from)$/.test(method) ? node.arguments : [callee];
}

/** The functions that the app calls itself. Whatever their names, React is not the first to see what they return. */
export function calledFunctions(analysis: Analysis, modules: readonly Module[]): Set<Node> {
  const called = new Set<Node>();
  for (const { nodes } of modules) {
    for (const callee of nodes.flatMap(calledBy)) {
      if (!callee || !/^(Identifier|MemberExpression|\w*Function\w*|Conditional\w*)$/.test(unwrap(callee).type))
        continue;
      for (const value of analysis.evaluate(callee)) if (value.kind === 'function') called.add(value.node);
    }
  }
  return called;
}
