// A dialog is often opened from a menu or another dialog that closes at that moment. Its focus must then return to what
// opened that one.
import { useEffect } from 'react';

type GetOpeners = () => (HTMLElement | null | undefined)[];

const recent = /* @__PURE__ */ new Set<GetOpeners>();

/** The openers of each panel that is open or has only just closed, the latest first. */
export function recentOpeners(): HTMLElement[] {
  const latestFirst = Array.from(recent).reverse();
  return latestFirst.flatMap((getOpeners) => getOpeners().filter((opener) => opener !== null && opener !== undefined));
}

/** Adds a panel's openers to those while it is open. `getOpeners` must keep its identity. */
export function useRecentOpeners(open: boolean, getOpeners: GetOpeners): void {
  useEffect(() => {
    if (!open) return undefined;
    // Each opening has an entry of its own, which the end of an earlier one leaves alone.
    const entry: GetOpeners = () => getOpeners();
    recent.add(entry);
    return () => void setTimeout(() => recent.delete(entry));
  }, [open, getOpeners]);
}
