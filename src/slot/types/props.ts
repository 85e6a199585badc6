// The props of a component, as a type that a wrapper can build on.
import type { CSSProperties, HTMLAttributes, ReactElement, ReactNode, Ref, RefCallback } from 'react';
import type { StyleProps } from '../../sprinkles/types.js';
import type { WithAddedVariants } from './added-variants.js';
import type { ChildrenOf, OwnNames, RefOf, Tag, TargetProps, Without } from './target-props.js';

// oxlint-disable-next-line typescript/no-explicit-any -- the one type that every element's ref agrees with
export type AnyNode = any;

/** What a render function, a function child or a props function gives: props that fit any element. */
export interface ElementProps extends Omit<HTMLAttributes<AnyNode>, 'color'> {
  ref?: RefCallback<AnyNode> | undefined;
  style?: CSSProperties | undefined;
}

export type RenderFunction = (props: ElementProps) => ReactNode;

/**
 * A ref to the `asChild` child or the `render` element, which may be any element. It is not React's `Ref`, and its
 * callback has two signatures, so that an inline callback and `ComponentRef` still get the type of the default tag.
 */
export type ComposedRef =
  | { current: AnyNode }
  // oxlint-disable-next-line no-unused-vars -- signatures that differ in this give a callback no parameter types
  | { (node: AnyNode): void; <Unused>(node: AnyNode): void };

/** The forms of composition. Of two together, `render` beats `asChild`, which beats `as`. */
export interface CompositionProps<As extends Tag, OtherRef = ComposedRef> {
  /** The tag or component to render. @example as="li" */
  as?: As | undefined;
  /** Merges into the one child, and renders no element of its own. */
  asChild?: boolean | undefined;
  /** An element to merge into, or a function that gets the props. @example render={<a href="/" />} */
  render?: ReactElement | RenderFunction | undefined;
  ref?: RefOf<As> | OtherRef | undefined;
  /**
   * The content, or a function that gets the props and renders the element. A wrapper that renders its children
   * itself can take no function, so type it as `PropsWithChildren<CardProps>`, for example.
   */
  children?: ReactNode | RenderFunction | ChildrenOf<As>;
}

/** All props but those of composition. An own prop or a variant may take the name of a style prop or an attribute. */
export type BaseProps<As extends Tag, Own> = WithAddedVariants<Own> &
  Without<StyleProps, OwnNames<Own>> &
  TargetProps<As, Own>;

/** The props of a Sheer component that renders `As`. An interface can extend them. */
export type SheerProps<As extends Tag, Own = unknown> = BaseProps<As, Own> & CompositionProps<As>;

// One form each, for a wrapper that allows only that form.

export interface AsForm<As extends Tag> extends CompositionProps<As, never> {
  asChild?: false | undefined;
  render?: undefined;
}

export interface AsChildForm {
  as?: undefined;
  asChild: boolean | undefined;
  render?: undefined;
  ref?: Ref<AnyNode> | undefined;
  children?: ReactNode | RenderFunction;
}

export interface RenderForm {
  as?: undefined;
  asChild?: false | undefined;
  render: ReactElement | RenderFunction | undefined;
  ref?: Ref<AnyNode> | undefined;
  children?: ReactNode;
}
