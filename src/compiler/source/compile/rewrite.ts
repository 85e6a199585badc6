// Writes each compiled element in the place of its use. The text between its tags is copied, except for nested uses,
// which are replaced too.
import type { ImportDeclaration, Node } from 'oxc-parser';
import type { Module } from '../analysis/module.js';
import { bindingOf } from '../analysis/scopes.js';
import { parentOf } from '../analysis/syntax.js';
import { isWithin } from './effects.js';
import { namePrefix, placeholder, type Input } from './inputs.js';
import type { Output } from '../../support/output.js';
import type { Plan } from './plan.js';

/**
 * Whether an import is used only by compiled tags. TypeScript would then remove it, and with it the module's side
 * effects.
 */
function mayBeDropped({ specifiers, source }: ImportDeclaration, compiledElements: ReadonlySet<Node>): boolean {
  const isInTag = ({ type, parent }: Node): boolean =>
    !!parent && (/^JSX(Open|Clos)ingElement$/.test(type) ? compiledElements.has(parent) : isInTag(parent));
  const references = specifiers.flatMap(({ local }) => bindingOf(local)?.references ?? []);
  return source.value !== 'sheer-ui' && references.length > 0 && references.every(isInTag);
}

/** `definitions` are the calls of `styled`, which a bundler may drop once no use is left. */
export function rewrite(
  { text, nodes, file }: Module,
  { compiledUses, compiledElements }: Plan,
  definitions: readonly Node[],
  output: Output,
  helper: string,
): void {
  const edited = nodes
    .filter(
      (node) =>
        compiledUses.has(node) ||
        definitions.includes(node) ||
        (node.type === 'ImportDeclaration' && mayBeDropped(node, compiledElements)),
    )
    .toSorted((one, other) => one.start - other.start);
  let prefix = 'sheer$';
  while (text.includes(prefix)) prefix += '$';
  const write = (code: string, origin?: number): void => output.write(code.replaceAll(namePrefix, prefix), origin);

  function writeRange(range: Input): void {
    let at = range.start;
    for (const node of edited) {
      if (node.start < at || !isWithin(node, range)) continue;
      output.copy(at, node.type === 'ImportDeclaration' ? node.end : node.start);
      if (node.type === 'CallExpression') {
        output.write('/* @__PURE__ */ ');
        at = node.start;
        continue;
      }
      at = node.end;
      if (node.type === 'ImportDeclaration') {
        output.write(`;import ${text.slice(node.source.start, node.end)};`);
        continue;
      }
      const { code, inputs } = compiledUses.get(node)!;
      const isChild = /^JSX(Element|Fragment)$/.test(parentOf(node).type);
      const whole = code.startsWith('<') ? code : isChild ? `{${code}}` : `(${code})`;
      whole
        .split(placeholder)
        .forEach((piece, index) => (index % 2 ? writeRange(inputs[Number(piece)]!) : write(piece, node.start)));
    }
    output.copy(at, range.end);
  }

  // A loader that checks types would check what is written here.
  if (file.endsWith('.tsx')) output.write('// @ts-nocheck\n');
  writeRange({ start: 0, end: text.length });
  const written = edited.map((node) => compiledUses.get(node)?.code).join();
  for (const name of ['callChild', 'joinClasses'].filter((one) => written.includes(namePrefix + one)))
    write(`\nimport { ${name} as ${namePrefix}${name} } from ${JSON.stringify(helper)};`);
}
