// What a user reads in an editor: errors, completions and hovers.
import { resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const file = resolve('test/types/in-editor.tsx');
const imports = `import { Box, Button, Card, Stack, cardProps, styled, type CardProps } from 'sheer-ui';
import { MenuItem } from 'sheer-ui/menu';\n`;
let text = '';

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({ strict: true, jsx: ts.JsxEmit.ReactJSX, module: ts.ModuleKind.Preserve, types: [] }),
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (resolve(name) === file ? text : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(resolve(name) === file ? text : ts.sys.readFile(name)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Puts code in the editor, and gives the place of its `|`. */
function write(code) {
  text = imports + code.replace('|', '');
  return imports.length + code.indexOf('|');
}

function errorsIn(code) {
  write(code);
  return service.getSemanticDiagnostics(file).map(({ start, length, messageText }) => ({
    at: text.slice(start, start + length),
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}

function completionsAt(code) {
  const { entries } = service.getCompletionsAtPosition(file, write(code), {});
  return entries.map(({ name }) => name);
}

function hoverAt(code) {
  const { displayParts, documentation } = service.getQuickInfoAtPosition(file, write(code));
  return ts.displayPartsToString([...displayParts, { text: '\n', kind: 'text' }, ...documentation]);
}

describe('errors', () => {
  test.each([
    ['a wrong token', '<Box as="a" href="/" padding="huge" />', 'padding'],
    ['a wrong colour', '<Card color="red" />', 'color'],
    ['a wrong token in a condition', `<Box padding={{ tablet: 'huge' }} />`, 'tablet'],
    ['a wrong condition', `<Box padding={{ md: 'small' }} />`, 'md'],
    ['an array for breakpoints', `<Box padding={['small', 'large']} />`, 'padding'],
    ['a number for a space', '<Box padding={16} />', 'padding'],
    ['an attribute of another tag', '<Card href="/" />', 'href'],
    ['a wrong variant', '<Button tone="danger" />', 'tone'],
    ['a wrong token on a widget', '<MenuItem padding="smal" />', 'padding'],
    ['a wrong token in a props function', `cardProps({ padding: 'huge' })`, 'padding'],
    ['a wrong token in styled', `styled('p', { base: { padding: 'huge' } })`, 'padding'],
    ['a wrong token in a variant', `styled(Button, { variants: { big: { true: { gap: 'huge' } } } })`, 'gap'],
    ['a wrong prop in a variant', `styled('p', { variants: { big: { true: { paddin: 'small' } } } })`, 'paddin'],
    ["a wrong value of the base's", `styled(Button, { base: { tone: 'danger' } })`, 'tone'],
    ['a wrong default', `styled('p', { variants: { size: { s: {} } }, defaultVariants: { size: 'l' } })`, 'size'],
    [
      'a wrong compound variant',
      `styled('p', { variants: { size: { s: {} } }, compoundVariants: [{ variants: { size: 'l' }, style: {} }] })`,
      'size',
    ],
    [
      'a wrong value of a variant',
      `const P = styled('p', { variants: { size: { s: {}, m: {} } } }); <P size="l" />`,
      'size',
    ],
    [
      'a wrong value of an extended variant',
      `const B = styled(Button, { variants: { variant: { danger: {} } } }); <B variant="l" />`,
      'variant',
    ],
  ])('%s', (_, code, at) => {
    const errors = errorsIn(code);
    expect(errors.map((error) => error.at)).toEqual([at]);
    expect(errors[0].message).not.toMatch(/overload|NameIn|Listed|Bounded|Forwarded|Stage|Pick</);
    expect(errors[0].message).toMatchSnapshot();
  });
});

describe('completions', () => {
  test.each(['<Box padding="|" />', '<MenuItem as="a" padding="|" />', `<Card padding={{ tablet: '|' }} />`])(
    '%s offers the space tokens alone',
    async (code) => {
      const { vars } = await import('sheer-ui');
      expect(completionsAt(code).toSorted()).toEqual(Object.keys(vars.space).toSorted());
    },
  );

  test('a colour offers the colour tokens and two keywords', async () => {
    const { vars } = await import('sheer-ui');
    expect(completionsAt('<Box color="|" />').toSorted()).toEqual(
      [...Object.keys(vars.color), 'transparent', 'currentColor'].toSorted(),
    );
  });

  test("the options of styled offer the style props, the base's own and the tokens", () => {
    expect(completionsAt('styled(Button, { base: { | } })')).toEqual(expect.arrayContaining(['padding', 'tone', 'as']));
    expect(completionsAt(`styled('p', { variants: { big: { true: { gap: '|' } } } })`)).toContain('xlarge');
  });

  test('an object offers the conditions of its prop', () => {
    expect(completionsAt('<Box margin={{ | }} />').toSorted()).toEqual(['base', 'desktop', 'tablet', 'wide']);
  });

  test('`as` offers the tags, and then their attributes', () => {
    expect(completionsAt('<Box as="|" />')).toEqual(expect.arrayContaining(['a', 'nav', 'svg']));
    expect(completionsAt('<Card as="a" | />')).toEqual(expect.arrayContaining(['href', 'padding', 'variant']));
    expect(completionsAt('<Card | />')).not.toContain('href');
  });
});

describe('hovers', () => {
  test('a style prop shows its names and its comment', () => {
    expect(hoverAt('<Box padding|Block="small" />')).toMatch(/"xsmall".*\nPadding above and below\./s);
    expect(hoverAt('<Box transi|tion="colors" />')).toContain('reduced motion');
  });

  test("a component's own prop shows its comment", () => {
    expect(hoverAt('<Stack spa|cing="small" />')).toContain('an entry for each gap');
  });

  test.each(['(props: CardProps) => <p>{props.chil|dren}</p>', '({ chil|dren }: CardProps) => <p>{children}</p>'])(
    'the children in %s say how to type a wrapper',
    (code) => {
      expect(hoverAt(code)).toContain('PropsWithChildren<CardProps>');
    },
  );
});
