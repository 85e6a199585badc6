// Build time only. These run inside a vanilla-extract file scope whose identifiers are `atomName`.
import { globalKeyframes, globalStyle } from '@vanilla-extract/css';
import { defineProperties, type SprinklesProperties } from '@vanilla-extract/sprinkles';
import { defaultTokenSet } from '../../tokens/defaults.js';
import { encodeName } from '../../tokens/names.js';
import type { TokenSet, Tokens } from '../../tokens/scales.js';
import { isToneText } from '../../tokens/tones.js';
import { bracketToken, classStem, keywordSwitches, prefixOf, restateToken } from '../class-names.js';
import { conditionsIn, packagedConditions, type ConditionRow } from '../table/conditions.js';
import { familyOf, hasLogicalTwin, shorthandsOf } from '../table/overlaps.js';
import { properties } from '../table/properties.js';
import { valuesOf, type Declarations, type Property } from '../table/property.js';
import { queryFor, scopedStyle } from './scope.js';

/** The placeholder token under which sprinkles defines the class for bracketed values. No real token has this name. */
const noName = '[]';

const spell = (token: string): string => (token === noName ? bracketToken : encodeName(token));

/** The class for sprinkles' debug id, `<property>_<token>_<condition>`. */
export function atomName(debugId: string): string {
  const [start, end] = [debugId.indexOf('_'), debugId.lastIndexOf('_')];
  const stem = classStem(debugId.slice(0, start), prefixOf(debugId.slice(end + 1)));
  return `${stem}-${spell(debugId.slice(start + 1, end))}`;
}

/** A cell is one property under one condition, such as `padding` at `tablet`. It has a rule for each value. */
export interface Cell {
  name: string;
  row: Property;
  condition: ConditionRow;
  /** The CSS value for each name that needs a class. */
  values: ReadonlyMap<string, string>;
  hasBrackets: boolean;
  /**
   * It is a physical side with a logical twin, so merging may need a second class for it that comes after the logical
   * ones.
   */
  isRestated: boolean;
}

/**
 * The property and its shorthands. Merging may copy any value of a shorthand to it, under any of that one's conditions.
 */
function sourcesOf(name: string, table: Readonly<Record<string, Property>>): Property[] {
  return [name, ...shorthandsOf(name)].flatMap((source) => table[source] ?? []);
}

/** The CSS value for each name that some rows take, as it is on `row`. */
function valuesFrom(rows: readonly Property[], row: Property, tokens: Tokens): Map<string, string> {
  const own = valuesOf(row, tokens);
  const names = rows.flatMap((source) => (source === row ? [...own.keys()] : [...valuesOf(source, tokens).keys()]));
  return new Map(names.map((token) => [token, own.get(token) ?? row.carried?.[token] ?? 'initial']));
}

/** Every name that a property can have a class for, with its CSS value. */
export function allValuesOf(
  set: TokenSet,
  table: Readonly<Record<string, Property>>,
  name: string,
): Map<string, string> {
  return valuesFrom(sourcesOf(name, table), table[name]!, set.tokens);
}

/** The tokens without each tone's text colour that the project leaves as it is. */
function withoutToneText(tokens: Tokens): Tokens {
  const builtIn = defaultTokenSet.tokens.color;
  const kept = Object.entries(tokens.color).filter(([name, value]) => !isToneText(name) || value !== builtIn[name]);
  return { ...tokens, color: Object.fromEntries(kept) };
}

/** The cells that the full stylesheet has for some properties, in cascade order. */
export function cellsOf(set: TokenSet, table: Readonly<Record<string, Property>>): Cell[] {
  const fewer = withoutToneText(set.tokens);
  return Object.entries(table).flatMap(([name, row]) => {
    const tokens = row.omitsToneText ? fewer : set.tokens;
    const [sources, isRestated] = [sourcesOf(name, table), hasLogicalTwin(name)];
    // Most conditions have the same values, and a scale may have thousands.
    const shared = new Map<string, Cell['values']>();
    return packagedConditions.flatMap((condition) => {
      const rows = sources.filter((source) => conditionsIn(source.when).includes(condition));
      if (!rows.length) return [];
      const key = rows.map((source) => sources.indexOf(source)).join();
      if (!shared.has(key)) shared.set(key, valuesFrom(rows, row, tokens));
      return { name, row, condition, values: shared.get(key)!, hasBrackets: true, isRestated };
    });
  });
}

const stemOf = ({ name, condition }: Cell): string => classStem(name, condition.prefix);

/** The variable in which a physical side leaves its value, for the later class that restates it. */
const restatedValue = ({ name }: Cell): string => `--sh-${name}-now`;

/** Reads a bracketed value's variable, with a fallback for CSS-wide keywords. See keywords.ts. */
function readWithKeywords({ name }: Cell, variable: string): string {
  const family = familyOf(name);
  const row = (properties as Record<string, Property>)[family];
  if (!row) return `var(${variable})`;
  const choices = keywordSwitches(family, row.inherited ?? false).map(([keyword, on]) => `var(${on},${keyword})`);
  return `var(${variable},${choices.join(' ')})`;
}

export function declare(cell: Cell, tokens: Tokens, value: string, token?: string): Declarations {
  const { name, row } = cell;
  const isToken = token !== undefined && row.scale !== undefined && Object.hasOwn(tokens[row.scale], token);
  const css = (text: string): Declarations => row.css?.(text, isToken ? token : undefined, tokens) ?? { [name]: text };
  const variable = cell.condition.variables?.[name];
  if (variable) return { ...css(`var(${variable})`), vars: { [variable]: value } };
  if (!cell.isRestated) return css(value);
  const read = token === undefined ? readWithKeywords(cell, restatedValue(cell)) : `var(${restatedValue(cell)})`;
  return { ...css(read), vars: { [restatedValue(cell)]: value } };
}

/** Has vanilla-extract's sprinkles write a class for each token. */
function defineClasses(
  set: TokenSet,
  cell: Cell,
  rules: [token: string, Declarations][],
): SprinklesProperties | undefined {
  const { name, row, condition } = cell;
  const classOf = (token: string): string => `.${stemOf(cell)}-${spell(token)}`;
  if (row.onChildren) {
    // Sprinkles styles only the element that has the class.
    for (const [token, rule] of rules) scopedStyle(set, condition, `${classOf(token)}>*`, rule);
    return undefined;
  }
  const query = queryFor(set, condition);
  const classes = defineProperties({
    conditions: { [condition.name]: query },
    defaultCondition: false,
    properties: { [name]: Object.fromEntries(rules) },
  } as never);
  // vanilla-extract drops a media query that is inside another, such as that for reduced motion under a breakpoint.
  for (const [token, rule] of query['@media'] ? rules : []) {
    for (const [inner, declarations] of Object.entries(rule['@media'] ?? {}))
      scopedStyle(set, { ...condition, media: `${query['@media']} and ${inner}` }, classOf(token), declarations);
  }
  return classes;
}

export function defineTokenAtoms(set: TokenSet, cell: Cell): SprinklesProperties | undefined {
  return defineClasses(
    set,
    cell,
    [...cell.values].map(([token, value]) => [token, declare(cell, set.tokens, value, token)]),
  );
}

export function defineBracketAtom(set: TokenSet, cell: Cell): void {
  const { row, condition } = cell;
  const stem = stemOf(cell);
  const atom = `.${stem}-${bracketToken}`;
  const reading = (variable: string): Declarations =>
    declare(cell, set.tokens, cell.isRestated ? `var(${variable})` : readWithKeywords(cell, variable));

  // The class and its inline variable always come together, so it never reads an ancestor's.
  defineClasses(set, cell, [[noName, reading(`--${stem}`)]]);
  if (row.onChildren && condition.name === 'base') {
    // A child with the same class has a value of its own in the same variable, so the outermost
    // element keeps a copy for its children to read.
    const outermost = `:where(:not(${atom}))>${atom}`;
    globalStyle(outermost, { vars: { [`--${stem}-outer`]: `var(--${stem})` } });
    globalStyle(`${outermost}>*`, reading(`--${stem}-outer`));
  }
}

/** The extra rules of a cell that must come after every atom, or have less specificity than any. */
export function defineCompanions(set: TokenSet, cell: Cell): void {
  const { name, row, condition, values, hasBrackets, isRestated } = cell;
  if ((row.implies || condition.implies) && (hasBrackets || values.size)) {
    const tokens = [...(hasBrackets ? [bracketToken] : []), ...[...values.keys()].map(encodeName)];
    globalStyle(tokens.map((token) => `:where(.${stemOf(cell)}-${token})`).join(','), {
      ...condition.implies,
      ...row.implies,
    });
  }
  if (isRestated)
    scopedStyle(set, condition, `.${stemOf(cell)}-${restateToken}`, {
      [name]: readWithKeywords(cell, restatedValue(cell)),
    });
}

/** The cell once for each scope of its condition. */
export function inEachScope(cell: Cell): Cell[] {
  const { name, prefix, kind, or } = cell.condition;
  return or ? [cell, { ...cell, condition: { name, prefix, kind, ...or } }] : [cell];
}

export function defineKeyframes(cells: readonly Cell[]): void {
  const used = cells.flatMap(({ row, values }) =>
    Object.entries(row.keyframes ?? {}).filter(([name]) => values.has(name)),
  );
  for (const [name, frames] of new Map(used)) globalKeyframes(`sh-${name}`, frames);
}
