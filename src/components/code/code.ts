import { createPropsFunction } from '../../slot/create-component.js';
import { createControl, type UnstyledProps } from '../../slot/create-control.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import { code } from './code.css.js';

export type CodeProps<As extends Tag = 'code'> = SheerProps<As, UnstyledProps>;

/** A piece of code in a sentence. As a `pre` it is a block. A `code` by default. */
export const Code: SheerComponent<'code', UnstyledProps> = /* @__PURE__ */ createControl({
  name: 'Code',
  as: 'code',
  recipe: code,
});

export const codeProps: PropsFunction<UnstyledProps> = /* @__PURE__ */ createPropsFunction(Code);
