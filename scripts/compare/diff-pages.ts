// The differences between two observations of one program.
import { absent, changesBetween, type Change, type Difference, type Kind, type Pair } from './difference.js';
import type { ObservedElement } from './page/observe.js';
import type { Observation } from './page/run-programs.js';

type Found = Omit<Difference, 'program' | 'setting'>;

/** Less than this is rounding. */
const tolerance = 0.5;

function boxChanges([before, after]: Pair<ObservedElement>): Change[] {
  return Object.keys({ ...before.box, ...after.box }).flatMap((what) => {
    const [was, is] = [before.box[what], after.box[what]];
    if (was !== undefined && is !== undefined && Math.abs(was - is) <= tolerance) return [];
    return { what, before: was?.toFixed(1) ?? absent, after: is?.toFixed(1) ?? absent };
  });
}

function styleChanges([before, after]: Pair<ObservedElement>, bases: Pair<Record<string, string>>): Change[] {
  return changesBetween({ ...bases[0], ...before.style }, { ...bases[1], ...after.style });
}

const idOf = ({ what, before, after }: Change): string => `${what}\n${before}\n${after}`;

/** `bases` are the values that observations leave out. */
export function diffPages(observations: Pair<Observation>, bases: Pair<Record<string, string>>): Found[] {
  const [before, after] = observations.map(({ elements }) => new Map(elements.map((one) => [one.path, one])));
  const all = new Map([...after!, ...before!]);
  const describe = ({ parent, label }: ObservedElement): string =>
    all.get(parent)?.parent ? `${describe(all.get(parent)!)} > ${label}` : label;

  const results = changesBetween(observations[0].results, observations[1].results);
  const found: Found[] = results.map((change) => ({ kind: 'result', where: '', ...change }));
  const changedStyles = new Map<string, Set<string>>();

  for (const [path, element] of all) {
    const add = (kind: Kind, changes: Change[]): unknown =>
      found.push(...changes.map((change) => ({ kind, where: describe(element), ...change })));
    const [was, is] = [before!.get(path), after!.get(path)];
    if (!was || !is) {
      // Its descendants go without saying.
      const hasParent = !element.parent || (before!.has(element.parent) && after!.has(element.parent));
      if (hasParent) add('html', [{ what: 'element', before: was?.label ?? absent, after: is?.label ?? absent }]);
      continue;
    }
    const styles = styleChanges([was, is], bases);
    changedStyles.set(path, new Set(styles.map(idOf)));
    add('html', changesBetween(was.html, is.html));
    add('geometry', boxChanges([was, is]));
    // An inherited value is reported where it starts.
    add(
      'style',
      styles.filter((change) => !changedStyles.get(element.parent)?.has(idOf(change))),
    );
  }
  return found;
}
