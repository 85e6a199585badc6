import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { keepListRole } from '../shared/layout.js';
import type { Space } from '../stack/spacing.js';
import { bleed } from './bleed.css.js';

export interface BleedOptions {
  /** How far to reach left and right. @example inline="medium" */
  inline?: Space | undefined;
  /** How far to reach up and down. */
  block?: Space | undefined;
}

export type BleedProps<As extends Tag = 'div'> = SheerProps<As, BleedOptions>;

/** Reaches into the padding around it, by negative margins. A `div` by default. */
export const Bleed: SheerComponent<'div', BleedOptions> = /* @__PURE__ */ createComponent({
  name: 'Bleed',
  as: 'div',
  recipe: bleed,
  styleKeys: ['inline', 'block'],
  styles: ({ inline, block }: BleedOptions): AnyProps => ({ bleedInline: inline, bleedBlock: block }),
  attributes: keepListRole,
});

export const bleedProps: PropsFunction<BleedOptions> = /* @__PURE__ */ createPropsFunction(Bleed);
