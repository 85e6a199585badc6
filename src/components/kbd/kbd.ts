import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { kbd } from './kbd.css.js';

export type KbdProps<As extends Tag = 'kbd'> = SheerProps<As, UnstyledProps>;

/** A key, or a keyboard shortcut. A `kbd` by default. */
export const Kbd: SheerComponent<'kbd', UnstyledProps> = /* @__PURE__ */ createControl({
  name: 'Kbd',
  as: 'kbd',
  recipe: kbd,
});

export const kbdProps: PropsFunction<UnstyledProps> = /* @__PURE__ */ createPropsFunction(Kbd);
