import type { AnyProps } from '../../sprinkles/types.js';
import { listContent } from '../../slot/children.js';

/** The `type` of a checkbox or a radio, unless the component is known to render something other than an input. */
export function choiceType(type: 'checkbox' | 'radio', props: unknown, tag: string | undefined): AnyProps | undefined {
  if (process.env.NODE_ENV !== 'production' && tag === 'input') {
    const { asChild, children } = props as AnyProps;
    if (!asChild && listContent(children).length)
      throw new Error(
        'Sheer: a Checkbox, a Radio or a Switch takes no children. For a label, put it in <Field label="…">.',
      );
  }
  return !tag || tag === 'input' ? { type } : tag === 'button' ? { type: tag } : undefined;
}
