export * from './components/alert/alert.js';
export * from './components/avatar/avatar.js';
export * from './components/badge/badge.js';
export * from './components/bleed/bleed.js';
export * from './components/box/box.js';
export * from './components/button/button.js';
export * from './components/card/card.js';
export * from './components/checkbox/checkbox.js';
export * from './components/code/code.js';
export * from './components/columns/column.js';
export * from './components/columns/columns.js';
export * from './components/container/container.js';
export * from './components/disclosure/disclosure.js';
export * from './components/divider/divider.js';
export * from './components/field/field.js';
export * from './components/flex/flex.js';
export * from './components/grid/grid.js';
export * from './components/heading/heading.js';
export * from './components/inline/inline.js';
export * from './components/input-group/input-group.js';
export * from './components/input/input.js';
export * from './components/kbd/kbd.js';
export * from './components/link/link.js';
export * from './components/native-select/select.js';
export * from './components/progress/progress.js';
export * from './components/radio/radio.js';
export * from './components/skeleton/skeleton.js';
export * from './components/slider/slider.js';
export * from './components/spinner/spinner.js';
export * from './components/stack/stack.js';
export * from './components/switch/switch.js';
export * from './components/table/table.js';
export * from './components/text/text.js';
export * from './components/textarea/textarea.js';
export * from './components/theme/theme.js';
export * from './components/visually-hidden/visually-hidden.js';

export type { Space, Spacing } from './components/stack/spacing.js';
export {
  getThemeMode,
  setThemeMode,
  ThemeScript,
  themeScriptSource,
  type ThemeMode,
} from './components/theme/stored-mode.js';
export type { ThemeTokens } from './components/theme/token-variables.js';
export type { Tone } from './components/shared/tones.js';

export {
  createComponent,
  createPropsFunction,
  type ComponentOptions,
  type VariantProps,
  type VariantsOf,
} from './slot/create-component.js';
export { mergeProps, type MergedProps } from './slot/merge-props.js';
export { Slot, type SlotProps } from './slot/slot.js';
export { Slottable, type SlottableProps } from './slot/slottable.js';
export type { UnstyledProps } from './slot/create-control.js';
export { styled } from './styled/styled.js';
export type { StyledOptions, StyledOwn, StyledProps, StyledStyle, TagStyle } from './styled/types.js';
export { cx } from './sprinkles/merge-classes.js';
export { sprinkles } from './sprinkles/sprinkles.js';
export { vars, type Vars } from './tokens/vars.js';

// Every type that a component's props can spell out is exported, so that an app can emit
// declarations for components that it builds on ours.
export type { AlignmentProps, OmissionProps } from './components/shared/layout.js';
export type { FieldTexts } from './components/field/field-parts.js';
export type { Fraction } from './components/columns/fractions.js';
export type * from './slot/types/index.js';
export type { Bracketed, ByCondition, Responsive, Sprinkles, StyleProps, WithContainers } from './sprinkles/types.js';
export type { Register, ThemeName, TokenName } from './tokens/register.js';
export type { Breakpoint, Scale, TokenValue } from './tokens/scales.js';
