// Reads every prop from the library's types and its property table, for docs/props.md and for the site.
import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { conditionsIn } from '../../src/sprinkles/table/conditions.js';
import { properties } from '../../src/sprinkles/table/properties.js';
import type { Property } from '../../src/sprinkles/table/property.js';
import { defaultTokens } from '../../src/tokens/defaults.js';
import type { Tokens } from '../../src/tokens/scales.js';
import { conditionKinds, valuesOfRow, valuesOfType, type PropValues } from './prop-values.js';

export interface PropEntry extends PropValues {
  name: string;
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
  takesUnstyled: boolean;
  /** The names of the options that it passes on to Ariakit. */
  ariakitOptions: string[];
}

export interface Reference {
  components: ComponentEntry[];
  styleProps: PropEntry[];
  tokens: Tokens;
}

const source = resolve(import.meta.dirname, '../../src');
const widgets = readdirSync(`${source}/widgets`).filter((name) => existsSync(`${source}/${name}.ts`));

/** The entries of the package that export components. */
export const entries: string[] = ['index', ...widgets];

function isDeclaredIn(symbol: ts.Symbol, folder: string): boolean {
  return Boolean(symbol.declarations?.[0]?.getSourceFile().fileName.includes(folder));
}

export function readReference(): Reference {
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
  const isPublic = (symbol: ts.Symbol): boolean =>
    !/^(unstable_|~|children$)/.test(symbol.name) &&
    !symbol.getJsDocTags().some(({ name }) => name === 'deprecated' || name === 'private');

  function readComponent(symbol: ts.Symbol, entry: string): ComponentEntry[] {
    const { name } = symbol;
    const type = checker.getTypeOfSymbol(symbol);
    const isPart = type.symbol?.name === 'SheerComponent';
    if (!isPart && !name.endsWith('Provider')) return [];
    const [tag, options] = isPart
      ? checker.getTypeArguments(type as ts.TypeReference)
      : [undefined, checker.getTypeOfSymbol(type.getCallSignatures().at(-1)!.parameters[0]!)];
    const all = (options?.isUnion() ? options.types : [options!]).flatMap((form) => form.getProperties());
    const members = [...new Map(all.filter(isPublic).map((member) => [member.name, member])).values()];
    const props = members
      .filter((member) => isDeclaredIn(member, source) && member.name !== 'unstyled')
      .map((member) => ({ name: member.name, description: textOf(member), ...valuesOfType(checker, member) }));
    return [
      {
        name,
        entry,
        tag: (tag as ts.StringLiteralType | undefined)?.value,
        description: isDeclaredIn(symbol, source) ? textOf(symbol) : 'Holds the state. It renders no element.',
        props,
        takesUnstyled: members.some((member) => member.name === 'unstyled'),
        ariakitOptions: members
          .filter((member) => isDeclaredIn(member, '/@ariakit/'))
          .map((member) => member.name)
          .toSorted(),
      },
    ];
  }

  const components = entries.flatMap((entry) => exportsOf(entry).flatMap((symbol) => readComponent(symbol, entry)));
  const allStyleProps = checker.getDeclaredTypeOfSymbol(
    exportsOf('index').find(({ name }) => name === 'AllStyleProps')!,
  );
  const styleProps = Object.entries<Property>(properties).map(([name, row]) => ({
    name,
    description: textOf(allStyleProps.getProperty(name)!),
    values: valuesOfRow(row),
    conditions: conditionKinds(conditionsIn(row.when).map((condition) => condition.name)),
  }));
  return { components, styleProps, tokens: defaultTokens };
}
