// Build time only. These run inside a vanilla-extract file scope whose identifiers are `atomName`.
import { globalStyle, type GlobalStyleRule } from '@vanilla-extract/css';
import { defineProperties, type SprinklesProperties } from '@vanilla-extract/sprinkles';
import { encodeName } from '../../tokens/names.js';
import type { TokenSet, Tokens } from '../../tokens/scales.js';
import { bracketToken, classStem, restateToken } from '../class-names.js';
import { conditionSets, type Condition } from '../table/conditions.js';
import { valuesOf, type Declarations, type Property } from '../table/property.js';

type Query = { '@media': string } | { '@container': string } | { selector: string } | Record<never, never>;

/** States are inside `:where`, so that every atom has the specificity of one class. They stand
 * before the class, where they compress best. */
export function queriesFor({ breakpoints }: TokenSet): Record<Condition, Query> {
  return {
    base: {},
    tablet: { '@media': `(min-width:${breakpoints.tablet})` },
    desktop: { '@media': `(min-width:${breakpoints.desktop})` },
    wide: { '@media': `(min-width:${breakpoints.wide})` },
    '@small': { '@container': '(min-width:20em)' },
    '@medium': { '@container': '(min-width:32em)' },
    '@large': { '@container': '(min-width:48em)' },
    hover: { selector: ':where(:hover)&' },
    focus: { selector: ':where(:focus-visible)&' },
    active: { selector: ':where(:active)&' },
    disabled: { selector: ':where(:disabled,[aria-disabled=true])&' },
  };
}

export function underQuery(query: Query, rule: Declarations): GlobalStyleRule {
  if ('@media' in query) return { '@media': { [query['@media']]: rule } };
  return '@container' in query ? { '@container': { [query['@container']]: rule } } : rule;
}

/** The class for sprinkles' debug id, `<property>_<token>_<condition>`. */
export function atomName(debugId: string): string {
  const [start, end] = [debugId.indexOf('_'), debugId.lastIndexOf('_')];
  return `${classStem(debugId.slice(0, start), debugId.slice(end + 1))}-${encodeName(debugId.slice(start + 1, end))}`;
}

/** Whether a stylesheet needs the rules of a class. `token` is as a user writes it, or `undefined` for brackets. */
export type KeepAtom = (property: string, condition: Condition, token: string | undefined) => boolean;

/** Whether merging may restate a property: a physical side, in a family that has logical ones. */
function isRestated({ sides }: Property): boolean {
  return /^(padding|margin|inset|width) [lr]$/.test(sides ?? '');
}

function declare(name: string, row: Property, tokens: Tokens, value: string, token?: string): Declarations {
  const isToken = token !== undefined && row.scale !== undefined && Object.hasOwn(tokens[row.scale], token);
  const css = (text: string): Declarations => row.css?.(text, isToken ? token : undefined, tokens) ?? { [name]: text };
  return isRestated(row) ? { ...css(`var(--sh-${name}-now)`), vars: { [`--sh-${name}-now`]: value } } : css(value);
}

/** A property's token and keyword classes for one condition, as stock sprinkles makes them. */
export function defineTokenAtoms(
  set: TokenSet,
  name: string,
  row: Property,
  condition: Condition,
  keep: KeepAtom,
): SprinklesProperties | undefined {
  const query = queriesFor(set)[condition];
  const rules = [...new Map([...Object.entries(row.carried ?? {}), ...valuesOf(row, set.tokens)])]
    .filter(([token]) => keep(name, condition, token))
    .map(([token, value]) => [token, declare(name, row, set.tokens, value, token)] as const);

  if (!row.onChildren) {
    const properties = { [name]: Object.fromEntries(rules) };
    return defineProperties({ conditions: { [condition]: query }, defaultCondition: false, properties } as never);
  }
  // Sprinkles styles only the element that has the class.
  for (const [token, rule] of rules) {
    globalStyle(`.${classStem(name, condition)}-${encodeName(token)}>*`, underQuery(query, rule));
  }
  return undefined;
}

function defineBracketAtom(set: TokenSet, name: string, row: Property, condition: Condition): void {
  const query = queriesFor(set)[condition];
  const stem = classStem(name, condition);
  const atom = `.${stem}-${bracketToken}`;
  const reading = (variable: string): Declarations => declare(name, row, set.tokens, `var(${variable})`);
  const target = row.onChildren ? `${atom}>*` : atom;

  // The class and its inline variable always come together, so it never reads an ancestor's.
  globalStyle(
    'selector' in query ? query.selector.replace('&', target) : target,
    underQuery(query, reading(`--${stem}`)),
  );
  if (row.onChildren && condition === 'base') {
    // A child with the same class has a value of its own in the same variable, so the outermost
    // element keeps a copy for its children to read.
    const outermost = `:where(:not(${atom}))>${atom}`;
    globalStyle(outermost, { vars: { [`--${stem}-outer`]: `var(--${stem})` } });
    globalStyle(`${outermost}>*`, reading(`--${stem}-outer`));
  }
}

interface Cell {
  name: string;
  row: Property;
  condition: Condition;
}

/**
 * The sections of the stylesheet that some properties need, in cascade order. Each needs a file
 * scope of its own: within one, vanilla-extract would sort rules by token and move queries last.
 */
export function atomSections(set: TokenSet, table: Readonly<Record<string, Property>>, keep: KeepAtom): (() => void)[] {
  const cells = Object.entries(table).flatMap(([name, row]) =>
    conditionSets[row.when].map((condition) => ({ name, row, condition })),
  );
  const atoms = cells.map(({ name, row, condition }) => () => {
    defineTokenAtoms(set, name, row, condition, keep);
    if (keep(name, condition, undefined)) defineBracketAtom(set, name, row, condition);
  });
  const keptClasses = ({ name, row, condition }: Cell): string[] =>
    [undefined, ...valuesOf(row, set.tokens).keys()]
      .filter((token) => keep(name, condition, token))
      .map((token) => `.${classStem(name, condition)}-${token === undefined ? bracketToken : encodeName(token)}`);

  const companions = cells.map((cell) => () => {
    const { name, row, condition } = cell;
    const classes = row.implies || isRestated(row) ? keptClasses(cell) : [];
    if (!classes.length) return;
    if (row.implies) globalStyle(classes.map((atom) => `:where(${atom})`).join(','), row.implies);
    if (!isRestated(row)) return;
    const rule = underQuery(queriesFor(set)[condition], { [name]: `var(--sh-${name}-now)` });
    globalStyle(`.${classStem(name, condition)}-${restateToken}`, rule);
  });
  return [...atoms, ...companions];
}
