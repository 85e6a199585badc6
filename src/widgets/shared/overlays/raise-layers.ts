// Brings other code's floating elements, such as toasts, over what is in the top layer. None of them moves in the document.
import { hasTopLayer, lift } from './top-layer.js';

const sides = ['top', 'right', 'bottom', 'left'];

/** What browsers set on a popover. */
const popoverLook = /* @__PURE__ */ sides
  .flatMap((side) => [side, `margin-${side}`, `padding-${side}`, `border-${side}-style`])
  .concat('position', 'width', 'height', 'overflow-x', 'overflow-y', 'color', 'background-color');

/** Lifts an element, and undoes the look of a popover wherever its own styles do not. */
function liftAsItIs(element: HTMLElement): () => void {
  // A copy with no box gives values such as `auto` as they are written, and not in pixels.
  const copy = element.cloneNode() as HTMLElement;
  copy.style.setProperty('display', 'none', 'important');
  element.after(copy);
  const style = getComputedStyle(copy);
  const own = popoverLook.map((name) => [name, style.getPropertyValue(name)] as const);
  copy.popover = 'manual';
  const changed = own.filter(([name, value]) => style.getPropertyValue(name) !== value);
  copy.remove();

  for (const [name, value] of changed) element.style.setProperty(name, name === 'color' ? 'inherit' : value);
  const lower = lift(element);
  return () => {
    lower();
    for (const [name] of changed) element.style.removeProperty(name);
  };
}

/** The element if it is placed against the window or the page, or else those in it that are. The rest would move if lifted. */
function floatingIn(element: Element): HTMLElement[] {
  if (!(element instanceof HTMLElement) || !hasTopLayer(element)) return [];
  const { position } = getComputedStyle(element);
  const floats =
    position === 'fixed' || (position === 'absolute' && element.offsetParent === element.ownerDocument.body);
  return floats || element.popover ? [element] : Array.from(element.children).flatMap(floatingIn);
}

/** Keeps what floats in some elements on top, as they come and go in `page`, and gives the function that ends that. */
export function raiseLayers(page: Document, getElements: () => Element[]): () => void {
  const lifted = new Map<HTMLElement, () => void>();
  const lowerAllBut = (kept: HTMLElement[]): void => {
    for (const [element, lower] of lifted) {
      // A popover closes when it is moved.
      if (kept.includes(element) && element.matches(':popover-open')) continue;
      lifted.delete(element);
      lower();
    }
  };
  const update = (): void => {
    const floating = getElements().flatMap(floatingIn);
    lowerAllBut(floating);
    for (const element of floating) if (!element.popover) lifted.set(element, liftAsItIs(element));
    observer.takeRecords();
  };

  // One that is in the top layer already is under whatever came there later.
  for (const element of getElements().flatMap(floatingIn)) {
    if (element.popover !== 'manual' || !element.matches(':popover-open')) continue;
    element.hidePopover();
    element.showPopover();
  }
  const observer = new MutationObserver(update);
  observer.observe(page.body, { childList: true, subtree: true });
  update();
  return () => {
    observer.disconnect();
    lowerAllBut([]);
  };
}
