// The directions that a parent may have, for the rules that depend on one.
import { classStem } from '../../class-names.js';
import type { ConditionRow } from '../../table/conditions.js';
import { properties } from '../../table/properties.js';
import type { Needs } from '../needs.js';

export type Direction = (typeof properties.flexDirection.keywords)[number];

/** Writes rules for the children of `parent`, a class that gives it `direction` under `condition`. */
export type DirectionRule = (parent: string, direction: Direction, condition: ConditionRow) => void;

/** A section for each condition of `flexDirection`, from the weakest to the strongest. */
export function directionSections(needs: Needs, define: DirectionRule): (() => void)[] {
  const { keywords } = properties.flexDirection;
  return needs.conditionsOf('flexDirection').map((condition) => () => {
    for (const direction of keywords.filter((name) => needs.value('flexDirection', name))) {
      define(`.${classStem('flexDirection', condition.prefix)}-${direction}`, direction, condition);
    }
  });
}
