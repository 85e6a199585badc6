import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types.js';
import { divider } from './divider.css.js';

export interface DividerOptions {
  /** `horizontal` by default. A vertical one is as tall as its row. */
  orientation?: 'horizontal' | 'vertical' | undefined;
}

export type DividerProps<As extends Tag = 'hr'> = SheerProps<As, DividerOptions>;

/** A line between two parts. An `hr` by default. */
export const Divider: SheerComponent<'hr', DividerOptions> = /* @__PURE__ */ createComponent({
  name: 'Divider',
  as: 'hr',
  recipe: divider,
  attributes: ({ orientation }: DividerOptions, tag) => ({
    ...(tag !== 'hr' && { role: 'separator' }),
    ...(orientation === 'vertical' && { 'aria-orientation': orientation }),
  }),
});

export const dividerProps: PropsFunction<DividerOptions> = /* @__PURE__ */ createPropsFunction(Divider);
