// The kinds of `<Stack dividers>`, and of child, whose lines are drawn differently.
import { encodeName } from '../../../../tokens/names.js';
import { bracketToken, classStem } from '../../../class-names.js';
import type { Needs } from '../../needs.js';
import { withOwnClass } from '../flow.js';

export const divided = '.sh-dividers-between';

export const media = 'img,svg,video,canvas,iframe';

/** These have no pseudo-elements, or use both. */
export const withoutPseudo = `input,select,textarea,progress,meter,${media},.sh-Checkbox,.sh-Radio,.sh-Switch`;

/** These are known to use their `::after`. The last two are a class of the `after` condition, and one of Tailwind's. */
export const usingAfter: string = [
  '.sh-Button[aria-busy]',
  '.sh-MenuItem:is([aria-checked],[aria-haspopup=menu])',
  '[aria-multiselectable=true] .sh-ComboboxItem',
  '[class*=sh-after_]',
  '[class*="after:"]',
].join(',');

/** The classes of a property whose value passes a test, under any condition. `[class*=…]` is slow on a parent. */
function classesOf(needs: Needs, property: string, test: (value: string) => boolean): string[] {
  return needs.conditionsOf(property).flatMap(({ name, prefix }) =>
    needs
      .values(property, name)
      .filter(test)
      .map((value) => `.${classStem(property, prefix)}-${value}`),
  );
}

export const wrappingClasses = (needs: Needs): string[] =>
  classesOf(needs, 'flexWrap', (value) => value.startsWith('wrap'));

export const spreadingClasses = (needs: Needs): string[] =>
  classesOf(needs, 'justifyContent', (value) => value.startsWith('space-'));

/** A Stack whose lines are left to a browser that can draw them, or `undefined` if the app can have none. */
export function ruledStack(needs: Needs): string | undefined {
  // The browser's lines lie behind the children, so they need a real gap.
  const gaps = needs
    .values('gutter', 'base')
    .filter((value) => value !== 'none')
    .map((value) => `.${classStem('gutter')}-${value === '[]' ? bracketToken : encodeName(value)}`);
  const reasons = [
    withoutPseudo,
    usingAfter,
    ...withOwnClass,
    // A positioned child cannot place its line from the Stack.
    `${divided},.sh-position-relative`,
    // Chromium's time for anchors grows with the square of their number.
    ':nth-child(50)',
  ];
  const obstacles = [
    '.sh-gap2',
    // Chromium misplaces the line between just two such children.
    ...classesOf(needs, 'justifyContent', (value) => value === 'space-between'),
    // The line would not move with these children.
    ':has(>:is([class*=margin][class*=-auto],[class*=sticky]))',
  ];
  return gaps.length ? `:is(${gaps.join(',')}):not(${obstacles.join(',')}):has(>:is(${reasons.join(',')}))` : undefined;
}
