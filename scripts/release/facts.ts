/**
 * One thing that a program may rely on, which reads as a sentence: `<Stack>`, `has the prop`, `spacing`.
 * A package's surface is a list of facts, and a release is kept while all of its facts still hold.
 */
export interface Fact {
  subject: string;
  claim: string;
  value: string;
  /** It holds, but is left out of a record: it is React's to keep, or another fact implies it. */
  isUnrecorded?: boolean;
}

export const takesValue = 'takes the value';

export const facts = (subject: string, claim: string, values: Iterable<string>, isUnrecorded = false): Fact[] =>
  [...values].map((value) => ({ subject, claim, value, isUnrecorded }));

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

export const sentenceOf = ({ subject, claim, value }: Fact): string => `${subject} ${claim} ${value}`;

/** A type that has grown from `'small'` to `string` still takes `'small'`. */
function widened(fact: Fact): Fact {
  if (fact.claim !== takesValue) return fact;
  return { ...fact, value: fact.value.replace(/^(['`]).*\1/, 'string').replace(/^-?[\d.]+/, 'number') };
}

/** A sentence for each way in which today's surface breaks a release. */
export function findBreaks(released: Fact[], today: Fact[]): string[] {
  const holding = new Set(today.map(sentenceOf));
  const lost = released.filter((fact) => !holding.has(sentenceOf(fact)) && !holding.has(sentenceOf(widened(fact))));
  const groups = groupBy(lost, ({ subject, claim }) => `${subject} no longer ${claim}`);
  return [...groups].map(([start, group]) => `${start} ${group.map(({ value }) => value).join(', ')}`);
}
