// Compiles the components' own tests, which then hold compiled code to all that they ask of the run time.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Node } from 'oxc-parser';
import type { Plugin } from 'vite';

const built = (path: string) => import(pathToFileURL(resolve('dist/compiler/source', path)).href);

/** `name` in `name()`, `test.name()` and `name.each()()`. */
function nameOf(callee: Node): string | undefined {
  if (callee.type === 'CallExpression' && callee.callee.type === 'MemberExpression')
    return nameOf(callee.callee.object);
  if (callee.type === 'MemberExpression') return nameOf(callee.property);
  return callee.type === 'Identifier' ? callee.name : undefined;
}

/** Whether a test hands an element to a helper that renders it, directly or from the table of `test.each`. */
function isRendered({ type, parent }: Node): boolean {
  if (type !== 'JSXElement' && type !== 'JSXFragment') return false;
  let holder = parent;
  while (holder?.type === 'ArrayExpression') holder = holder.parent;
  if (holder?.type !== 'CallExpression') return false;
  const name = nameOf(holder.callee) ?? '';
  return holder === parent ? !/^(cloneElement|\w+Props)$/.test(name) : name === 'each';
}

/** The whole call of `test` or `test.each` that a node is in. */
function testAround(node: Node): Node {
  const isTest = node.type === 'CallExpression' && nameOf(node.callee) === 'test';
  return isTest || !node.parent ? node : testAround(node.parent);
}

export function compileTests(): Plugin {
  return {
    name: 'compile-tests',
    enforce: 'pre',
    async transform(text, file) {
      if (!/\.(test|check)\.tsx$/.test(file)) return undefined;
      const [{ Analysis }, { Compiler }] = [await built('analysis/analysis.js'), await built('compile/compiler.js')];
      const analysis = new Analysis(() => undefined);
      const rendered = (analysis.set(file, text).nodes as Node[]).filter(isRendered);
      const compiler = new Compiler(analysis, { helperFor: () => resolve('dist/slot/compiled.js') });

      for (const test of new Set(rendered.map(testAround))) {
        const source = text.slice(test.start, test.end);
        // Only development warns, and compiled code is for production.
        if (/takeConsole|toThrow/.test(source)) continue;
        const roots = rendered.filter((node) => testAround(node) === test);
        const places = source.includes('rerender') ? [roots] : roots.map((root) => [root]);
        for (const place of places) compiler.addRoots(place);
      }
      const { rewritten } = compiler.compile(file);
      if (!rewritten)
        this.error(`Nothing in ${file} was compiled. If nothing can be, leave it out in vitest.config.ts.`);
      return { code: rewritten.code, map: rewritten.map.toString() };
    },
  };
}
