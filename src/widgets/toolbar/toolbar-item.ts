import * as Ariakit from '@ariakit/react';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent } from '../../slot/types/index.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { allows } from '../shared/allows.js';
import { createPart, type BehaviourOptions } from '../shared/create-part.js';
import { movesCaret, whenCaretIsAtEdge, type KeyEvent } from './caret.js';
import { toolbarInput, toolbarItem } from './toolbar.css.js';

export interface ToolbarItemOptions extends BehaviourOptions<Ariakit.ToolbarItemOptions> {}

// In a text field the caret comes first, and an arrow leaves only from the edge. Ariakit would leave
// on Home, End or any arrow while the text is selected, and it reads edges left to right.
function useToolbarItem(props: ToolbarItemOptions & AnyProps): AnyProps {
  const provided = Ariakit.useToolbarContext();
  const { store = provided, moveOnKeyPress } = props;

  function onKeyDown(event: KeyEvent): void {
    const { key, currentTarget, shiftKey, altKey, ctrlKey, metaKey } = event;
    if (!store || event.defaultPrevented || event.nativeEvent.isComposing) return;
    if (shiftKey || altKey || ctrlKey || metaKey || !key.startsWith('Arrow') || !movesCaret(event)) return;
    if (store.getState().orientation === 'vertical' && !store.item(currentTarget.id)?.rowId) return;
    const id = key === 'ArrowRight' ? store.next() : store.previous();
    if (id === undefined || !allows(moveOnKeyPress, event)) return;
    whenCaretIsAtEdge(event, () => {
      event.preventDefault();
      store.move(id);
    });
  }

  return {
    ...mergeProps({ onKeyDown }, props),
    moveOnKeyPress: (event: KeyEvent) =>
      !event.nativeEvent.isComposing && !movesCaret(event) && allows(moveOnKeyPress, event),
  };
}

/** A control in a Toolbar. A `button` by default. */
export const ToolbarItem: SheerComponent<'button', ToolbarItemOptions> = /* @__PURE__ */ createPart({
  name: 'ToolbarItem',
  as: 'button',
  recipe: toolbarItem,
  behaviour: Ariakit.ToolbarItem,
  useProps: useToolbarItem,
});

/** A text field in a Toolbar. An `input` by default. */
export const ToolbarInput: SheerComponent<'input', ToolbarItemOptions> = /* @__PURE__ */ createPart({
  name: 'ToolbarInput',
  as: 'input',
  recipe: toolbarInput,
  behaviour: Ariakit.ToolbarItem,
  useProps: useToolbarItem,
});
