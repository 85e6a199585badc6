// Development only: every call stands behind a check of `process.env.NODE_ENV`.
import { defaultTokens } from '../../tokens/defaults.js';
import { staysInDeclaration } from '../../tokens/guard.js';
import { isBracketed } from '../../tokens/names.js';
import { isToneText } from '../../tokens/tones.js';
import { parseOpacity } from '../table/color-opacity.js';
import { componentProperties } from '../table/component-properties.js';
import { byCondition } from '../class-names.js';
import { mayBeSizeAttribute } from '../size-attribute.js';
import { conditions, conditionsIn, type ConditionRow } from '../table/conditions.js';
import { checkRule } from './check-rule.js';
import { conditionsOnDisk, withProjectNames } from './project-tokens.js';
import { properties } from '../table/properties.js';
import { valuesOf, type Property } from '../table/property.js';
import type { AnyProps } from '../types.js';
import { quote, valueNote, warnNeedsBuild, warnOnce, warnWrongValue } from './warn.js';
import { isMissingInPage } from './written-rules.js';

function rowOf(property: string): Property | undefined {
  return (properties as Record<string, Property>)[property] ?? componentProperties[property];
}

function holds(written: unknown, value: unknown, depth = 0): boolean {
  if (Object.is(written, value)) return true;
  return (
    depth < 2 &&
    typeof written === 'object' &&
    Object.values(written ?? {}).some((part) => holds(part, value, depth + 1))
  );
}

export function warnUnsafeValue(component: string, prop: string, value: unknown): void {
  warnOnce(
    `${component} dropped ${prop} ${quote(value)}, which is empty or could leave its CSS declaration. ` +
      'Close every quote and bracket, and outside quotes and url() use no ";", "{", "}", "!", backslash or comment.',
  );
}

export function checkValue(component: string, prop: string, row: Property, value: unknown): void {
  if (isBracketed(value)) {
    if (!staysInDeclaration(value.slice(1, -1))) warnUnsafeValue(component, prop, value);
    return;
  }
  const name = typeof value === 'string' || typeof value === 'number' ? `${value}` : '';
  const valid = [...valuesOf(row, defaultTokens).keys()];
  if (row.omitsToneText && isToneText(name) && isMissingInPage(`sh-background-${name}`))
    return warnNeedsBuild(component, prop, value);
  if (valid.includes(name)) return;
  const note = valueNote(row, name);
  if (!name) return warnWrongValue(component, prop, value, valid, note);
  const positive = row.negative ? name.replace(/^-/, '') : name;
  withProjectNames(row, positive, (names) => {
    if (names.includes(name) || names.includes(positive)) return;
    const all = [...new Set([...valid, ...names])];
    if (!all.includes(parseOpacity(row, name)?.token ?? '')) warnWrongValue(component, prop, value, all, note);
    else if (!conditionsOnDisk()) warnNeedsBuild(component, prop, value);
  });
}

const needsBuildStep = ' With a plugin, any condition goes on any prop.';

const builtIn = (condition: string): ConditionRow | undefined => conditions.find(({ name }) => name === condition);

/** Whether a stylesheet that this code cannot see takes the condition. */
function isProjectCondition(condition: string): boolean {
  const own = conditionsOnDisk();
  return own !== undefined && (builtIn(condition) !== undefined || own.includes(condition));
}

export function checkStyleProp(component: string, property: string, given: unknown, own: AnyProps = {}): void {
  const row = rowOf(property);
  if (!row) return warnWrongValue(component, 'style prop', property, Object.keys(properties));
  // The prop that the user wrote holds the value. Of several, `align` is the one for `alignItems`.
  const propFor = (value: unknown): string => {
    const holders = Object.keys(own).filter((key) => holds(own[key], value));
    return holders.find((key) => property.toLowerCase().includes(key.toLowerCase())) ?? holders[0] ?? property;
  };
  // Whether this is an attribute depends on the tag, so `checkSize` looks at it.
  if (component !== 'sprinkles' && mayBeSizeAttribute(property, given)) return;
  if (Array.isArray(given)) {
    return warnOnce(`${component} takes no array for ${propFor(given)}. Write breakpoints as { base: …, tablet: … }.`);
  }
  const allowed = conditionsIn(row.when).map(({ name }) => name);
  for (const [condition, value] of Object.entries(byCondition(given))) {
    if (value === undefined || value === null || value === false) continue;
    const prop = propFor(value);
    if (checkRule({ component, prop, property, row, condition, value })) continue;
    if (allowed.includes(condition) || isProjectCondition(condition)) checkValue(component, prop, row, value);
    else if (builtIn(condition)?.needsBuild) warnNeedsBuild(component, `${prop} condition`, condition);
    else warnWrongValue(component, `${prop} condition`, condition, allowed, builtIn(condition) ? needsBuildStep : '');
  }
}

export function checkSprinkles(props: AnyProps): void {
  for (const [property, given] of Object.entries(props)) {
    if (!Object.hasOwn(properties, property))
      warnWrongValue('sprinkles', 'style prop', property, Object.keys(properties));
    for (const value of Object.values(byCondition(given)).filter(isBracketed)) {
      warnOnce(
        `sprinkles left out ${property} ${quote(value)}: a bracketed value needs an inline variable. Use boxProps().`,
      );
    }
  }
}
