import { createElement, Fragment, type ReactNode } from 'react';
import { listContent, isElement } from '../../slot/children.js';

/** The labels, with commas between. Each run of text is in a `span`, since a flex container cannot cut bare text off with an ellipsis. */
export function buttonContent(labels: readonly ReactNode[]): ReactNode {
  const pieces: ReactNode[] = [];
  for (const piece of labels.flatMap((label, index) => listContent([index > 0 && ', ', label]))) {
    const text = typeof pieces.at(-1) === 'string' && !isElement(piece) ? (pieces.pop() as string) : '';
    pieces.push(isElement(piece) ? piece : text + (piece as string));
  }
  const wrap = (piece: ReactNode): ReactNode =>
    typeof piece === 'string' ? piece.trim() && createElement('span', null, piece) : piece;
  // Two labels may have used the same keys, which a fragment around each piece keeps apart.
  return createElement(Fragment, null, ...pieces.map((piece) => createElement(Fragment, null, wrap(piece))));
}
