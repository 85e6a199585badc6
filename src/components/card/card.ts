import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { keepListRole } from '../shared/layout.js';
import { card } from './card.css.js';

export interface CardOptions {
  /** `outline` by default. */
  variant?: 'outline' | 'raised' | 'subtle' | undefined;
}

export type CardProps<As extends Tag = 'div'> = SheerProps<As, CardOptions>;

/** A surface with `medium` padding. A `div` by default. */
export const Card: SheerComponent<'div', CardOptions> = /* @__PURE__ */ createComponent({
  name: 'Card',
  as: 'div',
  recipe: card,
  attributes: keepListRole,
});

export const cardProps: PropsFunction<CardOptions> = /* @__PURE__ */ createPropsFunction(Card);
