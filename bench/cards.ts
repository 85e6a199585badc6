// The content of the benchmark's pages. Every contender renders the same.

export interface CardData {
  id: number;
  /** Chooses among three paddings and backgrounds. */
  look: 0 | 1 | 2;
  title: string;
  subtitle: string;
  body: string;
  badges: [string, string];
  /** Indexes into lists of tokens, for the page of varied props. */
  picks: number[];
}

export interface PageProps {
  cards: CardData[];
}

/** Another `round` changes every card's look and subtitle. */
export function makeCards(count: number, round = 0): CardData[] {
  let seed = round + 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) >> 8;
  return Array.from({ length: count }, (_, id) => ({
    id,
    look: ((id + round) % 3) as CardData['look'],
    title: `Invoice ${id}`,
    subtitle: `Due in ${(id + round) % 30} days`,
    body: 'Design and build of the new site.',
    badges: ['Sent', 'Net 30'],
    picks: Array.from({ length: 12 }, random),
  }));
}

export const spaces = [
  'none',
  'xxsmall',
  'xsmall',
  'small',
  'medium',
  'large',
  'xlarge',
  'xxlarge',
  'xxxlarge',
] as const;
export const colors = [
  'text',
  'textMuted',
  'surface',
  'surfaceMuted',
  'accent',
  'positive',
  'caution',
  'critical',
] as const;

/** The value that a card's pick number `at` chooses from a list. */
export function pick<Value>({ picks }: CardData, at: number, values: readonly Value[]): Value {
  return values[picks[at]! % values.length]!;
}
