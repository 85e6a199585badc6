// Build time only: the rules by which a layout places its children without cloning them. They depend on the
// breakpoints, so they cannot be in a recipe.
import type { TokenSet } from '../../../tokens/scales.js';
import type { Needs } from '../needs.js';
import { columnsSections } from './columns.js';
import { dividerSections } from './divider.js';
import { containerSections, gapMarginSection, gapSideSections } from './gap-margins.js';
import { defineEntries } from './gap-sizes.js';
import { defineLineGaps, lineSections } from './lines/lines.js';
import { divided } from './lines/stacks.js';
import { defineTruncationInCells } from './table-cells.js';
import { textOnBackgroundSections } from './text-on-background.js';
import { usedGapSections } from './used-gaps.js';

/**
 * A `look` section reads tokens as a recipe does, and so gets their stand-ins. Any other section reads the tokens that
 * props name.
 */
export type Section = (() => void) | { look: () => void };

const asLooks = (sections: (() => void)[]): Section[] => sections.map((look) => ({ look }));

/** The sections of the stylesheet that stand between the recipes and the atoms. */
export function childRuleSections(set: TokenSet, needs: Needs): Section[] {
  const hasLines = needs.property('dividers', 'base');
  const parents = hasLines ? ['.sh-gap2', divided] : ['.sh-gap2'];
  const gaps = [
    ...(hasLines ? [defineLineGaps, ...asLooks(lineSections(set, needs))] : []),
    defineEntries,
    ...usedGapSections(set, needs, parents),
    ...gapSideSections(set, needs, parents),
    gapMarginSection(needs),
    ...(needs.component('Container') ? containerSections(set, needs) : []),
  ];
  return [
    ...(needs.property('gap2', 'base') ? gaps : []),
    ...(needs.component('Columns') ? columnsSections(set, needs) : []),
    ...(needs.component('Divider') ? asLooks(dividerSections(set, needs)) : []),
    ...(needs.property('lineClamp', 'base') ? [defineTruncationInCells] : []),
    ...textOnBackgroundSections(set, needs),
  ];
}
