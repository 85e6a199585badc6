// A record lists facts by claim. An entry says that the claim holds `of` each subject `for` each value.
import { parse, stringify } from 'yaml';
import { facts, groupBy, type Fact } from './facts.js';

export const recordsFolder = 'test/release/records';

type Entries = Record<string, { of: string; for: string }[]>;

const separator = ', ';

function list(items: string[]): string {
  const ambiguous = items.find((item) => item.includes(separator));
  if (ambiguous) throw new Error(`"${ambiguous}" cannot be recorded, since "${separator}" separates a record's items.`);
  return [...new Set(items)].sort().join(separator);
}

/** The subjects that have the same values share an entry. */
function entriesOf(claimed: Fact[]): Entries[string] {
  const subjects = [...groupBy(claimed, ({ subject }) => subject)].map(([subject, group]) => ({
    subject,
    values: list(group.map(({ value }) => value)),
  }));
  return [...groupBy(subjects, ({ values }) => values)].map(([values, group]) => ({
    of: list(group.map(({ subject }) => subject)),
    for: values,
  }));
}

export function formatRecord(surface: Fact[]): string {
  const recorded = surface.filter(({ isUnrecorded }) => !isUnrecorded);
  const claims = [...groupBy(recorded, ({ claim }) => claim)].map(([claim, group]) => [claim, entriesOf(group)]);
  return stringify(Object.fromEntries(claims), { lineWidth: 120, schema: 'failsafe' });
}

export function parseRecord(text: string): Fact[] {
  const claims: Entries = parse(text, { schema: 'failsafe' });
  return Object.entries(claims).flatMap(([claim, entries]) =>
    entries.flatMap((entry) =>
      entry.of.split(separator).flatMap((subject) => facts(subject, claim, entry.for.split(separator))),
    ),
  );
}
