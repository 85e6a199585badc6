// Spacing arrays, for Stack and Columns. Classes on the parent give each rendered position its gap,
// so most children are left as they are. See sprinkles/css/children for the other half.
import { cloneElement } from 'react';
import { isElement, mapChildren, rendersNothing, type AnyElement } from '../../slot/children.js';
import { assignStyles } from '../../slot/merge-props.js';
import { mapContent } from '../../slot/target.js';
import { byCondition } from '../../sprinkles/class-names.js';
import { lastGapPosition } from '../../sprinkles/table/index.css.js';
import { resolveStyles } from '../../sprinkles/resolve.js';
import { createSplitter } from '../../sprinkles/splitter.js';
import type { AnyProps, Bracketed, Responsive, StyleProps } from '../../sprinkles/types.js';
import { warnOnce } from '../../sprinkles/development/warn.js';
import { isBracketed } from '../../tokens/names.js';
import type { TokenName } from '../../tokens/register.js';
import { checkChild, checkSpacing } from './check-spacing.js';
import { flowOf } from './child-flow.js';

export type Space = Responsive<TokenName<'space'> | Bracketed>;

// Indexed, so that an error lists the tokens and not this name.
/** One value for every gap, or an array with an entry for each. */
export type Spacing = [StyleProps['gap'] | readonly Space[]][0];

const gapCount = lastGapPosition - 1;

/** An entry with no `base` starts at no gap, and not at the one before it. */
function fromBase(entry: unknown): AnyProps {
  const values = byCondition(entry);
  return { ...values, base: values.base || 'none' };
}

/** The properties for a `spacing` whose entries go by rendered position. */
export function spacingStyles(spacing: unknown): AnyProps {
  if (!Array.isArray(spacing)) return { gap: spacing };
  const styles: AnyProps = {};
  const changes: string[] = [];
  spacing.slice(0, gapCount).forEach((entry: unknown, index) => {
    if (index && entry === spacing[index - 1]) return;
    styles[`gap${index + 2}`] = fromBase(entry);
    changes.push(`sh-gap${index + 2}`);
  });
  return { ...styles, className: changes.join(' ') };
}

/** The conditions of several values in one object. Of two for one condition, the later wins. */
export function overlaid(...values: unknown[]): AnyProps {
  return Object.assign({}, ...values.filter(Boolean).map(byCondition)) as AnyProps;
}

const ownGap = /* @__PURE__ */ createSplitter(({ entry }) => resolveStyles({ gapBefore: fromBase(entry) }), {
  stylingProps: ['entry'],
});

function withGap(child: AnyElement, entry: unknown): AnyElement {
  const props: AnyProps = {};
  assignStyles(props, ownGap({ entry }), child.props);
  return cloneElement(child, props);
}

function hasBrackets(entry: unknown): boolean {
  return typeof entry === 'object' && entry ? Object.values(entry).some(isBracketed) : isBracketed(entry);
}

/** The last entry repeats. The first child has none, and reading index -1 to say so would be slow. */
function entryBefore(spacing: readonly unknown[], place: number): unknown {
  return place ? spacing[Math.min(place, spacing.length) - 1] : undefined;
}

/**
 * Rewrites `spacing`, which has an entry for each child as written, to have one for each rendered child. `visit` is
 * called for each child that may have a gap.
 */
export function placeChildren(props: AnyProps, visit?: (child: AnyElement, entry: unknown) => void): AnyProps {
  const spacing = props.spacing as readonly unknown[];
  if (!Array.isArray(spacing) || !spacing.length) return props;
  if (process.env.NODE_ENV !== 'production') checkSpacing(props);

  const gaps: unknown[] = [];
  let written = 0;
  let rendered = 0;
  // While this is true, a child's rendered position is known. Bracketed entries always go on the children, since a
  // nested Stack would overwrite the parent's variables.
  let certain = !spacing.some(hasBrackets);

  const placed = mapContent(props, (children) =>
    mapChildren(children, (child) => {
      if (!isElement(child)) {
        written++;
        if (rendersNothing(child)) return child;
        // A promise or a portal may or may not put an element here.
        if (typeof child === 'object') certain = false;
        else if (process.env.NODE_ENV !== 'production')
          warnOnce('Bare text takes no gap from a spacing array. Put it in a <Text>.');
        return child;
      }
      const { hasPlace, isInFlow, isCertain, takesClass } = flowOf(child);
      if (!hasPlace) return child;
      const entry = entryBefore(spacing, written++);
      if (process.env.NODE_ENV !== 'production') checkChild(child);
      if (isInFlow && rendered) visit?.(child, entry);
      if (isInFlow && rendered++ && gaps.length < gapCount) gaps.push(entry);

      const byPosition = certain && (rendered <= lastGapPosition || entry === gaps[gapCount - 1]);
      if (!isCertain) certain = false;
      return byPosition || !isInFlow || written === 1 || !takesClass ? child : withGap(child, entry);
    }),
  );

  if (rendered === written || !rendered) return placed;
  // A component may render more elements than were written. They take the entries that are left.
  return { ...placed, spacing: [...gaps, ...spacing.slice(Math.min(written, spacing.length) - 1)] };
}
