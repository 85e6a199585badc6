import type { AriaAttributes, AriaRole, CSSProperties } from 'react';
import type { WithAddedVariants } from '../slot/types/added-variants.js';
import type { SheerProps } from '../slot/types/props.js';
import type { At, Described, OwnNames, PropsOf, Tag, Without } from '../slot/types/target-props.js';
import type { AllStyleProps, StyleValue } from '../sprinkles/types.js';

export type DefaultOf<Base extends Tag> = '~props' extends keyof Base
  ? Base extends Described<infer Default, unknown>
    ? Default
    : never
  : Base;

type OwnOf<Base> = '~props' extends keyof Base ? (Base extends Described<Tag, infer Own> ? Own : never) : unknown;

/** The attributes that options may hold, whatever the tag. Each tag's own would take 5,000 instantiations. */
interface CommonProps extends AriaAttributes {
  className?: string | undefined;
  style?: CSSProperties | undefined;
  role?: AriaRole | undefined;
  type?: string | undefined;
  target?: string | undefined;
  rel?: string | undefined;
  tabIndex?: number | undefined;
}

/** What the options of a styled tag hold. */
export interface TagStyle extends AllStyleProps, CommonProps {}

type StyleWith<Own> = unknown extends Own ? TagStyle : Partial<Own> & Without<TagStyle, OwnNames<Own>>;

/** What the options hold: style props, a few attributes, and the props of a component. */
export type StyledStyle<Base extends Tag> = Base extends string
  ? TagStyle
  : '~props' extends keyof Base
    ? StyleWith<WithAddedVariants<OwnOf<Base>>>
    : TagStyle & Partial<Without<PropsOf<Base>, keyof TagStyle | 'as' | 'ref' | 'children'>>;

type WithTag<Base extends Tag, As = Tag> = StyledStyle<Base> & { as?: As };

type ValueFor<Key> = Key extends 'true' | 'false' ? boolean : Key extends `${infer N extends number}` ? N | Key : Key;

/** The attributes that a variant of the same name leaves to the element. attributes.ts is this rule at run time. */
type Attribute = 'type' | 'dir' | 'role';

/** What the base takes under a variant's name. */
type Inherited<Base extends Tag, Name> = Name extends keyof OwnOf<Base>
  ? OwnOf<Base>[Name]
  : Name extends keyof AllStyleProps
    ? AllStyleProps[Name]
    : Name extends Attribute
      ? At<PropsOf<Base>, Name>
      : never;

type VariantValue<Value, OfBase> = StyleValue<Value | Exclude<OfBase, object | undefined>, 'breakpoint'> | OfBase;

/** Each variant with its values, such as `{ size: 'small' | 'large' }`. */
export type ValuesOf<Variants> = [Variants] extends [unknown]
  ? { [Name in keyof Variants]: ValueFor<keyof Variants[Name]> }
  : never;

/** The props that a styled component adds to the style props: its base's and its variants. */
export type StyledOwn<Base extends Tag, Values> = {
  [Name in keyof Values]?: VariantValue<Values[Name], Inherited<Base, Name>> | undefined;
} & Without<OwnOf<Base>, keyof Values>;

/** For each prop, a value or a list of values of which any will do. */
type Matching<Props> = {
  [Name in keyof Props]?: Exclude<Props[Name], object> | readonly Exclude<Props[Name], object>[];
};

export interface StyledOptions<Base extends Tag, Variants, As extends Tag = Tag> {
  /** What every use has. @example base: { padding: 'small' } */
  base?: WithTag<Base, As> & Partial<OwnOf<As>>;
  /** Each becomes a prop. @example variants: { size: { small: { padding: 'small' }, large: { padding: 'large' } } } */
  variants?: { [Name in keyof Variants]: { [Value in keyof Variants[Name]]: WithTag<Base> } };
  /** What a use has if several variants hold together. */
  compoundVariants?: readonly {
    variants: Matching<StyledOwn<Base, ValuesOf<Variants>>>;
    style: WithTag<Base>;
  }[];
  /** The values of the variants that a use leaves out. */
  defaultVariants?: Partial<StyledOwn<Base, ValuesOf<Variants>>>;
}

/** All that TypeScript infers from. As in slot/types/call-props.ts, it then looks the real options up. */
export interface OptionHints<Variants, As> {
  base?: { as?: As };
  variants?: { [Name in keyof Variants]: { [Value in keyof Variants[Name]]: unknown } };
}

export interface OptionsByCall<Base extends Tag, Variants, As extends Tag> {
  call: StyledOptions<Base, Variants, As>;
}

/**
 * The props of a styled component that renders `As`.
 * @example StyledProps<typeof Chip, 'a'>
 */
export type StyledProps<Component extends Tag, As extends Tag = DefaultOf<Component>> = SheerProps<
  As,
  OwnOf<Component>
>;
