import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types.js';
import type { WithContainers } from '../../sprinkles/types.js';
import { keepListRole, loneChild, type AlignmentProps, type OmissionProps } from '../layout.js';
import { placeChildren, spacingStyles, type Spacing } from './spacing.js';
import { stack } from './stack.css.js';

export interface StackOptions extends AlignmentProps, OmissionProps {
  /** One value, or an entry for each gap between the children as written. @example spacing={['xsmall', 'medium']} */
  spacing?: Spacing;
  /** `column` by default. @example direction={{ base: 'column', tablet: 'row' }} */
  direction?: WithContainers<'column' | 'row'> | undefined;
}

export type StackProps<As extends Tag = 'div'> = SheerProps<As, StackOptions>;

/** Children in a column or a row, with one spacing or one for each gap. A `div` by default. */
export const Stack: SheerComponent<'div', StackOptions> = /* @__PURE__ */ createComponent({
  name: 'Stack',
  as: 'div',
  recipe: stack,
  styleKeys: ['spacing', 'direction', 'align', 'justify'],
  styles: ({ spacing, direction, align, justify }: StackOptions) => ({
    ...spacingStyles(spacing),
    flexDirection: direction,
    alignItems: align,
    justifyContent: justify,
  }),
  ownKeys: ['omitForSingleChild'],
  attributes: keepListRole,
  prepare: placeChildren,
  replace: loneChild,
});

export const stackProps: PropsFunction<StackOptions> = /* @__PURE__ */ createPropsFunction(Stack);
