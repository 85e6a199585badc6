import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { keepListRole } from '../shared/layout.js';
import { container } from './container.css.js';

export interface ContainerOptions {
  /** 40, 56, 72 or 90rem wide, gutters included. `large` by default. */
  size?: 'small' | 'medium' | 'large' | 'xlarge' | undefined;
}

export type ContainerProps<As extends Tag = 'div'> = SheerProps<As, ContainerOptions>;

/** A centred page width with gutters. A `div` by default. */
export const Container: SheerComponent<'div', ContainerOptions> = /* @__PURE__ */ createComponent({
  name: 'Container',
  as: 'div',
  recipe: container,
  attributes: keepListRole,
});

export const containerProps: PropsFunction<ContainerOptions> = /* @__PURE__ */ createPropsFunction(Container);
