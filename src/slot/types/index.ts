// The component types that the package exports. An app's emitted declarations may have to name any of them.
export type { AllStyleProps, Conditions, SharedStyleProps, StyleValue } from '../../sprinkles/types.js';
export type { WithAddedVariants } from './added-variants.js';
export type { AllSlotProps, SlotComponent } from '../slot.js';
export type {
  AsChildForm,
  AsForm,
  BaseProps,
  ComposedRef,
  CompositionProps,
  ElementProps,
  RenderForm,
  RenderFunction,
  SheerProps,
} from './props.js';
export type { Described, KeptProps, Tag, TargetProps } from './target-props.js';
export type { PropsFunction, SheerComponent } from './component.js';
