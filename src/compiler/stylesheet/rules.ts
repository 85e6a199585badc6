// CSS as data. It is parsed once, as it leaves vanilla-extract, and becomes text again only at the end.
import { parse, type ChildNode } from 'postcss';

export interface StyleRule {
  readonly selectors: readonly string[];
  readonly declarations: readonly (readonly [property: string, value: string])[];
}

/** A query or keyframes: `@<name> <params>{<rules>}`. */
export interface AtRule {
  readonly name: string;
  readonly params: string;
  readonly rules: Rules;
}

export type Rule = StyleRule | AtRule;
export type Rules = readonly Rule[];

export const isAtRule = (rule: Rule): rule is AtRule => 'rules' in rule;

function declarationOf(node: ChildNode): [property: string, value: string] {
  if (node.type !== 'decl') throw node.error('Only declarations may stand in a rule.');
  // An empty custom property keeps a space, which older parsers need.
  const value = node.value.trim() ? node.value : ' ';
  return [node.prop, node.important ? `${value}!important` : value];
}

function ruleOf(node: ChildNode): Rule {
  if (node.type === 'rule') return { selectors: node.selectors, declarations: node.nodes.map(declarationOf) };
  if (node.type !== 'atrule' || !node.nodes) throw node.error('Only rules, queries and keyframes may stand here.');
  return { name: node.name, params: node.params, rules: node.nodes.map(ruleOf) };
}

export function parseRules(css: string): Rules {
  // A token's string may look like a source map's comment.
  return parse(css, { map: false }).nodes.map(ruleOf);
}

const preludeOf = ({ name, params }: AtRule): string => `@${name}${params && ` ${params}`}`;

function printRule(rule: Rule): string {
  if (isAtRule(rule)) return `${preludeOf(rule)}{${rule.rules.map(printRule).join('')}}`;
  return `${rule.selectors.join(',')}{${rule.declarations.map(([property, value]) => `${property}:${value}`).join(';')}}`;
}

/** A line for each rule at the top. */
export function printRules(rules: Rules): string {
  return rules.map((rule) => `${printRule(rule)}\n`).join('');
}

/**
 * A text for each section, made to compress well. Neighbouring queries that are the same become one, and only an
 * at-rule starts a line, so that rules read the same inside a query and outside.
 */
export function* printCompactly(sections: Iterable<Rules>): Generator<string> {
  let open = '';
  function printNext(rule: Rule): string {
    const query = isAtRule(rule) && rule.name !== 'keyframes' ? preludeOf(rule) : '';
    const change = query === open ? '' : (open && '}') + (query && `\n${query}{`);
    open = query;
    if (!isAtRule(rule)) return change + printRule(rule);
    return change + (query ? rule.rules.map(printRule).join('') : `\n${printRule(rule)}`);
  }
  for (const rules of sections) yield rules.map(printNext).join('');
  yield `${open && '}'}\n`;
}

/** The rules that style elements, which those in keyframes do not. */
export function styleRulesIn(rules: Rules): StyleRule[] {
  return rules.flatMap((rule) => (!isAtRule(rule) ? rule : rule.name === 'keyframes' ? [] : styleRulesIn(rule.rules)));
}

export function withoutKeyframes(rules: Rules): Rules {
  return rules.filter((rule) => !isAtRule(rule) || rule.name !== 'keyframes');
}

/** Replaces each rule that styles elements by any number of others. A query that is left empty goes. */
export function mapStyleRules(rules: Rules, map: (rule: StyleRule) => Rules): Rules {
  return rules.flatMap((rule) => {
    if (!isAtRule(rule)) return map(rule);
    const inside = rule.name === 'keyframes' ? rule.rules : mapStyleRules(rule.rules, map);
    return inside.length ? [{ ...rule, rules: inside }] : [];
  });
}

/** Replaces each selector by any number of others. A rule that is left with none goes. */
export function mapSelectors(rules: Rules, map: (selector: string) => readonly string[]): Rules {
  return mapStyleRules(rules, (rule) => {
    const selectors = rule.selectors.flatMap(map);
    return selectors.length ? [{ ...rule, selectors }] : [];
  });
}

/** Replaces the value of each declaration, in keyframes too. */
export function mapValues(rules: Rules, map: (value: string) => string): Rules {
  return rules.map((rule) =>
    isAtRule(rule)
      ? { ...rule, rules: mapValues(rule.rules, map) }
      : { ...rule, declarations: rule.declarations.map(([property, value]) => [property, map(value)]) },
  );
}
