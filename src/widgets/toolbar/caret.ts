import type { KeyboardEvent } from 'react';
import { isRightToLeft } from '../shared/use-direction.js';

export type KeyEvent = KeyboardEvent<HTMLElement>;

/** These fields have a caret, but do not tell where it is. */
const withHiddenCaret = ['number', 'email'];

/** How long a moved caret may take to report itself, in milliseconds. */
const reportTime = 50;

/** Whether the key is one that moves the caret, in a field that has one. */
export function movesCaret({ currentTarget, key, shiftKey }: KeyEvent): boolean {
  // Ariakit finds the edges of editable content itself.
  if (currentTarget.isContentEditable) return shiftKey || key === 'Home' || key === 'End';
  const { selectionStart, type } = currentTarget as HTMLInputElement;
  const hasCaret = typeof selectionStart === 'number' || withHiddenCaret.includes(type);
  return hasCaret && /^(ArrowLeft|ArrowRight|Home|End)$/.test(key);
}

/** Calls `leave` if this press of Left or Right finds the caret at the edge of its field. */
export function whenCaretIsAtEdge({ currentTarget, key }: KeyEvent, leave: () => void): void {
  const field = currentTarget as HTMLInputElement;
  const { selectionStart, selectionEnd, value, ownerDocument } = field;
  if (selectionStart !== null) {
    const towardsEnd = (key === 'ArrowRight') !== isRightToLeft(field);
    if (selectionStart === selectionEnd && selectionStart === (towardsEnd ? value.length : 0)) leave();
    return;
  }

  // It was at the edge if the key turns out not to move it.
  let moved = false;
  const onMove = (): void => void (moved = true);
  ownerDocument.addEventListener('selectionchange', onMove, true);
  setTimeout(() => {
    ownerDocument.removeEventListener('selectionchange', onMove, true);
    if (!moved && field.matches(':focus')) leave();
  }, reportTime);
}
