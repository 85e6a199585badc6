function distance(first: string, second: string): number {
  let row = Array.from({ length: second.length + 1 }, (_, index) => index);
  for (let at = 0; at < first.length; at++) {
    const next = [at + 1];
    for (let to = 0; to < second.length; to++)
      next.push(Math.min(row[to]! + Number(first[at] !== second[to]), row[to + 1]! + 1, next[to]! + 1));
    row = next;
  }
  return row.at(-1)!;
}

/** A sentence that offers the few names that are least unlike what was written. */
export function offerNearest(written: string, names: readonly string[]): string {
  const ranked = names
    .map((name) => ({ name, slips: distance(name.toLowerCase(), written.slice(0, 200).toLowerCase()) }))
    .toSorted((a, b) => a.slips - b.slips);
  const shown = ranked.slice(0, 3).map(({ name }) => JSON.stringify(name));
  return shown.length ? `The nearest valid names are ${shown.join(', ')}.` : 'Remove it.';
}

/** The name that was most likely meant: one a slip or two away, or else the same path below another group. */
export function nearest(written: string, names: readonly string[]): string | undefined {
  const most = Math.min(2, Math.floor(written.length / 3));
  const close = names
    .filter((name) => Math.abs(name.length - written.length) <= most && name.length < 200)
    .map((name) => ({ name, slips: distance(name.toLowerCase(), written.toLowerCase()) }))
    .filter(({ slips }) => slips <= most)
    .toSorted((a, b) => a.slips - b.slips);
  return (
    names.find((name) => name.endsWith(`.${written}`)) ??
    close[0]?.name ??
    names.find((name) => written.endsWith(`.${name}`))
  );
}
