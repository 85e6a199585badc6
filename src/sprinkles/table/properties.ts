import { variable } from '../../tokens/names.js';
import type { Tokens } from '../../tokens/scales.js';
import type { Declarations, Property } from './property.js';

type Css = NonNullable<Property['css']>;
type Count = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;

function counted(css: (count: number) => string): Record<Count, string> {
  const entries = Array.from({ length: 12 }, (_, index) => [index + 1, css(index + 1)]);
  return Object.fromEntries(entries) as Record<Count, string>;
}

function solid(side: string): Css {
  return (value) => ({ [`border${side}Width`]: value, [`border${side}Style`]: 'solid' });
}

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

const space = { when: 'container', scale: 'space' } as const;
const margin = { when: 'breakpoint', scale: 'space', keywords: ['auto'] } as const;
const inset = { when: 'breakpoint', scale: 'space', keywords: [0, 'auto'] } as const;
const size = { when: 'breakpoint', scale: 'size' } as const;
const color = { when: 'state', scale: 'color', keywords: ['transparent', 'currentColor'] } as const;
const borderWidth = {
  when: 'breakpoint',
  scale: 'borderWidth',
  implies: { borderColor: variable('color', 'border') },
} as const;
const overflow = { when: 'breakpoint', keywords: ['visible', 'hidden', 'clip', 'auto', 'scroll'] } as const;
const alignItem = { when: 'container', keywords: ['start', 'center', 'end', 'stretch', 'baseline'] } as const;
const alignAll = {
  when: 'container',
  keywords: ['start', 'center', 'end', 'stretch', 'space-between', 'space-around', 'space-evenly'],
} as const;

const widths = { full: '100%', screen: '100vw' } as const;
const heights = { full: '100%', screen: '100dvh' } as const;
const tracks = counted((count) => `repeat(${count},minmax(0,1fr))`);
const spans = { ...counted((count) => `span ${count}`), full: '1/-1' };

/**
 * The style props. This table makes the CSS, the run time's index, the types and the reference.
 * Its order is the order of the stylesheet, so a shorthand stands before its longhands.
 */
export const properties = {
  /** @example display={{ base: 'none', tablet: 'flex' }} */
  display: {
    when: 'container',
    keywords: ['none', 'block', 'inline', 'inline-block', 'flex', 'inline-flex', 'grid', 'inline-grid', 'contents'],
  },
  /** Makes the element a container for the `@small`, `@medium` and `@large` of its descendants. */
  containerType: { when: 'breakpoint', keywords: ['normal', 'inline-size', 'size'] },
  visibility: { when: 'breakpoint', keywords: ['visible', 'hidden'] },

  /** @example padding={{ base: 'small', desktop: 'large' }} */
  padding: { ...space, sides: 'padding trbl' },
  /** Padding above and below. */
  paddingBlock: { ...space, sides: 'padding tb' },
  /** Padding on the left and right. */
  paddingInline: { ...space, sides: 'padding lr' },
  paddingTop: { ...space, sides: 'padding t' },
  paddingRight: { ...space, sides: 'padding r' },
  paddingBottom: { ...space, sides: 'padding b' },
  paddingLeft: { ...space, sides: 'padding l' },
  /** Padding on the side where a line of text starts. */
  paddingInlineStart: { ...space, sides: 'padding L' },
  /** Padding on the side where a line of text ends. */
  paddingInlineEnd: { ...space, sides: 'padding R' },

  /** On a child of a Stack, a margin replaces the gap on its side. @example margin="auto" */
  margin: { ...margin, sides: 'margin trbl' },
  /** Margin above and below. */
  marginBlock: { ...margin, sides: 'margin tb' },
  /** Margin on the left and right. @example marginInline="auto" */
  marginInline: { ...margin, sides: 'margin lr' },
  marginTop: { ...margin, sides: 'margin t' },
  marginRight: { ...margin, sides: 'margin r' },
  marginBottom: { ...margin, sides: 'margin b' },
  marginLeft: { ...margin, sides: 'margin l' },
  /** Margin on the side where a line of text starts. @example marginInlineStart="auto" */
  marginInlineStart: { ...margin, sides: 'margin L' },
  /** Margin on the side where a line of text ends. */
  marginInlineEnd: { ...margin, sides: 'margin R' },

  /** @example gap={{ base: 'small', '@medium': 'large' }} */
  gap: { ...space, sides: 'gap yx' },
  rowGap: { ...space, sides: 'gap y' },
  columnGap: { ...space, sides: 'gap x' },

  flexDirection: { when: 'container', keywords: ['row', 'column', 'row-reverse', 'column-reverse'] },
  flexWrap: { when: 'container', keywords: ['nowrap', 'wrap', 'wrap-reverse'] },
  alignItems: alignItem,
  alignSelf: alignItem,
  alignContent: alignAll,
  justifyItems: alignItem,
  justifySelf: alignItem,
  justifyContent: alignAll,
  /** @example flex={1} */
  flex: { when: 'breakpoint', keywords: [1, 'auto', 'none'], sides: 'flex gsb' },
  flexGrow: { when: 'breakpoint', keywords: [0, 1], carried: { auto: '1', none: '0' }, sides: 'flex g' },
  /** @example flexShrink={0} */
  flexShrink: { when: 'breakpoint', keywords: [0, 1], carried: { auto: '1', none: '0' }, sides: 'flex s' },
  flexBasis: {
    ...size,
    keywords: [0, 'auto'],
    named: { full: '100%' },
    carried: { 1: '0%', none: 'auto' },
    sides: 'flex b',
  },
  order: { when: 'breakpoint', keywords: [-1, 0, 1, 2, 3] },

  /** A count of equal columns, or a template. @example gridTemplateColumns="[12rem 1fr]" */
  gridTemplateColumns: { when: 'container', keywords: ['none', 'subgrid'], named: tracks },
  /** A count of equal rows, or a template. @example gridTemplateRows="[auto 1fr]" */
  gridTemplateRows: { when: 'breakpoint', keywords: ['none', 'subgrid'], named: tracks },
  /** @example gridTemplateAreas="['nav main' 'nav footer']" */
  gridTemplateAreas: { when: 'container', keywords: ['none'] },
  gridAutoFlow: { when: 'breakpoint', keywords: ['row', 'column', 'dense'] },
  gridAutoColumns: { when: 'breakpoint', keywords: ['auto'], named: { equal: 'minmax(0,1fr)' } },
  gridAutoRows: { when: 'breakpoint', keywords: ['auto'], named: { equal: 'minmax(0,1fr)' } },
  /** @example gridArea="[main]" */
  gridArea: { when: 'breakpoint', keywords: ['auto'], sides: 'grid yx' },
  /** How many columns to span, or a placement. @example gridColumn="[2 / 4]" */
  gridColumn: { when: 'breakpoint', keywords: ['auto'], named: spans, sides: 'grid x' },
  /** How many rows to span, or a placement. @example gridRow={2} */
  gridRow: { when: 'breakpoint', keywords: ['auto'], named: spans, sides: 'grid y' },

  /** A number is the HTML attribute, and is passed on. @example width="full" */
  width: { ...size, keywords: ['auto', 'fit-content', 'min-content', 'max-content'], named: widths },
  minWidth: { ...size, keywords: [0, 'auto', 'min-content', 'max-content'], named: widths },
  /** @example maxWidth="[37ch]" */
  maxWidth: { ...size, keywords: ['none', 'fit-content'], named: widths },
  /** A number is the HTML attribute, and is passed on. @example height="screen" */
  height: { ...size, keywords: ['auto', 'fit-content'], named: heights },
  minHeight: { ...size, keywords: [0, 'auto'], named: heights },
  maxHeight: { ...size, keywords: ['none'], named: heights },
  /** @example aspectRatio="16/9" */
  aspectRatio: { when: 'breakpoint', keywords: ['auto', '1/1', '4/3', '3/2', '16/9'] },
  objectFit: { when: 'none', keywords: ['contain', 'cover', 'fill', 'none'] },

  position: { when: 'breakpoint', keywords: ['static', 'relative', 'absolute', 'fixed', 'sticky'] },
  /** @example inset={0} */
  inset: { ...inset, sides: 'inset trbl' },
  top: { ...inset, sides: 'inset t' },
  right: { ...inset, sides: 'inset r' },
  bottom: { ...inset, sides: 'inset b' },
  left: { ...inset, sides: 'inset l' },
  insetInlineStart: { ...inset, sides: 'inset L' },
  insetInlineEnd: { ...inset, sides: 'inset R' },
  zIndex: { when: 'breakpoint', scale: 'zIndex', keywords: ['auto'] },
  overflow: { ...overflow, sides: 'overflow xy' },
  overflowX: { ...overflow, sides: 'overflow x' },
  overflowY: { ...overflow, sides: 'overflow y' },

  /** @example color={{ base: 'textMuted', hover: 'text' }} */
  color,
  /** A colour token, or in brackets any CSS background. @example background="surfaceMuted" */
  background: color,
  /** Draws a solid border in the `border` colour. @example borderWidth="thin" */
  borderWidth: { ...borderWidth, css: solid(''), sides: 'width trbl' },
  borderTopWidth: { ...borderWidth, css: solid('Top'), sides: 'width t' },
  borderRightWidth: { ...borderWidth, css: solid('Right'), sides: 'width r' },
  borderBottomWidth: { ...borderWidth, css: solid('Bottom'), sides: 'width b' },
  borderLeftWidth: { ...borderWidth, css: solid('Left'), sides: 'width l' },
  borderInlineStartWidth: { ...borderWidth, css: solid('InlineStart'), sides: 'width L' },
  borderInlineEndWidth: { ...borderWidth, css: solid('InlineEnd'), sides: 'width R' },
  /** It draws nothing without a width. */
  borderStyle: { when: 'none', keywords: ['none', 'solid', 'dashed', 'dotted'], implies: { borderWidth: 0 } },
  borderColor: { ...color, sides: 'border trbl' },
  borderTopColor: { ...color, sides: 'border t' },
  borderRightColor: { ...color, sides: 'border r' },
  borderBottomColor: { ...color, sides: 'border b' },
  borderLeftColor: { ...color, sides: 'border l' },
  /** @example borderRadius="medium" */
  borderRadius: { when: 'breakpoint', scale: 'radius' },
  /** @example boxShadow={{ base: 'small', hover: 'medium' }} */
  boxShadow: { when: 'state', scale: 'shadow' },
  opacity: { when: 'state', scale: 'opacity', keywords: [0, 1] },

  /** A project's composite typography token: family, size, weight, line height and letter spacing. */
  font: { when: 'breakpoint', scale: 'font', css: withLetterSpacing, sides: 'font fswhl' },
  fontFamily: { when: 'breakpoint', scale: 'fontFamily', sides: 'font f' },
  /** Sets the token's line height too. @example fontSize={{ base: 'small', tablet: 'medium' }} */
  fontSize: { when: 'breakpoint', scale: 'fontSize', css: withLineHeight, sides: 'font s' },
  fontWeight: { when: 'breakpoint', scale: 'fontWeight', sides: 'font w' },
  lineHeight: { when: 'breakpoint', scale: 'lineHeight', keywords: [1], sides: 'font h' },
  letterSpacing: { when: 'breakpoint', scale: 'letterSpacing', sides: 'font l' },
  fontStyle: { when: 'breakpoint', keywords: ['normal', 'italic'] },
  fontVariantNumeric: { when: 'breakpoint', keywords: ['normal', 'tabular-nums'] },
  textAlign: { when: 'container', keywords: ['start', 'center', 'end', 'left', 'right'] },
  textDecoration: { when: 'breakpoint', keywords: ['none', 'underline', 'line-through'] },
  textTransform: { when: 'breakpoint', keywords: ['none', 'uppercase', 'lowercase', 'capitalize'] },
  whiteSpace: { when: 'breakpoint', keywords: ['normal', 'nowrap', 'pre', 'pre-wrap', 'pre-line'] },
  textWrap: { when: 'breakpoint', keywords: ['wrap', 'balance', 'pretty'] },
  overflowWrap: { when: 'breakpoint', keywords: ['normal', 'break-word', 'anywhere'] },
  verticalAlign: { when: 'none', keywords: ['baseline', 'top', 'middle', 'bottom'] },
  borderCollapse: { when: 'none', keywords: ['collapse', 'separate'] },
  listStyleType: { when: 'none', keywords: ['none', 'disc', 'decimal'] },

  cursor: { when: 'none', keywords: ['auto', 'default', 'pointer', 'text', 'move', 'grab', 'wait', 'not-allowed'] },
  pointerEvents: { when: 'none', keywords: ['auto', 'none'] },
  userSelect: { when: 'none', keywords: ['auto', 'none', 'text', 'all'] },
} as const satisfies Record<string, Property>;
