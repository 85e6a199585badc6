// Compiles and runs a program that is given as text.
import { createRequire } from 'node:module';
import { transformSync } from '@babel/core';
import * as sheer from 'sheer-ui';
import { transformWithOxc } from 'vite';
import { Analysis } from '../../../../dist/compiler/source/analysis/analysis.js';
import { Compiler } from '../../../../dist/compiler/source/compile/compiler.js';

const require = createRequire(`${process.cwd()}/`);

/** `others` are further files, by the specifiers that import them. */
export function compile(text, others = {}, options = {}) {
  const files = { ...others, './app.tsx': text };
  const analysis = new Analysis((specifier) => (specifier in files ? specifier : undefined));
  for (const [file, source] of Object.entries(files)) analysis.set(file, source);
  const result = new Compiler(analysis, { helperFor: () => './dist/slot/compiled.js', ...options }).compile(
    './app.tsx',
  );
  const left = result.uses.filter(({ reason }) => reason);
  return { ...result, left, compiled: result.uses.length - left.length, code: result.rewritten?.code ?? text };
}

/** A program after one of Babel's plugins. It is still JSX. */
export function withBabel(text, plugin, options = {}) {
  const parserOpts = { plugins: ['jsx', 'typescript'] };
  const plugins = [[plugin, options]];
  return transformSync(text, { filename: 'app.tsx', configFile: false, babelrc: false, parserOpts, plugins }).code;
}

/** The `App` of a program. `modules` holds what it may import besides React and Sheer. */
export async function run(text, modules = {}) {
  const { code } = await transformWithOxc(text, 'app.tsx', {
    jsx: { runtime: 'automatic', development: false },
    tsconfig: false,
  });
  const imports = [];
  const body = code
    .replace(/^import ".*";$/gm, '')
    .replace(/^import (?:\* as )?(.*?) from (".*");$/gm, (_, names, source) => {
      imports.push(`const ${names.replaceAll(' as ', ': ')} = require(${source});`);
      return '';
    });
  // oxlint-disable-next-line typescript/no-implied-eval -- running generated code is the point
  const load = new Function('require', `${imports.join('')}${body.replace(/^export /gm, '')}; return App;`);
  return load((name) => ({ 'sheer-ui': sheer, ...modules })[name] ?? require(name));
}
