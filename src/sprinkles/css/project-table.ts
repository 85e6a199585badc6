// Build time only: the table of properties, with what a project's config adds to it.
import type { Animation, TokenSet } from '../../tokens/scales.js';
import { componentProperties } from '../table/component-properties.js';
import { conditionsIn } from '../table/conditions.js';
import { familyOf } from '../table/overlaps.js';
import { properties } from '../table/properties.js';
import { valuesOf, type Property } from '../table/property.js';

type Table = Readonly<Record<string, Property>>;

const rows: Table = { ...componentProperties, ...properties };

/**
 * gzip finds repeats only within 32 kB, so families that repeat the same text stand together: those with
 * the long selectors of states, of which the colours come last, then those with the tokens of `space`, then the rest.
 */
function groupOf(name: string): number {
  const { when, scale } = rows[familyOf(name)]!;
  if (conditionsIn(when).some(({ kind }) => kind === 'state')) return scale === 'color' ? 1 : 0;
  return scale === 'space' ? 2 : 3;
}

/** Every property, in the order of the stylesheet. Two that can set the same thing keep the order of their rows. */
export const table: Table = Object.fromEntries(Object.entries(rows).toSorted(([a], [b]) => groupOf(a) - groupOf(b)));

function mapValues<From, To>(
  object: Readonly<Record<string, From>>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}

function withAnimations({ animations = {}, tokens }: TokenSet): Table {
  const { animation, animationDuration, animationTimingFunction, animationDelay, animationFillMode } = properties;
  const carrying = (row: Property, part: Exclude<keyof Animation, 'keyframes'>): Property => ({
    ...row,
    carried: { ...row.carried, ...mapValues(animations, (one) => one[part]) },
  });
  // A keyframe holds CSS, in which a property takes the tokens of its style prop too.
  const resolve = (value: string | number, property: string): string | number =>
    (typeof value === 'string' && table[property]?.scale && valuesOf(table[property], tokens).get(value)) || value;

  const shorthands = mapValues(animations, ({ duration, easing, delay, iterations, direction, fillMode }, name) =>
    [`sh-${name}`, duration, easing, delay, iterations, direction, fillMode].join(' '),
  );
  const frames = mapValues(animations, ({ keyframes }) => mapValues(keyframes, (frame) => mapValues(frame, resolve)));
  return {
    ...table,
    animation: {
      ...animation,
      named: { ...animation.named, ...shorthands },
      keyframes: { ...animation.keyframes, ...frames },
    },
    animationDuration: carrying(animationDuration, 'duration'),
    animationTimingFunction: carrying(animationTimingFunction, 'easing'),
    animationDelay: carrying(animationDelay, 'delay'),
    animationFillMode: carrying(animationFillMode, 'fillMode'),
  };
}

const tables = new WeakMap<TokenSet, Table>();

export function tableFor(set: TokenSet): Table {
  if (!tables.has(set)) tables.set(set, withAnimations(set));
  return tables.get(set)!;
}
