// What a prop takes, in words for a table.
import ts from 'typescript';
import { conditions } from '../../src/sprinkles/table/conditions.js';
import type { Property } from '../../src/sprinkles/table/property.js';
import { defaultTokens } from '../../src/tokens/defaults.js';
import { isPrivateColor } from '../../src/tokens/tones.js';

export interface PropValues {
  /** Each is a literal, such as `center`, or names a group, such as `space token`. */
  values: string[];
  /** The kinds of condition that it takes with the packaged stylesheet, such as `breakpoints`. */
  conditions: string[];
}

export const kindNames = { breakpoint: 'breakpoints', container: 'containers', print: 'print', state: 'states' };

export function conditionKinds(names: string[]): string[] {
  const rows = conditions.filter(({ name }) => name !== 'base' && names.includes(name));
  return [...new Set(rows.map(({ kind }) => kindNames[kind]))];
}

/** The names of the default tokens, for each scale that has any. */
export const scales: [scale: string, names: string[]][] = Object.entries(defaultTokens)
  .map(([scale, tokens]): [string, string[]] => [scale, Object.keys(tokens).filter((name) => !isPrivateColor(name))])
  .filter(([, names]) => names.length);

/** Puts one word in the place of a whole scale, or of the numbers 1 to 12. */
function shorten(values: string[]): string[] {
  const oneToTwelve = Array.from({ length: 12 }, (_, index) => `${index + 1}`);
  const groups = [
    ...scales.filter(([, names]) => names.length > 6).map(([scale, names]) => [`${scale} token`, names] as const),
    ['1–12', oneToTwelve] as const,
  ].toSorted((a, b) => b[1].length - a[1].length);
  const group = groups.find(([, names]) => names.every((name) => values.includes(name)));
  return group ? [group[0], ...values.filter((value) => !group[1].includes(value))] : values;
}

export function valuesOfRow({ scale, negative, keywords = [], named = {} }: Property): string[] {
  const tokens = scale ? [`${negative ? '±' : ''}${scale} token`] : [];
  return [...tokens, ...shorten([...keywords.map(String), ...Object.keys(named)])];
}

const lastForms = [...Object.keys(defaultTokens.space), '[value]', 'array', 'function'];

/** Numbers first, then words by the alphabet, then sizes from the smallest. The checker's own order is not stable. */
function compareValues(a: string, b: string): number {
  return lastForms.indexOf(a) - lastForms.indexOf(b) || a.localeCompare(b, 'en', { numeric: true });
}

export function valuesOfType(checker: ts.TypeChecker, prop: ts.Symbol): PropValues {
  const written = (prop.declarations![0] as ts.PropertySignature).type?.getText().replace(' | undefined', '');
  if (written === 'ReactNode') return { values: [written], conditions: [] };

  const type = checker.getTypeOfSymbol(prop).getNonNullableType();
  const members = type.isUnion() ? type.types : [type];
  const byCondition = members.find((member) => member.getProperty('base'));
  const values = members
    .filter((member) => member !== byCondition)
    .flatMap((member) => {
      const constraint = member.flags & ts.TypeFlags.Instantiable && checker.getBaseConstraintOfType(member);
      return constraint && constraint.isUnion() ? constraint.types : [constraint || member];
    })
    .map((member) => {
      if (member.flags & ts.TypeFlags.TemplateLiteral) return '[value]';
      if (member.getCallSignatures().length) return 'function';
      return checker.isArrayType(member) ? 'array' : checker.typeToString(member).replaceAll('"', '');
    });
  // Beside conditions, a lone `false` only means that the prop is not set.
  const hidesFalse = byCondition || values.includes('true');
  const shown = values
    .filter((value) => value !== 'false' || !hidesFalse)
    .map((value) => value.replace(/^true$/, 'boolean'));
  return {
    values: shorten([...new Set(shown)].toSorted(compareValues)),
    conditions: conditionKinds(byCondition?.getProperties().map(({ name }) => name) ?? []),
  };
}
