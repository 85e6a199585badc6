import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { chainOf } from '../../slot/chain.js';
import { spinner } from './spinner.css.js';

export interface SpinnerOptions {
  /** What is awaited, for screen readers. With no label it is hidden from them, as suits one beside text that says so. */
  label?: string | undefined;
  /** `medium` by default. Each grows with the text around it. */
  size?: 'small' | 'medium' | 'large' | undefined;
}

export type SpinnerProps<As extends Tag = 'span'> = SheerProps<As, SpinnerOptions>;

function announce(props: SpinnerOptions): AnyProps {
  if (props.label) return { role: 'status', 'aria-label': props.label };
  const isNamed = chainOf(props as AnyProps).some((level) => level['aria-label'] || level['aria-labelledby']);
  return isNamed ? { role: 'status' } : { 'aria-hidden': true };
}

/** A sign of waiting, in the colour of the text around it. A `span` by default. */
export const Spinner: SheerComponent<'span', SpinnerOptions> = /* @__PURE__ */ createComponent({
  name: 'Spinner',
  as: 'span',
  recipe: spinner,
  ownKeys: ['label'],
  attributes: announce,
  compile: { reads: ['aria-label', 'aria-labelledby', 'aria-hidden'] },
});

export const spinnerProps: PropsFunction<SpinnerOptions> = /* @__PURE__ */ createPropsFunction(Spinner);
