// Development only: a style whose class has no rule in a stylesheet that was made from the source.
import { defaultTokens } from '../../tokens/defaults.js';
import { staysInDeclaration } from '../../tokens/guard.js';
import { encodeName, isBracketed } from '../../tokens/names.js';
import { bracketToken, classStem, prefixOf, variantClass } from '../class-names.js';
import { parseOpacity } from '../table/color-opacity.js';
import { conditions } from '../table/conditions.js';
import { valuesOf, type Property } from '../table/property.js';
import { addedNames, conditionsOnDisk, knownNames, whenKnown } from './project-tokens.js';
import { quote, valueNote, warnOnce, warnWrongValue } from './warn.js';
import { hasRuleUnder, whenRuleIsMissing } from './written-rules.js';

interface Style {
  component: string;
  /** As the user wrote it. */
  prop: string;
  property: string;
  row: Property;
  condition: string;
  value: unknown;
}

function keepAdvice(prop: string, condition = 'base'): string {
  const names = condition === 'base' ? quote(prop) : `${quote(prop)} and ${quote(condition)}`;
  return `add ${names} to \`keep\` in sheer.config.ts`;
}

function warnNoRule(component: string, prop: string, value: unknown, condition = 'base'): void {
  const where = condition === 'base' ? '' : ` under ${quote(condition)}`;
  warnOnce(
    `The stylesheet has no rule for ${prop} ${quote(value)}${where} on ${component}, since no source file shows this use. ` +
      `If it comes from data, ${keepAdvice(prop, condition)}.`,
  );
}

function explain({ component, prop, row, condition, value }: Style): void {
  const builtIn: string[] = conditions.map(({ name }) => name);
  const own = conditionsOnDisk() ?? [];
  if (![...builtIn, ...own].includes(condition) && !hasRuleUnder(condition)) {
    const note = ` Your own conditions go in the config's \`conditions\`. If it is there and this use comes from data, ${keepAdvice(prop, condition)}.`;
    return warnWrongValue(component, `${prop} condition`, condition, [...builtIn, ...own], note);
  }
  const names = knownNames(row);
  const valid = [...new Set([...valuesOf(row, defaultTokens).keys(), ...names])];
  const name = String(value);
  const isValid = valid.includes(name) || valid.includes(parseOpacity(row, name)?.token ?? '');
  if (isBracketed(value) || isValid || (row.negative && names.includes(name.replace(/^-/, ''))))
    return warnNoRule(component, prop, value, condition);
  const ifToken = row.scale ? ` If it is a token of yours that comes from data, ${keepAdvice(prop, condition)}.` : '';
  warnWrongValue(component, prop, value, valid, valueNote(row, name) + ifToken);
}

/** Warns if the class has no rule. It gives `false` if it cannot tell, as with the packaged stylesheet. */
export function checkRule(style: Style): boolean {
  const { property, condition, value } = style;
  const prefix = prefixOf(condition);
  // These make no class.
  const isName = typeof value === 'string' ? value !== '' : typeof value === 'number';
  if (prefix === undefined || !isName || (isBracketed(value) && !staysInDeclaration(value.slice(1, -1)))) return false;
  const token = isBracketed(value) ? bracketToken : encodeName(String(value));
  return whenRuleIsMissing(`${classStem(property, prefix)}-${token}`, () => explain(style));
}

/** Warns if the class of one of Sheer's own variants has no rule. */
export function checkVariant(component: string, prop: string, value: unknown, className: string): void {
  if (className.startsWith('sh-')) whenRuleIsMissing(className, () => warnNoRule(component, prop, value));
}

/** The same for a value that is not among the `builtIn` ones, and so is wrong unless the config adds it. */
export function checkAddedVariant(
  component: string,
  base: string,
  prop: string,
  value: string,
  builtIn: string[],
): void {
  const find = (): string[] | undefined => addedNames(`${base}_${prop}`);
  const warnWrong = (added: string[]): void => warnWrongValue(component, prop, value, [...builtIn, ...added]);
  const isFromSource = whenRuleIsMissing(variantClass(base, prop, value), () => {
    const added = find() ?? [];
    if (added.includes(value)) warnNoRule(component, prop, value);
    else warnWrong(added);
  });
  if (!isFromSource) whenKnown(find, (added) => added.includes(value) || warnWrong(added));
}
