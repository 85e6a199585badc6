// The lines that a browser draws by itself, with `row-rule` and `column-rule`. They take nothing from any child.
import { globalStyle, type GlobalStyleRule } from '@vanilla-extract/css';
import type { TokenSet } from '../../../../tokens/scales.js';
import type { Needs } from '../../needs.js';
import { scopedStyle } from '../../scope.js';
import { directionSections } from '../directions.js';
import { color, line } from './placement.js';
import { divided, ruledStack } from './stacks.js';

export type Write = (selector: string, rule: GlobalStyleRule) => void;

const hasRules = '(row-rule-style:solid)';

const writeWhere =
  (support: string): Write =>
  (selector, rule) =>
    globalStyle(selector, { '@supports': { [support]: rule } });

/**
 * The children learn what the Stack chose from a style query, since Chromium would run a `:has` again for each of them.
 * A pseudo-element queries its own element, which may be such a Stack too, so the answer has a second variable.
 */
const writeUnlessRuled: Write = (selector, rule) => {
  const variable = selector.includes('::') ? '--sh-line-drawn' : '--sh-lines-drawn';
  writeWhere(hasRules)(selector, { '@container': { [`style(${variable}:1)`]: rule } });
};

/** Only the gaps along the Stack's direction have a line, and not those between wrapped lines. */
const directed = (isRow: boolean): Record<string, string> => ({
  '--sh-row-rule': isRow ? 'none' : 'solid',
  '--sh-column-rule': isRow ? 'solid' : 'none',
});

/** `defineDrawing` writes the rules by which the children draw the lines otherwise. */
export function ruleSections(set: TokenSet, needs: Needs, defineDrawing: (write: Write) => void): (() => void)[] {
  const ruled = ruledStack(needs);
  if (!ruled) return [() => defineDrawing(globalStyle)];

  const defineChoice = (): void => {
    globalStyle(divided, { vars: { ...directed(false), '--sh-lines-drawn': '1' } });
    globalStyle(`${divided}>*`, { vars: { '--sh-line-drawn': '0' } });
    writeWhere(hasRules)(`${divided}:where(${ruled})`, {
      vars: { '--sh-lines-drawn': '0' },
      rowRule: `${line} var(--sh-row-rule) ${color}`,
      columnRule: `${line} var(--sh-column-rule) ${color}`,
    } as GlobalStyleRule);
    writeUnlessRuled(`${divided}>*`, { vars: { '--sh-line-drawn': '1' } });
  };
  return [
    defineChoice,
    ...directionSections(needs, (parent, direction, condition) =>
      scopedStyle(set, condition, `${divided}:where(${parent})`, { vars: directed(direction.startsWith('row')) }),
    ),
    () => defineDrawing(writeWhere(`not ${hasRules}`)),
    () => defineDrawing(writeUnlessRuled),
  ];
}
