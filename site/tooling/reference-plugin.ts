// Reads the library's source for the site's tables, so that none is written twice.
import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import type { Plugin } from 'vite';
import { conditionSets } from '../../src/sprinkles/table/conditions.js';
import { properties } from '../../src/sprinkles/table/properties.js';
import type { Property } from '../../src/sprinkles/table/property.js';
import { defaultTokens } from '../../src/tokens/defaults.js';
import type { Tokens } from '../../src/tokens/scales.js';

export interface PropEntry {
  name: string;
  type: string;
  description: string;
}

export interface ComponentEntry {
  name: string;
  /** `index`, or a widget's entry. */
  entry: string;
  /** Its default element. A provider has none. */
  tag: string | undefined;
  description: string;
  props: PropEntry[];
}

export interface Reference {
  components: ComponentEntry[];
  styleProps: (PropEntry & { conditions: string })[];
  tokens: Tokens;
}

const source = resolve(import.meta.dirname, '../../src');
const widgets = readdirSync(`${source}/widgets`).filter((name) => existsSync(`${source}/${name}.ts`));
const entries = ['index', ...widgets];

function valuesText({ scale, negative, keywords = [], named = {} }: Property): string {
  return [...(scale ? [`${negative ? '±' : ''}${scale} token`] : []), ...keywords, ...Object.keys(named)]
    .join(' | ')
    .replace(/1 \| 2 \|.* 12/, '1–12');
}

/** A prop's values: its literals spelt out, and a word for each other form. */
function typeText(checker: ts.TypeChecker, prop: ts.Symbol): string {
  const written = (prop.declarations![0] as ts.PropertySignature).type!.getText().replace(' | undefined', '');
  const type = checker.getTypeOfSymbol(prop).getNonNullableType();
  if (!type.isUnion() || written === 'ReactNode') return written;
  const forms = type.types.map((member) => {
    if (member.flags & ts.TypeFlags.TemplateLiteral) return '[value]';
    if (!(member.flags & ts.TypeFlags.Object)) return checker.typeToString(member).replaceAll('"', '');
    return checker.isArrayType(member) ? 'array' : '{ conditions }';
  });
  // The checker's order is that in which it first met each value.
  const rank = (form: string): number => {
    const onScale = [...Object.keys(defaultTokens.space), '[value]', 'array', '{ conditions }'].indexOf(form);
    return /^\d+$/.test(form) ? Number(form) - 100 : onScale;
  };
  return [...new Set(forms)].toSorted((a, b) => rank(a) - rank(b)).join(' | ');
}

function readReference(): Reference {
  const program = ts.createProgram(
    entries.map((entry) => `${source}/${entry}.ts`),
    { strict: true, module: ts.ModuleKind.Preserve, jsx: ts.JsxEmit.ReactJSX, types: [] },
  );
  const checker = program.getTypeChecker();
  const exportsOf = (entry: string): ts.Symbol[] =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(`${source}/${entry}.ts`)!)!)
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
  const textOf = (symbol: ts.Symbol): string =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
  const membersOf = (symbol: ts.Symbol | undefined): ts.Symbol[] =>
    symbol ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
  const isOurs = (symbol: ts.Symbol): boolean =>
    Boolean(symbol.declarations?.[0]?.getSourceFile().fileName.startsWith(source));

  const components = entries.flatMap((entry) => {
    const symbols = exportsOf(entry);
    return symbols.flatMap((symbol): ComponentEntry[] => {
      const { name } = symbol;
      const [, tag] = /SheerComponent<\s*'(\w+)'/.exec(symbol.valueDeclaration?.getText() ?? '') ?? [];
      if (!tag && !/^(Combobox|Select)Provider$/.test(name)) return [];
      const options = symbols.find((other) => other.name === name + (tag ? 'Options' : 'Props'));
      const props = membersOf(options)
        .filter((member) => isOurs(member) && member.name !== 'children')
        .map((member) => ({
          name: member.name,
          type: typeText(checker, member),
          description: textOf(member),
        }));
      return [{ name, entry, tag, description: textOf(symbol), props }];
    });
  });

  const members = membersOf(exportsOf('index').find(({ name }) => name === 'AllStyleProps'));
  const styleProps = Object.entries<Property>(properties).map(([name, row]) => ({
    name,
    type: valuesText(row),
    description: textOf(members.find((member) => member.name === name)!),
    conditions: conditionSets[row.when].map((kind) => (kind === 'print' ? kind : `${kind}s`)).join(', '),
  }));
  return { components, styleProps, tokens: defaultTokens };
}

export function reference(): Plugin {
  return {
    name: 'site-reference',
    resolveId: (id) => (id === 'virtual:reference' ? `\0${id}` : undefined),
    load: (id) => (id === '\0virtual:reference' ? `export default ${JSON.stringify(readReference())}` : undefined),
  };
}
