// Makes the names in each scale distinct.
import { groupBy } from '../group-by.js';
import { rootKeys } from '../resolve/alias-syntax.js';
import { fontParts } from '../values/typography.js';
import { isBuiltIn, isReserved } from './built-in.js';
import type { Placement } from './placement.js';

const keyOf = ({ scale, name }: Pick<Placement, 'scale' | 'name'>): string => `${scale} ${name}`;

/** The path above the group that names the scale. */
const above = ({ dropped, isMapped }: Placement): string[] => (isMapped ? [] : dropped.slice(0, -1));

const component =
  /^(comp|components?|accordion|alert|avatar|badge|banner|breadcrumb|btn|button|card|checkbox|chip|dialog|dropdown|field|footer|header|icon|input|label|link|list|menu|modal|nav|navigation|overlay|popover|radio|select|sheet|sidebar|slider|switch|tab|table|tag|toast|tooltip)s?$/i;

/** One component's `text` is not the page's. */
function wouldRestyleAll(placement: Placement): boolean {
  const { scale, name, isInferred } = placement;
  return (
    (scale === 'color' || isInferred) && isBuiltIn(scale, name) && above(placement).some((key) => component.test(key))
  );
}

function hasPlainGroup({ scale, dropped }: Placement): boolean {
  return [scale.toLowerCase(), 'spacing', 'sizing'].includes(dropped.at(-1)?.toLowerCase() ?? '');
}

/** Lengthens names in steps, each for whole groups, until none is that of another or is `taken`. */
function separate(placements: Placement[], taken: Set<string>): void {
  const short = new Map(placements.map((placement) => [placement, placement.name]));
  const clashing = (): Placement[] =>
    [...groupBy(placements, keyOf)].flatMap(([key, same]) => (same.length > 1 || taken.has(key) ? same : []));
  function lengthen(groupOf: (placement: Placement) => string[], nameOf: (placement: Placement) => string[]): void {
    const idOf = (placement: Placement): string => `${placement.scale} ${groupOf(placement).join('.')}`;
    const crowded = new Set(clashing().map(idOf));
    for (const placement of placements) if (crowded.has(idOf(placement))) placement.name = nameOf(placement).join('.');
  }
  const wholePath = (placement: Placement): string[] =>
    placement.dropped.length && !placement.isMapped
      ? [...placement.dropped, short.get(placement)!]
      : placement.token.keys;

  // `button.color.text` and `card.color.text` become `button.text` and `card.text`.
  lengthen(above, (placement) => [...above(placement), short.get(placement)!]);
  for (const placement of placements.filter(wouldRestyleAll))
    placement.name = [...above(placement), placement.name].join('.');
  // `list.gap.snug` and `list.padding.snug` keep their paths. Beside `_size.1`, `size.1` stays `1`.
  lengthen(
    ({ dropped }) => dropped,
    (placement) => (hasPlainGroup(placement) ? [placement.name] : wholePath(placement)),
  );
  lengthen(({ token }) => token.keys, wholePath);

  for (const placement of placements) {
    const { name } = placement;
    for (let number = 2; taken.has(keyOf(placement)); number++) placement.name = `${name}.${number}`;
    taken.add(keyOf(placement));
  }
}

/** A second name without what means nothing: a last key that stands for its group, a Figma collection's `@name`, and a CSS variable's dashes. */
function shortName({ name, dropped }: Placement): string {
  const keys = name.split('.').map((key) => key.replace(/^--(?=.)/, ''));
  if (keys.length > 1 && /^@./.test(keys[0]!)) keys.shift();
  if (rootKeys.includes(keys.at(-1)!)) keys.pop();
  return keys.join('.') || (dropped.at(-1) ?? name);
}

export interface Naming {
  placements: Placement[];
  /** Those whose names are longer than usual, since shorter ones would clash. */
  lengthened: Placement[];
  /** Those that go without their second name, which is a built-in token's. */
  refused: { placement: Placement; second: string }[];
}

export function separateNames(given: Placement[]): Naming {
  const before = new Map(given.map((placement) => [placement, placement.name]));
  const taken = new Set<string>();
  const stated = given.filter(({ isInferred }) => !isInferred);
  separate(stated, taken);
  for (const { scale, name } of stated)
    if (scale === 'font') for (const part of fontParts) taken.add(keyOf({ scale: part, name }));
  separate(
    given.filter(({ isInferred }) => isInferred),
    taken,
  );

  const seconds: Placement[] = [];
  const refused: Naming['refused'] = [];
  for (const placement of given) {
    const second = { ...placement, name: shortName(placement) };
    if (taken.has(keyOf(second)) || wouldRestyleAll(second)) continue;
    taken.add(keyOf(second));
    if (isReserved(second.scale, second.name)) refused.push({ placement, second: second.name });
    else seconds.push(second);
  }
  return {
    placements: [...given, ...seconds],
    lengthened: given.filter((placement) => placement.name !== before.get(placement)),
    refused,
  };
}
