import * as Ariakit from '@ariakit/react';
import type { KeyboardEvent } from 'react';
import { mergeProps } from '../../slot/merge-props.js';
import type { SheerComponent } from '../../slot/types.js';
import type { AnyProps } from '../../sprinkles/types.js';
import { createPart, type BehaviourOptions } from '../create-part.js';
import { toolbarInput, toolbarItem } from './toolbar.css.js';

export interface ToolbarItemOptions extends BehaviourOptions<Ariakit.ToolbarItemOptions> {}

type KeyEvent = KeyboardEvent<HTMLElement>;

/** Whether the key is one that moves the caret, in a field that has one. */
function movesCaret({ currentTarget, key }: KeyEvent): boolean {
  return (
    typeof (currentTarget as HTMLInputElement).selectionStart === 'number' &&
    /^(ArrowLeft|ArrowRight|Home|End)$/.test(key)
  );
}

function isCaretAtEdge({ currentTarget, key }: KeyEvent): boolean {
  const { selectionStart, selectionEnd, value } = currentTarget as HTMLInputElement;
  const towardsEnd = (key === 'ArrowRight') === (getComputedStyle(currentTarget).direction === 'ltr');
  return selectionStart === selectionEnd && selectionStart === (towardsEnd ? value.length : 0);
}

// In a text field the caret comes first, and an arrow leaves only from the edge. Ariakit would leave
// on Home, End or any arrow while the text is selected, and it reads edges left to right.
function useToolbarItem(props: ToolbarItemOptions & AnyProps): AnyProps {
  const provided = Ariakit.useToolbarContext();
  const { store = provided, moveOnKeyPress = true } = props;
  const mayMove = (event: KeyEvent): boolean =>
    typeof moveOnKeyPress === 'function' ? moveOnKeyPress(event) : moveOnKeyPress;

  function onKeyDown(event: KeyEvent): void {
    if (!store || event.defaultPrevented || event.shiftKey || event.nativeEvent.isComposing) return;
    if (!movesCaret(event) || !event.key.startsWith('Arrow') || !isCaretAtEdge(event)) return;
    if (store.getState().orientation === 'vertical' && !store.item(event.currentTarget.id)?.rowId) return;
    const id = event.key === 'ArrowRight' ? store.next() : store.previous();
    if (id === undefined || !mayMove(event)) return;
    event.preventDefault();
    store.move(id);
  }

  return {
    ...mergeProps({ onKeyDown }, props),
    moveOnKeyPress: (event: KeyEvent) => !event.nativeEvent.isComposing && !movesCaret(event) && mayMove(event),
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
