import type { AllHTMLAttributes, ReactNode, Ref } from 'react';
import type { StyleProps } from '../sprinkles/types.js';
import { createComponent } from './create-component.js';

export interface SlotProps extends StyleProps, Omit<AllHTMLAttributes<HTMLElement>, keyof StyleProps | 'as'> {
  // oxlint-disable-next-line typescript/no-explicit-any -- the child may be any element
  ref?: Ref<any> | undefined;
}

/** Merges its props, style props included, into its one child. It has no look and no element. */
export const Slot = /* @__PURE__ */ createComponent({
  name: 'Slot',
  // It has no tag, so a parent Stack knows that it cannot tell what a Slot renders.
  as: undefined as never,
  prepare: (props) => ({ ...props, asChild: true }),
}) as (props: SlotProps) => ReactNode;
