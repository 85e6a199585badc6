// The props that a component forwards to the tag or component in its `as`.
import type { ComponentPropsWithRef, DOMAttributes, JSX, JSXElementConstructor } from 'react';
import type { AllStyleProps, SharedName, SharedStyleProps, Unmistakable } from '../../sprinkles/types.js';
import type { WithAddedVariants } from './added-variants.js';

/** What `as` takes. */
// oxlint-disable-next-line typescript/no-explicit-any -- the one type that every component's props agree with
export type Tag = keyof JSX.IntrinsicElements | JSXElementConstructor<any>;

/** A Sheer component's props, readable without resolving its generic signature. */
export interface Described<Default extends Tag, Own> {
  /** For the type checker only. It has no value at run time. */
  readonly '~props'?: [Default, Own];
}

/** As `Exclude`, in one step of inference. `Exclude` takes a step for each name, and a tag has some 300. */
type Except<Names, Unwanted> = [Names] extends [Unwanted]
  ? never
  : [Names] extends [Unwanted | infer Rest]
    ? Rest
    : never;

/** As `Omit`, but a component whose props are a union keeps each of its members. */
export type Without<Props, Names> = Props extends unknown
  ? [keyof Props & Names] extends [never]
    ? Props
    : Pick<Props, Except<keyof Props, Names> & keyof Props>
  : never;

/**
 * The names of a component's own props. Where Ariakit's types do not resolve, as under `node10`, a widget's options
 * accept any name. This is then `never`, so that style props are still checked.
 */
export type OwnNames<Own> = string extends keyof Own ? never : keyof Own;

/** The props of a tag or a component. For one of Sheer's, those that it adds to the style props. */
export type PropsOf<As extends Tag> = '~props' extends keyof As
  ? As extends Described<infer Default, infer Own>
    ? WithAddedVariants<Own> & Without<PropsOf<Default>, OwnNames<Own>>
    : never
  : ComponentPropsWithRef<As>;

type SvgAttribute = 'transform' | 'transformOrigin' | 'filter' | 'rotate' | 'scale';

/** The shared names that are, or may be, props of `As`. sprinkles/shared-names.ts is this rule at run time. */
export type NamesKeptBy<As extends Tag> = As extends `${string}-${string}`
  ? SharedName
  : As extends keyof JSX.IntrinsicElements
    ? 'viewBox' extends keyof JSX.IntrinsicElements[As]
      ? SharedName & SvgAttribute
      : never
    : '~props' extends keyof As
      ? As extends Described<infer Default, infer Own>
        ? (SharedName & OwnNames<Own>) | NamesKeptBy<Default>
        : never
      : SharedName;

export type At<Props, Name> = Name extends keyof Props ? Props[Name] : never;

type RequiredIn<Props, Name extends string> = string extends keyof Props
  ? never
  : { [Key in Name]: Props extends Record<Key, unknown> ? Key : never }[Name];

// A conditional and not `Unmistakable[Name]`: with a generic name, TypeScript would intersect the values of every name,
// and give up.
type StyleOnly<Name extends string> = Unmistakable extends Record<Name, infer Value> ? Value : never;

/** Under each name, what the element takes, and the values that can only be styles. */
export type KeptProps<Props, Names extends SharedName> = {
  [Name in Names]?: At<Props, Name> | StyleOnly<Name> | undefined;
} & { [Name in RequiredIn<Props, Names>]: At<Props, Name> | StyleOnly<Name> };

type CompositionName = 'as' | 'asChild' | 'render' | 'ref' | 'children';

type Forwarded<Props, Kept extends SharedName, OwnName> = Props extends unknown
  ? Without<Props, keyof AllStyleProps | CompositionName | OwnName> &
      Without<SharedStyleProps, Kept | OwnName> &
      ([Kept] extends [never] ? unknown : KeptProps<Props, Exclude<Kept, OwnName>>)
  : never;

type IsUnion<Member, All = Member> = Member extends unknown ? ([All] extends [Member] ? false : true) : never;

type NodeIn<Ref> = Ref extends { current: infer Node } ? NonNullable<Node> : never;

/** Where `as` may be one of several tags, they share their handlers, or a handler's event would have no type. */
type WithSharedHandlers<As extends Tag> = [As, IsUnion<As>] extends [string, true]
  ? Without<PropsOf<As>, keyof DOMAttributes<unknown>> & DOMAttributes<NodeIn<RefOf<As>>>
  : PropsOf<As>;

/**
 * An upper bound for a target's props while `As` is generic. Without it, TypeScript would expand them for every tag.
 * `as` is `unknown`, so that a generic wrapper's `...rest` can be spread back into the component.
 */
interface AnyTargetProps {
  // oxlint-disable-next-line typescript/no-explicit-any -- a wrapper may read and pass on any attribute
  [name: string]: any;
  as?: unknown;
}

type Bounded<Props> = [Props] extends [infer Known extends AnyTargetProps] ? Known : never;

/** The props of `As` that reach it, and the style props whose names it may share. Names in `Own` are left out. */
export type TargetProps<As extends Tag, Own> = Bounded<
  Forwarded<WithSharedHandlers<As>, NamesKeptBy<As>, OwnNames<Own>>
>;

type RefIn<Props> = Props extends unknown ? At<Props, 'ref'> : never;

export type RefOf<As extends Tag> = RefIn<PropsOf<As>>;

export type ChildrenOf<As extends Tag> = As extends string
  ? never
  : PropsOf<As> extends { children?: infer C }
    ? C
    : never;
