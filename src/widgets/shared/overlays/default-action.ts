const pickers = '[type^=date],[type=time],[type=month],[type=week]';
const actors = `a[href],label,summary,audio,video,button,input:is(:not(:read-write),${pickers})`;

function hasDefaultAction(element: Element): boolean {
  if (!element.matches('button,[type=button],[type=submit],[type=reset]')) return true;
  const { type, form } = element as HTMLButtonElement;
  return (type !== 'button' && form !== null) || element.matches('[popovertarget],[commandfor]');
}

/** The element that the browser acts for once a click on `target` has been dispatched, such as a link or a submit button. */
export function actorOf(target: EventTarget | null): Element | null {
  const nearest = (target as Element | null)?.closest?.(actors);
  if (!nearest) return null;
  return hasDefaultAction(nearest) ? nearest : actorOf(nearest.parentElement);
}
