import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { StyleProps } from '../../sprinkles/types.js';
import { keepListRole, loneChild, type AlignmentProps, type OmissionProps } from '../shared/layout.js';
import { inline } from './inline.css.js';

export interface InlineOptions extends AlignmentProps, OmissionProps {
  /** The gap between children, and between lines. @example spacing="small" */
  spacing?: StyleProps['gap'];
}

export type InlineProps<As extends Tag = 'div'> = SheerProps<As, InlineOptions>;

/** Children in a row that wraps. A `div` by default. */
export const Inline: SheerComponent<'div', InlineOptions> = /* @__PURE__ */ createComponent({
  name: 'Inline',
  as: 'div',
  recipe: inline,
  styleKeys: ['spacing', 'align', 'justify'],
  styles: ({ spacing, align, justify }: InlineOptions) => ({
    gap: spacing,
    alignItems: align,
    justifyContent: justify,
  }),
  ownKeys: ['omitForSingleChild'],
  attributes: keepListRole,
  replace: loneChild,
  compile: { notWith: 'omitForSingleChild' },
});

export const inlineProps: PropsFunction<InlineOptions> = /* @__PURE__ */ createPropsFunction(Inline);
