// The props type for one use of a component. It depends on which props that use has, such as `as` or `asChild`.
//
// A component's signature is a conditional type with two branches. The first, `InferenceHints`, is never taken. It is
// there because TypeScript infers from both branches, and it is small: inferring from the real props takes over 15,000
// instantiations. The second gives the real props through an indexed access, which TypeScript does not infer from.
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
  /**
   * In a wrapper that destructures its props, `...rest` has `Props['asChild']` here. `Props` is not a tag, so `As`
   * becomes any tag.
   */
  asChild?: As[keyof As] | undefined;
  as?: As | undefined;
  /** In a wrapper that spreads all of its props, this is `RefOf<As>` with the wrapper's own `As`. */
  ref?: RefOf<As> | undefined;
}

/**
 * Tells a real use from a read of the signature. Nothing infers `Call`, so in a use it has its default, `'call'`.
 * `ComponentProps` and `memo` see its constraint, `string`, and so get the props of the default tag.
 */
export type Stage<Call extends string> = Call extends unknown ? (string extends Call ? 'declaration' : 'call') : never;

/** Which of the three are typed as any `string`, as in React's own props, and not as a literal. */
export type WideNames<Color, Width, Height> =
  | (string extends Color ? 'color' : never)
  | (string extends Width ? 'width' : never)
  | (string extends Height ? 'height' : never);

/** Nobody writes this prop by hand. If a use has it, all the props of a tag were spread into it. */
export type DomSpreadMarker = 'onAuxClickCapture';

/** Nobody writes both of these by hand. If a use has them, a type such as `CardProps` was spread into it. */
type SheerSpreadMarker = 'paddingInlineEnd' | 'gridTemplateAreas';

/** An intersection as one object. An error about an unknown prop then prints its name, and not each of its members. */
type AllOf<Members> = { [Name in keyof Members]: Members[Name] };

// The conditional defers `AllOf` until `Own` is known. On generic props it would expand every style prop.
type Props<As extends Tag, Own> = AllOf<Own extends unknown ? SheerProps<As, Own> : never>;
type PropsWithRef<As extends Tag, Own, OtherRef> = AllOf<
  Own extends unknown ? SheerPropsWithRef<As, Own, OtherRef> : never
>;

type SheerPropsWithRef<As extends Tag, Own, OtherRef> = BaseProps<As, Own> & CompositionProps<As, OtherRef>;

/** In React 18 the props of a tag allow a string as their ref, and so a spread of them brings that type. */
export type LegacyRef<Given> = DomSpreadMarker extends Given
  ? Extract<JSX.IntrinsicElements['div']['ref'], string>
  : never;

/** `Own`, with the props in `Names` widened to also take their types in `Other`. */
type Widened<As extends Tag, Own, Other, Names extends PropertyKey> = [Names] extends [never]
  ? Own
  : Without<Own, Names> & { [Name in Names]?: At<Props<As, Own>, Name> | At<Other, Name> };

/** The rarer attributes whose names a prop of ours has taken, such as an SVG's `opacity`. */
type Shadowed<As extends Tag, Own> = keyof PropsOf<As> &
  Exclude<keyof StyleProps | keyof Own, 'color' | 'width' | 'height'>;

/**
 * After a spread of React's props, also accepts React's types for the names that both have. A wrong colour or size that
 * is written out is still an error.
 */
type WithAttributes<As extends Tag, Own, Wide extends PropertyKey> = Widened<
  As,
  Own,
  { color: string } & Without<PropsOf<As>, 'color'>,
  Wide | Shadowed<As, Own>
>;

/**
 * A boolean prop such as `loading` also takes the element's type for that name, such as `"lazy"`. `isElementValue` is
 * this rule at run time.
 */
type WithFlags<As extends Tag, Own, Given> = [Given & ('loading' | 'dividers')] extends [never]
  ? Own
  : Widened<As, Own, PropsOf<As>, keyof Own & keyof PropsOf<As> & ('loading' | 'dividers')>;

/**
 * With `asChild` or `render`, the default element is not rendered. So shared names are all style props, and the ref may
 * be to any element. Otherwise the ref must fit `As`.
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
  // The test for a wrapper's props comes first. In a generic wrapper `Given` is generic too, and TypeScript can resolve
  // only the first test.
  call: SheerSpreadMarker extends Given
    ? string extends Color | Width | Height
      ? Props<As, WithAttributes<As, Own, 'color' | 'width' | 'height'>>
      : SheerProps<As, Own>
    : InForm<
        Default,
        As,
        DomSpreadMarker extends Given
          ? WithAttributes<As, Own, WideNames<Color, Width, Height>>
          : WithFlags<As, Own, Given>,
        Given
      >;
}
