import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { box } from './box.css.js';

export type BoxProps<As extends Tag = 'div'> = SheerProps<As>;

/** Style props on any element, with no styles of its own. A `div` by default. */
export const Box: SheerComponent<'div'> = /* @__PURE__ */ createComponent({ name: 'Box', as: 'div', recipe: box });

export const boxProps: PropsFunction = /* @__PURE__ */ createPropsFunction(Box);
