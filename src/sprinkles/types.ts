import type { Register, Registered, TokenName } from '../tokens/register.js';
import type { Scale } from '../tokens/scales.js';
import type { Percentage } from './table/color-opacity.js';
import type { Condition, ConditionSet } from './table/conditions.js';
import type { properties } from './table/properties.js';

type Table = typeof properties;

/** A one-off CSS value, such as `[37ch]`. */
export type Bracketed = `[${string}]`;

export type ByCondition<Value, When extends ConditionSet> = { readonly [C in Condition<When>]?: Value | undefined };

/** A value, or one for each breakpoint. */
export type Responsive<Value> = Value | ByCondition<Value, 'breakpoint'>;

/** A value, or one for each breakpoint and container width. */
export type WithContainers<Value> = Value | ByCondition<Value, 'container'>;

/** As `ByCondition`, with the conditions spelt out and first, which is how an error then shows them. */
export type Conditions<Name extends string, Value> = { readonly [C in Name]?: Value | undefined };

/** A value, or one for each condition of a set. */
export type StyleValue<Value, When extends ConditionSet> = Value | Conditions<Listed<Condition<When>> & string, Value>;

type TokensIn<Row> = Row extends { scale: infer S extends Scale } ? TokenName<S> : never;

/**
 * A colour token with an opacity, such as `accent/50`, which needs the build step. In a large palette only the number
 * is checked.
 */
type OpacitiesIn<Row> = [Row, Register] extends [{ scale: 'color' }, { anyCondition: true }]
  ? `${Register extends { manyColors: true } ? string : TokensIn<Row> & (string | number)}/${Percentage}`
  : never;

type NameIn<Row> =
  | TokensIn<Row>
  | (Row extends { keyframes: object } ? Registered<'animation'> : never)
  | (Row extends { negative: true } ? `-${TokensIn<Row> & (string | number)}` : never)
  | (Row extends { keywords: readonly (infer Keyword)[] } ? Keyword : never)
  | (Row extends { named: infer Named } ? keyof Named : never);

/** The same union, rebuilt so that a type error lists its members, and not the aliases that they came from. */
type Listed<Value> = [Value] extends [unknown] ? (Value & string) | (Value & number) : never;

/**
 * `false` and `null` set nothing, so `padding={isRoomy && 'large'}` works. It is a conditional type, so that errors do
 * not show its name.
 */
type PlainValueIn<Row, Extra> = Row extends unknown
  ? Listed<NameIn<Row> | Extra> | OpacitiesIn<Row> | false | null
  : never;

type ValueIn<Row extends { when: ConditionSet }, Extra = never> = Row extends { shared: true }
  ? StyleValue<PlainValueIn<Row, Extra>, Row['when']>
  : Condition<Row['when']> extends 'base'
    ? PlainValueIn<Row, Extra>
    : StyleValue<PlainValueIn<Row, Extra>, Row['when']>;

/** What `sprinkles` takes: the style props, without bracketed values. */
export type Sprinkles = { -readonly [P in keyof Table]?: ValueIn<Table[P]> | undefined };

/** The values of a style prop that stay attributes on every tag. */
interface AttributeValues {
  width: number;
  height: number;
  translate: 'yes' | 'no';
}

type StylePropTable = {
  -readonly [P in keyof Table]?:
    ValueIn<Table[P], Bracketed> | (P extends keyof AttributeValues ? AttributeValues[P] : never) | undefined;
};

/** The names, such as `transition` and `transform`, that are both style props and props of some elements. */
export type SharedName = { [P in keyof Table]: Table[P] extends { shared: true } ? P : never }[keyof Table];

/** Every style prop. */
export interface AllStyleProps extends StylePropTable {}

/**
 * The style props that a component takes whatever it renders. It leaves the names that an element may have too,
 * such as `transition` and `outline`, free for props of your own. `AllStyleProps` has those as well.
 */
export interface StyleProps extends Omit<StylePropTable, SharedName> {}

/** The style props that `StyleProps` leaves out. */
export interface SharedStyleProps extends Pick<StylePropTable, SharedName> {}

type UnmistakableTable = {
  [Name in SharedName]: Bracketed | ByCondition<PlainValueIn<Table[Name], Bracketed>, Table[Name]['when']>;
};

/** For each shared name, the values that can only be styles: a bracketed value, or an object of conditions. */
export interface Unmistakable extends UnmistakableTable {}

/** Props on their way through the runtime, where any key may hold anything. */
export type AnyProps = Record<string, unknown>;

/** What style props become: classes, and an inline variable for each bracketed value. */
export interface ResolvedStyles {
  readonly className?: string | undefined;
  readonly style?: Readonly<AnyProps> | undefined;
}
