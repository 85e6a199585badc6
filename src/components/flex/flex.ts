import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { StyleProps } from '../../sprinkles/types.js';
import { keepListRole, type AlignmentProps } from '../shared/layout.js';
import { flex } from './flex.css.js';

export interface FlexOptions extends AlignmentProps {
  /** `row` by default. @example direction={{ base: 'column', '@medium': 'row' }} */
  direction?: StyleProps['flexDirection'];
  /** `true` is short for `"wrap"`. */
  wrap?: StyleProps['flexWrap'] | true;
}

export type FlexProps<As extends Tag = 'div'> = SheerProps<As, FlexOptions>;

/** A flex container. A `div` by default. */
export const Flex: SheerComponent<'div', FlexOptions> = /* @__PURE__ */ createComponent({
  name: 'Flex',
  as: 'div',
  recipe: flex,
  styleKeys: ['direction', 'wrap', 'align', 'justify'],
  styles: ({ direction, wrap, align, justify }: FlexOptions) => ({
    flexDirection: direction,
    flexWrap: typeof wrap === 'boolean' ? (wrap ? 'wrap' : 'nowrap') : wrap,
    alignItems: align,
    justifyContent: justify,
  }),
  attributes: keepListRole,
});

export const flexProps: PropsFunction<FlexOptions> = /* @__PURE__ */ createPropsFunction(Flex);
