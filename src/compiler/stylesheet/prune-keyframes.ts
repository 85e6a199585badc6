import { list } from 'postcss';
import { isAtRule, styleRulesIn, type Rules } from './rules.js';

/** Drops the keyframes that no declaration names. */
export function pruneKeyframes(rules: Rules, isNamedElsewhere: (name: string) => boolean): Rules {
  const values = styleRulesIn(rules).flatMap(({ declarations }) => declarations.map(([, value]) => value));
  const isNamed = (name: string): boolean =>
    values.some((value) => value.includes(name) && list.split(value, [' ', ','], false).includes(name));
  return rules.filter(
    (rule) => !isAtRule(rule) || rule.name !== 'keyframes' || isNamedElsewhere(rule.params) || isNamed(rule.params),
  );
}
