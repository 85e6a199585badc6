import { createComponent, createPropsFunction } from '../../slot/create-component.js';
import type { PropsFunction, SheerComponent, SheerProps, Tag } from '../../slot/types/index.js';
import type { StyleProps } from '../../sprinkles/types.js';
import { text } from './text.css.js';

export interface TextOptions {
  /** `medium` by default, or inside other text the size of that. @example size={{ base: 'small', tablet: 'medium' }} */
  size?: StyleProps['fontSize'];
  /** Cuts the text off with an ellipsis, after one line or after a number of them. */
  truncate?: boolean | number | undefined;
}

export type TextProps<As extends Tag = 'p'> = SheerProps<As, TextOptions>;

/** Up to six lines have a class of their own. */
function lineClamp(lines: number): number | string | undefined {
  return lines > 6 ? `[${lines}]` : lines || undefined;
}

/** Body text. A `p` by default. */
export const Text: SheerComponent<'p', TextOptions> = /* @__PURE__ */ createComponent({
  name: 'Text',
  as: 'p',
  recipe: text,
  styleKeys: ['size', 'truncate'],
  styles: ({ size, truncate }: TextOptions) => ({ fontSize: size, lineClamp: lineClamp(Number(truncate)) }),
});

export const textProps: PropsFunction<TextOptions> = /* @__PURE__ */ createPropsFunction(Text);
