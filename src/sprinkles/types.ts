import type { TokenName } from '../tokens/register.js';
import type { Scale } from '../tokens/scales.js';
import type { Condition, ConditionSet } from './table/conditions.js';
import type { properties } from './table/properties.js';

type Table = typeof properties;

/** A one-off CSS value, such as `[37ch]`. */
export type Bracketed = `[${string}]`;

export type ByCondition<Value, When extends ConditionSet> = { readonly [C in Condition<When>]?: Value | undefined };
type Conditional<Value, When extends ConditionSet> = When extends 'none' ? Value : Value | ByCondition<Value, When>;

/** A value, or one for each breakpoint. */
export type Responsive<Value> = Conditional<Value, 'breakpoint'>;

/** A value, or one for each breakpoint and container width. */
export type WithContainers<Value> = Conditional<Value, 'container'>;

type NameIn<Row> =
  | (Row extends { scale: infer S extends Scale } ? TokenName<S> : never)
  | (Row extends { keywords: readonly (infer Keyword)[] } ? Keyword : never)
  | (Row extends { named: infer Named } ? keyof Named : never);

/** What `sprinkles` takes: the style props, without bracketed values. */
export type Sprinkles = { -readonly [P in keyof Table]?: Conditional<NameIn<Table[P]>, Table[P]['when']> | undefined };

type StylePropTable = {
  -readonly [P in keyof Table]?:
    | Conditional<NameIn<Table[P]> | Bracketed, Table[P]['when']>
    | (P extends 'width' | 'height' ? number : never)
    | undefined;
};

/** The style props that every component takes. */
export interface StyleProps extends StylePropTable {}

/** Props on their way through the run time, where any key may hold anything. */
export type AnyProps = Record<string, unknown>;

/** Classes, and the inline variables of those among them that stand for bracketed values. */
export interface Look {
  readonly className?: string | undefined;
  readonly style?: Readonly<AnyProps> | undefined;
}
