import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { StyleProps } from '../../sprinkles/types.js';
import type { Tone } from '../shared/tones.js';
import { link } from './link.css.js';

export interface LinkOptions extends UnstyledProps {
  /** `underline` by default. `plain` is underlined on hover alone, for navigation. */
  variant?: 'underline' | 'plain' | undefined;
  /** `accent` by default. */
  tone?: Tone | undefined;
  /** @example size="small" */
  size?: StyleProps['fontSize'];
}

export type LinkProps<As extends Tag = 'a'> = SheerProps<As, LinkOptions>;

/** A link, in the size of the text around it. An `a` by default. */
export const Link: SheerComponent<'a', LinkOptions> = /* @__PURE__ */ createControl({
  name: 'Link',
  as: 'a',
  recipe: link,
  styleKeys: ['size'],
  styles: ({ size }: LinkOptions) => ({ fontSize: size }),
});

export const linkProps: PropsFunction<LinkOptions> = /* @__PURE__ */ createPropsFunction(Link);
