import { editDistance, nearestNames } from '../../tokens/nearest-names.js';

/** A sentence that offers the few names that are least unlike what was written. */
export function offerNearest(written: string, names: readonly string[]): string {
  const shown = nearestNames(written, names).map((name) => JSON.stringify(name));
  return shown.length ? `The nearest valid names are ${shown.join(', ')}.` : 'Remove it.';
}

/** The name that was most likely meant: one a typo or two away, or else the same path below another group. */
export function nearest(written: string, names: readonly string[]): string | undefined {
  const most = Math.min(2, Math.floor(written.length / 3));
  const close = names
    .filter((name) => Math.abs(name.length - written.length) <= most && name.length < 200)
    .map((name) => ({ name, distance: editDistance(name.toLowerCase(), written.toLowerCase()) }))
    .filter(({ distance }) => distance <= most)
    .toSorted((a, b) => a.distance - b.distance);
  return (
    names.find((name) => name.endsWith(`.${written}`)) ??
    close[0]?.name ??
    names.find((name) => written.endsWith(`.${name}`))
  );
}
