// An object of style props in the config, checked.
import { byCondition } from '../../sprinkles/class-names.js';
import { tableFor } from '../../sprinkles/css/project-table.js';
import { valueNote } from '../../sprinkles/development/warn.js';
import { properties } from '../../sprinkles/table/properties.js';
import { opacityIn, valuesOf } from '../../sprinkles/table/property.js';
import { staysInDeclaration } from '../../tokens/guard.js';
import { isBracketed } from '../../tokens/names.js';
import type { TokenSet } from '../../tokens/scales.js';
import type { ProjectCondition } from '../stylesheet/project-conditions.js';
import { below, BuildError, show, type Place } from '../tokens/build-error.js';
import { isObject, type JsonObject } from '../tokens/json.js';
import { offerNearest } from '../tokens/nearest.js';

export interface Vocabulary {
  set: TokenSet;
  /** From the weakest to the strongest. */
  conditions: readonly ProjectCondition[];
}

/** One prop's value under one condition. */
export interface Style {
  property: string;
  condition: ProjectCondition;
  /** None for a bracketed value. */
  token: string | undefined;
  css: string;
}

const propNames = Object.keys(properties);

/** The members of an object in the config, each with its place. Those that are `undefined` are left out. */
export function membersOf(
  given: unknown,
  place: Place,
  example: string,
): [key: string, value: unknown, place: Place][] {
  if (!isObject(given))
    throw new BuildError(place, `${show(given)} does not fit.`, `Give an object such as ${example}.`);
  return Object.entries(given).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, value, below(place, key)]],
  );
}

function readValue(property: string, value: unknown, place: Place, set: TokenSet): Pick<Style, 'token' | 'css'> {
  if (isBracketed(value)) {
    const css = value.slice(1, -1);
    if (staysInDeclaration(css)) return { token: undefined, css };
    const fix =
      'Close every quote and bracket, and outside quotes and url() use no ";", "{", "}", "!", backslash or comment.';
    throw new BuildError(place, `${show(value)} is empty or could leave its declaration.`, fix);
  }
  if (typeof value !== 'string' && typeof value !== 'number')
    throw new BuildError(
      place,
      `${show(value)} does not fit.`,
      "Give a token, or an object such as { base: 'small', hover: 'large' }.",
    );

  const [row, token] = [tableFor(set)[property]!, `${value}`];
  const values = valuesOf(row, set.tokens);
  const css = values.get(token) ?? opacityIn(row, set.tokens, token);
  if (css !== undefined) return { token, css };
  const fix = offerNearest(token, [...values.keys()]) + valueNote(row, token);
  throw new BuildError(place, `there is no ${property} ${show(value)}.`, fix);
}

/** In the order of the stylesheet. */
export function readStyles(given: unknown, place: Place, { set, conditions }: Vocabulary): Style[] {
  const styles = membersOf(given, place, "{ padding: 'small' }").flatMap(([property, values, propPlace]) => {
    if (!propNames.includes(property))
      throw new BuildError(propPlace, 'there is no such style prop.', offerNearest(property, propNames));
    const byName: JsonObject = Array.isArray(values) ? { base: values } : byCondition(values);
    return Object.entries(byName).flatMap(([name, value]): Style[] => {
      const at = byName === values ? below(propPlace, name) : propPlace;
      const condition = conditions.find((row) => row.name === name);
      if (!condition)
        throw new BuildError(
          at,
          'there is no such condition.',
          offerNearest(
            name,
            conditions.map((row) => row.name),
          ),
        );
      return (value ?? false) === false ? [] : [{ property, condition, ...readValue(property, value, at, set) }];
    });
  });
  return styles.toSorted(
    (a, b) =>
      propNames.indexOf(a.property) - propNames.indexOf(b.property) ||
      conditions.indexOf(a.condition) - conditions.indexOf(b.condition),
  );
}
