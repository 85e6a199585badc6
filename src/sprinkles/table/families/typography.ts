import { variable } from '../../../tokens/names.js';
import type { Tokens } from '../../../tokens/scales.js';
import type { Declarations, Property } from '../property.js';
import { color } from './colors.js';

function withLineHeight(fontSize: string, name: string | undefined, tokens: Tokens): Declarations {
  const paired = name !== undefined && Object.hasOwn(tokens.lineHeight, name);
  return paired ? { fontSize, lineHeight: variable('lineHeight', name) } : { fontSize };
}

function withLetterSpacing(font: string, name: string | undefined, tokens: Tokens): Declarations {
  if (name === undefined) return { font };
  // The prefixed name is there if a letter spacing token already had the font's own.
  const own = Object.hasOwn(tokens.letterSpacing, `font.${name}`) ? `font.${name}` : name;
  return { font, letterSpacing: variable('letterSpacing', own) };
}

export const typography = {
  /** A project's composite typography token: family, size, weight, line height and letter spacing. */
  font: {
    when: 'breakpoint',
    inherited: true,
    scale: 'font',
    css: withLetterSpacing,
    longhands: ['fontFamily', 'fontSize', 'fontWeight', 'lineHeight', 'letterSpacing'],
  },
  fontFamily: { when: 'breakpoint', scale: 'fontFamily' },
  /** Sets the token's line height too. @example fontSize={{ base: 'small', tablet: 'medium' }} */
  fontSize: { when: 'breakpoint', scale: 'fontSize', css: withLineHeight },
  fontWeight: { when: 'breakpoint', scale: 'fontWeight' },
  lineHeight: { when: 'breakpoint', scale: 'lineHeight', keywords: [1] },
  letterSpacing: { when: 'breakpoint', scale: 'letterSpacing' },
  fontStyle: { when: 'breakpoint', inherited: true, keywords: ['normal', 'italic'] },
  fontVariantNumeric: { when: 'breakpoint', inherited: true, keywords: ['normal', 'tabular-nums'] },
  textAlign: { when: 'container', inherited: true, keywords: ['start', 'center', 'end', 'left', 'right'] },
  /** @example textDecoration={{ base: 'none', hover: 'underline' }} */
  textDecoration: {
    when: 'breakpointOrState',
    keywords: ['none', 'underline', 'line-through'],
    longhands: ['textDecorationLine', 'textDecorationStyle', 'textDecorationColor'],
  },
  textDecorationStyle: { when: 'none', shared: true, keywords: ['solid', 'dotted', 'dashed', 'wavy', 'double'] },
  textDecorationColor: { ...color, when: 'none', shared: true },
  textUnderlineOffset: { when: 'none', shared: true, inherited: true, scale: 'space', keywords: ['auto'] },
  /** It needs `overflow` and `whiteSpace` too. Text's `truncate` does all of that. */
  textOverflow: { when: 'none', shared: true, keywords: ['clip', 'ellipsis'] },
  wordBreak: {
    when: 'none',
    shared: true,
    inherited: true,
    keywords: ['normal', 'break-all', 'break-word', 'keep-all'],
  },
  textTransform: { when: 'breakpoint', inherited: true, keywords: ['none', 'uppercase', 'lowercase', 'capitalize'] },
  whiteSpace: { when: 'breakpoint', inherited: true, keywords: ['normal', 'nowrap', 'pre', 'pre-wrap', 'pre-line'] },
  textWrap: { when: 'breakpoint', inherited: true, keywords: ['wrap', 'balance', 'pretty'] },
  overflowWrap: { when: 'breakpoint', inherited: true, keywords: ['normal', 'break-word', 'anywhere'] },
  verticalAlign: { when: 'none', keywords: ['baseline', 'top', 'middle', 'bottom'] },
  borderCollapse: { when: 'none', inherited: true, keywords: ['collapse', 'separate'] },
  listStyleType: { when: 'none', inherited: true, keywords: ['none', 'disc', 'decimal'] },
  listStylePosition: { when: 'none', shared: true, inherited: true, keywords: ['inside', 'outside'] },
} as const satisfies Record<string, Property>;
