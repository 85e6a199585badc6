import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { StyleProps } from '../../sprinkles/types.js';
import { heading } from './heading.css.js';

export interface HeadingOptions {
  /** Chooses the tag and the default size. */
  level?: 1 | 2 | 3 | 4 | 5 | 6 | undefined;
  /** @example size={{ base: 'large', tablet: 'xxlarge' }} */
  size?: StyleProps['fontSize'];
}

export type HeadingProps<As extends Tag = 'h2'> = SheerProps<As, HeadingOptions>;

const tags = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];

/** A heading. An `h2` by default. */
export const Heading: SheerComponent<'h2', HeadingOptions> = /* @__PURE__ */ createComponent({
  name: 'Heading',
  as: 'h2',
  recipe: heading,
  styleKeys: ['size'],
  styles: ({ size }: HeadingOptions) => ({ fontSize: size }),
  tagFor: ({ level = 2 }) => tags[level - 1],
});

export const headingProps: PropsFunction<HeadingOptions> = /* @__PURE__ */ createPropsFunction(Heading);
