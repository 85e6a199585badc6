// The class of a style prop keeps its declarations and its condition, however its selector is written.
import { parse as parseSelectors } from 'css-what';
import type { AtRule, Declaration, Rule } from 'postcss';
import { isAtom, partsOf, withoutFallbacks, type ClassParts } from './class-parts.js';
import { facts, groupBy, type Fact } from './facts.js';
import { targetsOf } from './selectors.js';

/** One rule, as it applies to one class. */
interface Use extends ClassParts {
  condition: string;
  isImplied: boolean;
  declarations: Declaration[];
}

/** An axis with one value means the same as its two physical sides. */
function asSides(property: string): string[] {
  const [, box, axis] = /^(margin|padding)-(block|inline)$/.exec(property) ?? [];
  if (!box) return [property];
  return (axis === 'block' ? ['top', 'bottom'] : ['left', 'right']).map((side) => `${box}-${side}`);
}

/** The queries around a rule. Keeping a hover style from devices that cannot hover changes no meaning. */
function queriesAround(rule: Rule, state: string): string[] {
  const queries: string[] = [];
  for (let parent = rule.parent; parent?.type === 'atrule'; parent = parent.parent as typeof rule.parent) {
    const { name, params } = parent as AtRule;
    const query = `@${name} ${params.replaceAll(': ', ':')}`;
    if (name !== 'layer' && !(state === ':hover' && /^@media \(hover(:hover)?\)$/.test(query))) queries.unshift(query);
  }
  return queries;
}

function usesOf(rule: Rule, styleProps: Set<string>): Use[] {
  const declarations = rule.nodes.filter((node) => node.type === 'decl');
  return parseSelectors(rule.selector)
    .flatMap(targetsOf)
    .flatMap(({ className, state, isImplied }) => {
      const parts = partsOf(className);
      if (!parts || !isAtom(parts, styleProps)) return [];
      const condition = [...queriesAround(rule, state), state].filter(Boolean).join(' ') || 'no condition';
      return { ...parts, condition, isImplied, declarations };
    });
}

/** What some declarations set in the end, with the internal variables that a value passes through taken out. */
function meaningOf(declarations: Declaration[]): string {
  const winners = new Map(
    declarations.flatMap(({ prop, value, important }) =>
      asSides(prop).map((side) => [side, withoutFallbacks(value) + (important ? '!important' : '')]),
    ),
  );
  const resolve = (value: string) =>
    value.replaceAll(/var\((--sh-[\w-]+)\)/g, (whole, name) => winners.get(name) ?? whole);
  return [...winners]
    .filter(([property]) => !property.startsWith('--sh-'))
    .map(([property, value]) => `${property}:${resolve(value)}`)
    .sort()
    .join(';');
}

/** `*` stands for the class's value, and `--*` for its inline variable, so that a scale shares one claim. */
function meaningFact(uses: Use[]): Fact {
  const { stem, value, isImplied } = uses[0]!;
  const meaning = meaningOf(uses.flatMap(({ declarations }) => declarations))
    .replaceAll(`-${value})`, '-*)')
    .replaceAll(`var(--${stem})`, 'var(--*)')
    .replaceAll(new RegExp(`:${value}(?=;|$)`, 'g'), ':*');
  return { subject: `${stem}-*`, claim: `${isImplied ? 'implies' : 'sets'} {${meaning}} for`, value };
}

/** The conditions under which every class of a stem applies. */
function conditionFacts(stem: string, uses: Use[]): Fact[] {
  const countValues = (some: Use[]) => new Set(some.map(({ value }) => value)).size;
  const shared = [...groupBy(uses, ({ condition }) => condition)].filter(
    ([, some]) => countValues(some) === countValues(uses),
  );
  return facts(
    `${stem}-*`,
    'applies under',
    shared.map(([condition]) => condition),
  );
}

export function atomFacts(rules: Rule[], styleProps: Set<string>): Fact[] {
  const uses = rules.flatMap((rule) => usesOf(rule, styleProps));
  const byClass = groupBy(
    uses,
    ({ stem, value, condition, isImplied }) => `${stem} ${value} ${condition} ${isImplied}`,
  );
  const byStem = groupBy(
    uses.filter(({ isImplied }) => !isImplied),
    ({ stem }) => stem,
  );
  return [
    ...[...byClass.values()].map(meaningFact),
    ...[...byStem].flatMap(([stem, some]) => conditionFacts(stem, some)),
  ];
}
