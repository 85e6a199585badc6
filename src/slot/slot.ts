import type { AllHTMLAttributes, ReactNode, Ref } from 'react';
import type { AnyProps, SharedStyleProps, StyleProps } from '../sprinkles/types.js';
import type { InferenceHints, LegacyRef, DomSpreadMarker, Stage, WideNames } from './types/call-props.js';
import { createComponent } from './create-component.js';
import type { Tag } from './types/target-props.js';

export interface SlotProps extends StyleProps, Omit<AllHTMLAttributes<HTMLElement>, keyof StyleProps | 'as'> {
  // oxlint-disable-next-line typescript/no-explicit-any -- the child may be any element
  ref?: Ref<any> | undefined;
}

/** All of Slot's props: `SlotProps`, and the style props that those leave out, such as `transition`. */
export interface AllSlotProps extends Omit<SlotProps, keyof SharedStyleProps>, SharedStyleProps {}

interface SlotPropsByStage<Given, Wide extends PropertyKey> {
  declaration: AllSlotProps;
  call: DomSpreadMarker extends Given
    ? Omit<AllSlotProps, Wide | 'ref'> & { ref?: SlotProps['ref'] | LegacyRef<Given> } & {
        [Name in Wide]?: string | AllSlotProps[Name & keyof AllSlotProps];
      }
    : AllSlotProps;
}

/** As `SheerComponent`, with no forms of composition to choose from. */
export interface SlotComponent {
  // It has SheerComponent's type parameters, so that `const Tag = asChild ? Slot : Box` type-checks in JSX.
  <
    // oxlint-disable-next-line no-unused-vars
    As extends Tag = Tag,
    Given extends PropertyKey = never,
    Color = never,
    Width = never,
    Height = never,
    Call extends string = 'call',
  >(
    props: Call extends never
      ? InferenceHints<Given, Color, Width, Height>
      : SlotPropsByStage<Given, WideNames<Color, Width, Height>>[Stage<Call>],
  ): ReactNode;
}

/** Merges its props, style props included, into its one child. It has no styles and no element of its own. */
export const Slot = /* @__PURE__ */ createComponent({
  name: 'Slot',
  // It has no tag, so a parent Stack knows that it cannot tell what a Slot renders.
  as: undefined as never,
  prepare: (props: AnyProps) => ({ ...props, asChild: true }),
}) as SlotComponent;
