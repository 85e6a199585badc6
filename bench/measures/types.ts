import { resolve } from 'node:path';
import ts from 'typescript';
import { colors, spaces } from '../cards.js';
import { table } from '../statistics.js';

const tags = ['div', 'span', 'section', 'article', 'nav', 'ul', 'li', 'a', 'button', 'label'];

/** Checks 500 uses of Box, each with `as` and four style props, and one more with a wrong token. */
export function checkUses(): { instantiations: number; errorLines: number[] } {
  const uses = Array.from({ length: 500 }, (_, index) => {
    const at = (values: readonly string[], step: number): string => values[Math.floor(index / step) % values.length]!;
    return `<Box as="${at(tags, 1)}" padding={{ base: '${at(spaces, 2)}', tablet: '${at(spaces, 3)}' }} marginTop="${at(spaces, 5)}" color="${at(colors, 7)}" display="flex" />;`;
  });
  const text = ["import { Box } from 'sheer-ui';", ...uses, '<Box as="a" href="/" padding="huge" />;'].join('\n');

  const file = resolve('uses.tsx');
  const options = {
    strict: true,
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.Preserve,
    skipLibCheck: true,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (resolve(name) === file ? text : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file)!;
  const errorLines = program
    .getSemanticDiagnostics(source)
    .map(({ start = 0 }) => source.getLineAndCharacterOfPosition(start).line);
  return { instantiations: program.getInstantiationCount(), errorLines };
}

export async function measure(): Promise<string> {
  const { instantiations, errorLines } = checkUses();
  return table(
    ['Instantiations for 500 uses', 'Wrong tokens rejected'],
    [[instantiations.toLocaleString('en'), `${errorLines.length} of 1`]],
  );
}
