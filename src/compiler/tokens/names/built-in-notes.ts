// What the summary says of the files' tokens that have the names of built-in ones.
import type { StandIn } from '../../../tokens/scales.js';
import { someOf } from '../build-error.js';
import { groupBy } from '../group-by.js';
import type { Notes } from '../notes.js';
import type { Placement } from './placement.js';
import type { Withheld } from './withhold.js';

function listReplacing(replacing: Placement[]): string {
  const byGroup = [...groupBy(replacing, ({ scale, dropped }) => `${scale} ${dropped.join('.')}`).values()];
  const lists = byGroup.map(
    (same) =>
      `${same[0]!.scale} ${same.map(({ name }) => name).join(', ')} (from ${same[0]!.dropped.join('.') || 'the top'})`,
  );
  return lists.join('; ');
}

function describeWithheld({ scale, name, example, where }: Withheld): string {
  const value = example.length > 40 ? `${example.slice(0, 40)}…` : example;
  return `${scale}.${name} (${value}${where.length ? ` in ${someOf(where, 3)}` : ''})`;
}

export function noteBuiltIn(placements: Placement[], withheld: Withheld[], standIns: StandIn[], notes: Notes): void {
  const replacing = placements.filter(
    ({ scale, name }) => !standIns.some((one) => one.scale === scale && one.name === name),
  );
  if (replacing.length)
    notes.remarks.push(`These replace built-in tokens, and so restyle the components: ${listReplacing(replacing)}.`);

  if (!withheld[0]) return;
  const { scale, name } = withheld[0];
  notes.remarks.push(
    `These do not suit the components, which keep the built-in values: ${withheld.map(describeWithheld).join(', ')}. ` +
      'Style props take your values. To give one to the components too, name it in the config:\n' +
      `tokens: { ${scale}: { ${name}: '{${scale}.${name}}' } }`,
  );
}
