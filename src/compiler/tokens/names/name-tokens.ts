// Places every token of the library, and says what it had to decide.
import { isBracketed } from '../../../tokens/names.js';
import { BuildError, count, show, someOf } from '../build-error.js';
import { groupBy } from '../group-by.js';
import type { Notes } from '../notes.js';
import type { Evaluator, Resolved, Tokens } from '../resolve/evaluate.js';
import { placeToken, type Groups, type Placement } from './placement.js';
import { separateNames, type Naming } from './separate-names.js';

function noteLengthened(lengthened: Placement[], notes: Notes): void {
  if (!lengthened.length) return;
  const examples = [...groupBy(lengthened, ({ scale, dropped }) => `${scale} ${dropped.join('.')}`).values()].map(
    ([first, ...others]) => `${first!.scale} ${show(first!.name)}${others.length ? ` (+${others.length})` : ''}`,
  );
  notes.remarks.push(
    `${count(lengthened.length, 'name')} kept more of the path, since shorter ones would clash: ${someOf(examples, 8)}.`,
  );
}

function noteRefused(refused: Naming['refused'], notes: Notes): void {
  if (!refused[0]) return;
  const { placement, second } = refused[0];
  const names = refused.map(({ placement: { scale, name } }) => `${scale}.${name}`);
  notes.remarks.push(
    `These get no shorter name, since a built-in token has it: ${someOf(names, 8)}. To replace that token, say so in the config:\n` +
      `tokens: { ${placement.scale}: { ${second}: ${JSON.stringify(`{${names[0]}}`)} } }`,
  );
}

/** Names are chosen once, from the default theme in light mode, so that they are the same in every theme. */
export function nameTokens(
  { library, groupType }: Tokens,
  initial: Evaluator,
  groups: Groups,
  notes: Notes,
): Placement[] {
  const placed: Placement[] = [];
  const unmatched = new Set(Object.keys(groups));
  for (const path of library.keys()) {
    const token = initial.tokenAt(path);
    if (token.hidden === '') continue;
    if (unmatched.size)
      for (const index of token.keys.keys()) unmatched.delete(token.keys.slice(0, index + 1).join('.'));

    function resolve(): Resolved | BuildError {
      try {
        return initial.resolve(path);
      } catch (error) {
        if (error instanceof BuildError) return error;
        throw error;
      }
    }
    const result =
      token.hidden ??
      (token.value === undefined
        ? 'it has no value'
        : placeToken(token, { groupType: groupType(token), resolve }, groups));
    const skip = (reason: string): void => void notes.skipped.push({ file: token.file, path, reason });
    if (typeof result === 'string') skip(result);
    else if (result.some(({ name }) => !name || isBracketed(name)))
      skip('its name is empty, or would be read as a bracketed value');
    else placed.push(...result);
  }
  if (unmatched.size) notes.remarks.push(`The config's groups name no token: ${[...unmatched].map(show).join(', ')}.`);

  const { placements, lengthened, refused } = separateNames(placed);
  noteLengthened(lengthened, notes);
  noteRefused(refused, notes);
  return placements;
}
