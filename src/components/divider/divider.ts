import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { StyleProps } from '../../sprinkles/types.js';
import { divider } from './divider.css.js';

export interface DividerOptions {
  /** `horizontal` by default. A vertical one is as tall as its row, unless it has a height. */
  orientation?: 'horizontal' | 'vertical' | undefined;
}

export type DividerProps<As extends Tag = 'hr'> = SheerProps<As, DividerOptions>;

type Own = DividerOptions & Pick<StyleProps, 'borderWidth'>;

/** A line between two parts. An `hr` by default. */
export const Divider: SheerComponent<'hr', DividerOptions> = /* @__PURE__ */ createComponent<'hr', typeof divider, Own>(
  {
    name: 'Divider',
    as: 'hr',
    recipe: divider,
    styleKeys: ['borderWidth'],
    // It is one line, so a colour and a width are that line's.
    styles: ({ orientation, borderWidth }: Own, { color }) => ({
      borderColor: color,
      [orientation === 'vertical' ? 'borderInlineStartWidth' : 'borderTopWidth']: borderWidth,
    }),
    attributes: ({ orientation }: DividerOptions, tag) => ({
      ...(tag !== 'hr' && { role: 'separator' }),
      ...(orientation === 'vertical' && { 'aria-orientation': orientation }),
    }),
    compile: { reads: ['color', 'aria-orientation'] },
  },
);

export const dividerProps: PropsFunction<DividerOptions> = /* @__PURE__ */ createPropsFunction(Divider);
