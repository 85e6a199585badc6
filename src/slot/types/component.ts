import type { AllHTMLAttributes, ReactNode, Ref } from 'react';
import type { AllStyleProps } from '../../sprinkles/types.js';
import type { WithAddedVariants } from './added-variants.js';
import type { AnyNode, ElementProps } from './props.js';
import type { Described, Tag, Without } from './target-props.js';
import type { InferenceHints, PropsByStage, Stage, TagHints } from './call-props.js';

/** A component that takes style props and every form of composition. It renders `Default` unless `as` says otherwise. */
export interface SheerComponent<Default extends Tag, Own = unknown> extends Described<Default, Own> {
  // One signature, since an overload would double each error. call-props.ts explains its parts.
  <
    As extends Tag = Default,
    Given extends PropertyKey = never,
    Color = never,
    Width = never,
    Height = never,
    Call extends string = 'call',
  >(
    props: Call extends (Default extends string ? never : 'hints')
      ? InferenceHints<Given, Color, Width, Height> & TagHints<As>
      : PropsByStage<Default, Own, As, Given, Color, Width, Height>[Stage<Call>],
  ): ReactNode;
  displayName?: string | undefined;
}

type HtmlProps = AllHTMLAttributes<AnyNode> & { ref?: Ref<AnyNode> | undefined; [data: `data-${string}`]: unknown };

/** A component's props for an element of your own. `options` win over `htmlProps`. */
export interface PropsFunction<Own = unknown> {
  <Html extends object = ElementProps>(
    options?: WithAddedVariants<Own> &
      Without<AllStyleProps, keyof Own> &
      Omit<HtmlProps, keyof AllStyleProps | 'as' | keyof Own>,
    htmlProps?: Html,
  ): Omit<ElementProps, keyof Html> & Html;
}
