// The config's `FocusRing`. Its styles go with each rule that draws the built-in ring, under that rule's selectors.
import { properties } from '../../sprinkles/table/properties.js';
import { withStandIns } from '../../tokens/stand-ins.js';
import { mapStyleRules, withoutKeyframes, type Rules, type StyleRule } from '../stylesheet/rules.js';
import type { Style, Vocabulary } from './read-styles.js';
import { rulesFor } from './style-rules.js';

const valueOf = ({ declarations }: StyleRule, property: string): string | undefined =>
  declarations.find(([name]) => name === property)?.[1];

export function ringRestyler(styles: readonly Style[], vocabulary: Vocabulary): (rules: Rules) => Rules {
  const { ring } = properties.outline.named;
  const rings = [ring, withStandIns(ring, vocabulary.set.standIns)];

  function ringFor(rule: StyleRule, some: readonly Style[]): Rules {
    if (!rings.includes(valueOf(rule, 'outline') ?? '')) return [];
    // A ring is drawn inside where it would be cut off, or where it covers a border.
    const isInside = valueOf(rule, 'outline-offset')?.startsWith('-');
    const own = some.filter(({ property }) => !isInside || property !== 'outlineOffset');
    // `:is` keeps a selector's specificity.
    return rule.selectors.flatMap((selector) =>
      own.flatMap((style) => rulesFor(`:is(${selector})`, style, vocabulary)),
    );
  }

  // The outline stays in its place, where an invalid field can colour it. A shadow must also beat that of any variant.
  const outline = styles.filter(({ property }) => property.startsWith('outline'));
  const others = styles.filter((style) => !outline.includes(style));
  return (rules) => [
    ...mapStyleRules(rules, (rule) => [rule, ...ringFor(rule, outline)]),
    ...mapStyleRules(withoutKeyframes(rules), (rule) => ringFor(rule, others)),
  ];
}
