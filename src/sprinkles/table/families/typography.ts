import { variable } from '../../../tokens/names.js';
import type { Tokens } from '../../../tokens/scales.js';
import type { Declarations, Property } from '../property.js';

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
  textDecoration: { when: 'breakpoint', keywords: ['none', 'underline', 'line-through'] },
  textTransform: { when: 'breakpoint', inherited: true, keywords: ['none', 'uppercase', 'lowercase', 'capitalize'] },
  whiteSpace: { when: 'breakpoint', inherited: true, keywords: ['normal', 'nowrap', 'pre', 'pre-wrap', 'pre-line'] },
  textWrap: { when: 'breakpoint', inherited: true, keywords: ['wrap', 'balance', 'pretty'] },
  overflowWrap: { when: 'breakpoint', inherited: true, keywords: ['normal', 'break-word', 'anywhere'] },
  verticalAlign: { when: 'none', keywords: ['baseline', 'top', 'middle', 'bottom'] },
  borderCollapse: { when: 'none', inherited: true, keywords: ['collapse', 'separate'] },
  listStyleType: { when: 'none', inherited: true, keywords: ['none', 'disc', 'decimal'] },
} as const satisfies Record<string, Property>;
