import { resolve } from 'node:path';
import ts from 'typescript';
import { colors, spaces } from '../cards.js';
import { table } from '../statistics.js';

const tags = ['div', 'span', 'section', 'article', 'nav', 'ul', 'li', 'a', 'button', 'label'];

interface Checked {
  instantiations: number;
  errorLines: number[];
}

const pickFor =
  (index: number) =>
  (values: readonly string[], step: number): string =>
    values[Math.floor(index / step) % values.length]!;

/** Checks 500 uses of Box, each with `as` and four style props, and one more with a wrong token. */
export function checkUses(): Checked {
  const uses = Array.from({ length: 500 }, (_, index) => {
    const at = pickFor(index);
    return `<Box as="${at(tags, 1)}" padding={{ base: '${at(spaces, 2)}', tablet: '${at(spaces, 3)}' }} marginTop="${at(spaces, 5)}" color="${at(colors, 7)}" display="flex" />;`;
  });
  return check(["import { Box } from 'sheer-ui';", ...uses, '<Box as="a" href="/" padding="huge" />;']);
}

/** The same for 500 uses of ten styled components, each with three variants, and one more with a wrong value. */
export function checkStyledUses(): Checked {
  const bases = ["'span'", "'div'", "'a'", "'button'", "'li'", 'Button', 'Card', 'Stack', 'Text', 'C0'];
  const definitions = bases.map(
    (base, index) =>
      `const C${index} = styled(${base}, { base: { display: 'flex', padding: 'small' }, variants: { status: { paid: { background: 'positiveSubtle' }, late: { color: { hover: 'critical' } } }, scale${index}: { small: { fontSize: 'small' }, large: { fontSize: 'large' } }, muted: { true: { opacity: 'muted' } } }, compoundVariants: [{ variants: { status: 'late', muted: true }, style: { fontWeight: 'bold' } }], defaultVariants: { status: 'paid' } });`,
  );
  const uses = Array.from({ length: 500 }, (_, index) => {
    const at = pickFor(index);
    return `<C${index % 10} status="${at(['paid', 'late'], 10)}" scale${index % 10}={{ base: 'small', tablet: 'large' }} muted marginTop="${at(spaces, 5)}" />;`;
  });
  const imports = "import { Button, Card, Stack, styled, Text } from 'sheer-ui';";
  return check([imports + definitions.join(''), ...uses, '<C0 status="due" />;']);
}

function check(lines: string[]): Checked {
  const text = lines.join('\n');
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
  const rows = Object.entries({ Box: checkUses(), 'Ten styled components': checkStyledUses() });
  return table(
    ['500 uses of', 'Instantiations', 'Mistakes rejected'],
    rows.map(([name, { instantiations, errorLines }]) => [
      name,
      instantiations.toLocaleString('en'),
      `${errorLines.length} of 1`,
    ]),
  );
}
