import type {
  AllHTMLAttributes,
  ComponentPropsWithRef,
  CSSProperties,
  HTMLAttributes,
  JSX,
  JSXElementConstructor,
  ReactElement,
  ReactNode,
  Ref,
  RefCallback,
} from 'react';
import type { StyleProps } from '../sprinkles/types.js';

// `any` is the one type that every component's props, and every element's ref, agree with.
/* oxlint-disable typescript/no-explicit-any */
/** What `as` takes. */
export type Tag = keyof JSX.IntrinsicElements | JSXElementConstructor<any>;
type AnyNode = any;
/* oxlint-enable typescript/no-explicit-any */

/** What a render function, a function child or a props function gives: props that fit any element. */
export interface ElementProps extends Omit<HTMLAttributes<AnyNode>, 'color'> {
  ref?: RefCallback<AnyNode> | undefined;
  style?: CSSProperties | undefined;
}

export type RenderFunction = (props: ElementProps) => ReactNode;

/** A Sheer component's props, readable without resolving its generic signature. */
export interface Described<Default extends Tag, Own> {
  /** For the type checker only. It has no value at run time. */
  readonly '~props'?: [Default, Own];
}

type PropsOf<As extends Tag> = '~props' extends keyof As
  ? As extends Described<infer Default, infer Own>
    ? Own & Omit<PropsOf<Default>, keyof Own>
    : never
  : ComponentPropsWithRef<As>;

type RefOf<As extends Tag> = PropsOf<As> extends { ref?: infer R } ? R : never;
type ChildrenOf<As extends Tag> = As extends string ? never : PropsOf<As> extends { children?: infer C } ? C : never;

export interface AsForm<As extends Tag> {
  /** The tag or component to render. @example as="li" */
  as?: As | undefined;
  asChild?: false | undefined;
  render?: undefined;
  ref?: RefOf<As> | undefined;
  children?: ReactNode | RenderFunction | ChildrenOf<As>;
}

export interface AsChildForm {
  as?: undefined;
  /** Merges into the one child, and renders no element of its own. */
  asChild: boolean | undefined;
  render?: undefined;
  ref?: Ref<AnyNode> | undefined;
  children?: ReactNode | RenderFunction;
}

export interface RenderForm {
  as?: undefined;
  asChild?: false | undefined;
  /** An element to merge into, or a function that gets the props. @example render={<a href="/" />} */
  render: ReactElement | RenderFunction | undefined;
  ref?: Ref<AnyNode> | undefined;
  children?: ReactNode;
}

type Taken = keyof StyleProps | keyof AsChildForm;

// Distributive, so that a component whose props are a union keeps each of its members.
type Without<Props, Keys extends PropertyKey> = Props extends unknown ? Omit<Props, Keys> : never;

// A variant may take the name of a style prop. Mostly none does, and `Omit` is costly to check.
type StylePropsBeside<Own> = [keyof Own & keyof StyleProps] extends [never] ? StyleProps : Omit<StyleProps, keyof Own>;

/** The props of a Sheer component that ends as `As`. */
export type SheerProps<As extends Tag, Own = unknown> = Own &
  StylePropsBeside<Own> &
  Without<PropsOf<As>, Taken | keyof Own> &
  (AsForm<As> | AsChildForm | RenderForm);

export interface SheerComponent<Default extends Tag, Own = unknown> extends Described<Default, Own> {
  <As extends Tag = Default>(props: SheerProps<As, Own>): ReactNode;
  // `ComponentProps<typeof Card>` reads the last signature.
  (props: SheerProps<Default, Own>): ReactNode;
  displayName?: string | undefined;
}

type HtmlProps = AllHTMLAttributes<AnyNode> & { ref?: Ref<AnyNode> | undefined; [data: `data-${string}`]: unknown };

/** A component's props for an element of your own. `options` win over `htmlProps`. */
export interface PropsFunction<Own = unknown> {
  <Html extends object = ElementProps>(
    options?: Own & StylePropsBeside<Own> & Omit<HtmlProps, Exclude<Taken, 'ref' | 'children'> | keyof Own>,
    htmlProps?: Html,
  ): Omit<ElementProps, keyof Html> & Html;
}
