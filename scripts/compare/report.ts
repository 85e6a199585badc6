// Sorts differences into those that are known and those that are not, and words the result.
import { groupBy } from '../release/facts.js';
import { kinds, type Difference } from './difference.js';
import { knownDifferences, type KnownDifference, type Pattern } from './known-differences.js';

export interface Explained extends Difference {
  /** The title of the known difference that it is. */
  known: string | undefined;
}

const fits = (difference: Difference, pattern: Pattern): boolean =>
  Object.entries(pattern).every(([key, expected]) => expected.test(difference[key as keyof Difference] ?? ''));

const explain = (known: KnownDifference[], difference: Difference): string | undefined =>
  known.find(({ patterns }) => patterns.some((pattern) => fits(difference, pattern)))?.title;

const shorten = (text: string): string => (text.length > 70 ? `${text.slice(0, 70)}…` : text);

function describe({ kind, where, what, before, after, setting }: Difference): string {
  const place = where.split(' > ').slice(-3).join(' > ');
  return `${kinds[kind]}: ${what}${place && ` of ${place}`} was ${shorten(before)}, is ${shorten(after)}${setting ? ` (${setting})` : ''}`;
}

function firstOf(lines: string[], most: number, indent: string): string[] {
  const rest = lines.length > most ? [`and ${lines.length - most} more. --json <file> writes all.`] : [];
  return [...lines.slice(0, most), ...rest].map((line) => indent + line);
}

const inPrograms = (differences: Difference[]): string =>
  `${differences.length} in ${new Set(differences.map(({ program }) => program)).size} programs`;

export function report(
  release: string,
  differences: Difference[],
): { text: string; explained: Explained[]; isClean: boolean } {
  const meant = knownDifferences[release] ?? [];
  const explained = differences.map((difference) => ({ ...difference, known: explain(meant, difference) }));
  const groups = groupBy(explained, ({ known }) => known ?? '');
  const unknown = groups.get('') ?? [];

  const listed = meant
    .filter(({ title }) => groups.has(title))
    .map(
      ({ title, isCorrection }) =>
        `  ${isCorrection ? 'Corrected' : 'Listed'}: ${title} (${inPrograms(groups.get(title)!)})`,
    );
  const programs = [...groupBy(unknown, ({ program }) => program)].map(([program, group]) =>
    [program, ...firstOf(group.map(describe), 4, '    ')].join('\n'),
  );
  const verdict = unknown.length
    ? `Unexplained differences: ${inPrograms(unknown)}. Restore them, or see "Releases" in CONTRIBUTING.md.`
    : 'No unexplained difference.';
  return { text: [...listed, verdict, ...firstOf(programs, 40, '  ')].join('\n'), explained, isClean: !unknown.length };
}
