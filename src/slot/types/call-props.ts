// The props that one use of a component is checked against, which follow from what that use is given.
//
// A component's signature has two branches. The first, `InferenceHints`, is never taken: it only gives the checker
// something small to infer from. Inferring from the real props takes over 15,000 instantiations. The second
// looks the real props up, which inference cannot see through.
import type { JSX } from 'react';
import type { SharedStyleProps, StyleProps } from '../../sprinkles/types.js';
import type { BaseProps, ComposedRef, CompositionProps, SheerProps } from './props.js';
import type { At, NamesKeptBy, PropsOf, RefOf, Tag, Without } from './target-props.js';

/** The names of the given props, and the values of the three style props that are also everyday attributes. */
export type InferenceHints<Given extends PropertyKey, Color, Width, Height> = { [Name in Given]?: unknown } & {
  color?: Color;
  width?: Width;
  height?: Height;
};

/**
 * What `As` is inferred from. In a generic wrapper, `<Flex as="button" {...props} />` gives `as` the type
 * `'button' & As`, to which those props do not fit. The other two members only match in such a wrapper.
 */
export interface TagHints<As extends Tag> {
  /** The rest of destructured props has `Props['asChild']` here. `Props` is no tag, so `As` becomes any tag. */
  asChild?: As[keyof As] | undefined;
  as?: As | undefined;
  /** Whole props have `RefOf<As>` here, with the wrapper's own `As`. */
  ref?: RefOf<As> | undefined;
}

/**
 * Nothing infers `Call`, so in a call it has its default. Whatever reads the signature without calling it, as
 * `ComponentProps` and `memo` do, sees its constraint instead, and so gets the props of the default tag.
 */
export type Stage<Call extends string> = Call extends unknown ? (string extends Call ? 'declaration' : 'call') : never;

/** Those of the three that hold any string, as React types them, and not a literal. */
export type WideNames<Color, Width, Height> =
  | (string extends Color ? 'color' : never)
  | (string extends Width ? 'width' : never)
  | (string extends Height ? 'height' : never);

/** A prop that nobody writes, so it came in a spread of all the props of a tag. */
export type SignOfSpread = 'onAuxClickCapture';

/** Props that nobody writes together, so they came in a spread of a type such as `CardProps`. */
type SignOfWrapper = 'paddingInlineEnd' | 'gridTemplateAreas';

/** An intersection as one object. An error about an unknown prop then prints its name, and not each of its members. */
type AllOf<Members> = { [Name in keyof Members]: Members[Name] };

// The conditions put `AllOf` off until `Own` is known. On generic props it would work out every style prop.
type Props<As extends Tag, Own> = AllOf<Own extends unknown ? SheerProps<As, Own> : never>;
type PropsWithRef<As extends Tag, Own, OtherRef> = AllOf<
  Own extends unknown ? SheerPropsWithRef<As, Own, OtherRef> : never
>;

type SheerPropsWithRef<As extends Tag, Own, OtherRef> = BaseProps<As, Own> & CompositionProps<As, OtherRef>;

/** In React 18 the props of a tag allow a string as their ref, and so a spread of them brings that type. */
export type LegacyRef<Given> = SignOfSpread extends Given
  ? Extract<JSX.IntrinsicElements['div']['ref'], string>
  : never;

/** `Own`, with some props that also take what `Other` has under their names. */
type Widened<As extends Tag, Own, Other, Names extends PropertyKey> = [Names] extends [never]
  ? Own
  : Without<Own, Names> & { [Name in Names]?: At<Props<As, Own>, Name> | At<Other, Name> };

/** The rarer attributes whose names a prop of ours has taken, such as an SVG's `opacity`. */
type Shadowed<As extends Tag, Own> = keyof PropsOf<As> &
  Exclude<keyof StyleProps | keyof Own, 'color' | 'width' | 'height'>;

/** Takes React's types too, where a spread brought them. Beside it, a wrong colour or size is still an error. */
type WithAttributes<As extends Tag, Own, Wide extends PropertyKey> = Widened<
  As,
  Own,
  { color: string } & Without<PropsOf<As>, 'color'>,
  Wide | Shadowed<As, Own>
>;

/** A flag also takes what `As` has under its name, which is then passed on. `isElementValue` is this rule at run time. */
type WithFlags<As extends Tag, Own, Given> = [Given & ('loading' | 'dividers')] extends [never]
  ? Own
  : Widened<As, Own, PropsOf<As>, keyof Own & keyof PropsOf<As> & ('loading' | 'dividers')>;

/**
 * With `asChild` or `render`, the default is not rendered. It keeps no name for itself, and the ref may be to
 * any element. Without them the ref must fit `As`.
 */
type InForm<Default extends Tag, As extends Tag, Own, Given> = [Given & ('asChild' | 'render')] extends [never]
  ? 'ref' extends Given
    ? PropsWithRef<As, Own, LegacyRef<Given>>
    : Props<As, Own>
  : PropsWithRef<
      As,
      Widened<As, Own, SharedStyleProps, Exclude<NamesKeptBy<Default>, keyof Own>>,
      ComposedRef | LegacyRef<Given>
    >;

export interface PropsByStage<Default extends Tag, Own, As extends Tag, Given, Color, Width, Height> {
  declaration: SheerProps<Default, Own>;
  // A wrapper's props come first. If it is generic, then so is `Given`, and only the first choice can be made.
  call: SignOfWrapper extends Given
    ? string extends Color | Width | Height
      ? Props<As, WithAttributes<As, Own, 'color' | 'width' | 'height'>>
      : SheerProps<As, Own>
    : InForm<
        Default,
        As,
        SignOfSpread extends Given
          ? WithAttributes<As, Own, WideNames<Color, Width, Height>>
          : WithFlags<As, Own, Given>,
        Given
      >;
}
