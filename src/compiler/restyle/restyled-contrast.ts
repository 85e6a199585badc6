// Warns where the config gives a component both a text colour and a fill, and the one cannot be read on the other.
import { contrast } from '../../brand/colors.js';
import { leastContrast } from '../../brand/tone-colors.js';
import { modes } from '../../tokens/modes.js';
import { showRatio } from '../tokens/brand/contrast-notes.js';
import { over } from '../tokens/brand/palette.js';
import type { Project } from '../tokens/project.js';
import type { Block, Entry } from './read-components.js';
import type { Style } from './read-styles.js';

/** The text and the fill under each condition that the block names. What a condition lacks comes from `base`. */
function pairsIn({ styles }: Block): [text: Style, fill: Style][] {
  const under = (property: string, condition: string): Style | undefined =>
    styles.findLast((style) => style.property === property && style.condition.name === condition);
  const names = styles.flatMap(({ condition }) =>
    /^(disabled|dark|light)$/.test(condition.name) ? [] : condition.name,
  );
  return [...new Set(names)].flatMap((name) => {
    const [text, fill] = ['color', 'background'].map((property) => under(property, name) ?? under(property, 'base'));
    return text && fill ? [[text, fill] as [Style, Style]] : [];
  });
}

export function restyledContrastWarnings(entries: readonly Entry[], { paletteIn }: Project): string[] {
  const warnings = entries.flatMap(({ part, blocks }) =>
    blocks.flatMap((block) =>
      pairsIn(block).flatMap(([text, fill]) => {
        const ratios = modes.flatMap((mode) => {
          const [color, ground] = [paletteIn(mode).read(text.css), paletteIn(mode).paint(fill.css)];
          const differsByMode = block.styles.some(({ condition }) => condition.name === mode);
          const ratio = color && ground && !differsByMode ? contrast(over(color, ground), ground) : Infinity;
          return ratio < leastContrast.text ? `${showRatio(ratio)} in ${mode} mode` : [];
        });
        const pair = `${text.token ?? text.css} on ${fill.token ?? fill.css}`;
        return ratios.length
          ? `Warning: components.${part.name} puts ${pair}, whose contrast is ${ratios.join(' and ')}. WCAG AA asks for 4.5:1, so change one of the two.`
          : [];
      }),
    ),
  );
  return [...new Set(warnings)];
}
