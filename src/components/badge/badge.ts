import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { Tone } from '../shared/tones.js';
import { badge } from './badge.css.js';

export interface BadgeOptions {
  /** `soft` by default. */
  variant?: 'soft' | 'solid' | 'outline' | undefined;
  /** `neutral` by default. */
  tone?: Tone | undefined;
  /** `medium` by default. */
  size?: 'small' | 'medium' | 'large' | undefined;
}

export type BadgeProps<As extends Tag = 'span'> = SheerProps<As, BadgeOptions>;

/** A short label for a status or a count. A `span` by default. */
export const Badge: SheerComponent<'span', BadgeOptions> = /* @__PURE__ */ createComponent({
  name: 'Badge',
  as: 'span',
  recipe: badge,
});

export const badgeProps: PropsFunction<BadgeOptions> = /* @__PURE__ */ createPropsFunction(Badge);
