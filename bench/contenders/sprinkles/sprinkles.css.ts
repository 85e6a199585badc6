// Seventy properties, as a design system would define them.
import { style } from '@vanilla-extract/css';
import { createSprinkles, defineProperties } from '@vanilla-extract/sprinkles';

const space = {
  none: 0,
  xxsmall: 2,
  xsmall: 4,
  small: 8,
  medium: 16,
  large: 24,
  xlarge: 32,
  xxlarge: 48,
  xxxlarge: 64,
};
const size = { auto: 'auto', full: '100%', small: 256, medium: 384, large: 512 };
const color = {
  text: '#1a1c23',
  textMuted: '#595e6d',
  surface: '#fff',
  surfaceMuted: '#f0f1f5',
  border: '#dfe1e8',
  accent: '#4349d2',
  accentSubtle: '#e8e9fa',
  positive: '#0f6e45',
  caution: '#8c5000',
  critical: '#b61f33',
};
const align = ['start', 'center', 'end', 'stretch'] as const;

function each<Name extends string, Values>(values: Values, ...names: Name[]): Record<Name, Values> {
  return Object.fromEntries(names.map((name) => [name, values])) as Record<Name, Values>;
}

export const reset = style({ margin: 0, boxSizing: 'border-box' });

const responsive = defineProperties({
  conditions: {
    base: {},
    tablet: { '@media': '(min-width: 48em)' },
    desktop: { '@media': '(min-width: 64em)' },
    wide: { '@media': '(min-width: 80em)' },
  },
  defaultCondition: 'base',
  properties: {
    ...each(
      space,
      'paddingTop',
      'paddingRight',
      'paddingBottom',
      'paddingLeft',
      'marginTop',
      'marginRight',
      'marginBottom',
      'marginLeft',
      'gap',
      'rowGap',
      'columnGap',
    ),
    ...each(size, 'width', 'minWidth', 'maxWidth', 'height', 'minHeight', 'maxHeight', 'flexBasis'),
    ...each(align, 'alignItems', 'alignSelf', 'alignContent', 'justifyContent', 'justifyItems', 'justifySelf'),
    ...each([0, 1], 'flexGrow', 'flexShrink', 'order'),
    display: ['none', 'block', 'inline', 'flex', 'inline-flex', 'grid'],
    flexDirection: ['row', 'column'],
    flexWrap: ['wrap', 'nowrap'],
    position: ['static', 'relative', 'absolute', 'fixed', 'sticky'],
    textAlign: ['start', 'center', 'end'],
    fontSize: { xsmall: 12, small: 14, medium: 16, large: 20, xlarge: 24 },
  },
  shorthands: {
    padding: ['paddingTop', 'paddingRight', 'paddingBottom', 'paddingLeft'],
    paddingX: ['paddingLeft', 'paddingRight'],
    paddingY: ['paddingTop', 'paddingBottom'],
    margin: ['marginTop', 'marginRight', 'marginBottom', 'marginLeft'],
    marginX: ['marginLeft', 'marginRight'],
    marginY: ['marginTop', 'marginBottom'],
  },
});

const stateful = defineProperties({
  conditions: { base: {}, hover: { selector: '&:hover' }, focus: { selector: '&:focus-visible' } },
  defaultCondition: 'base',
  properties: {
    ...each(color, 'color', 'background', 'borderColor'),
    opacity: [0, 0.5, 1],
    boxShadow: { none: 'none', small: '0 1px 2px #0002' },
  },
});

const fixed = defineProperties({
  properties: {
    ...each([0, 'auto'], 'top', 'right', 'bottom', 'left', 'zIndex'),
    ...each(['visible', 'hidden', 'auto'] as const, 'overflow', 'overflowX', 'overflowY'),
    ...each(
      { none: 0, thin: 1 },
      'borderWidth',
      'borderTopWidth',
      'borderRightWidth',
      'borderBottomWidth',
      'borderLeftWidth',
    ),
    ...each(['none', 'auto'] as const, 'pointerEvents', 'userSelect'),
    borderStyle: ['solid', 'dashed'],
    borderRadius: { small: 4, large: 12, full: 9999 },
    fontFamily: { body: 'Inter, system-ui, sans-serif' },
    fontWeight: { regular: 400, medium: 500, semibold: 600 },
    lineHeight: { tight: 1.25, normal: 1.5 },
    letterSpacing: ['normal'],
    textDecoration: ['none', 'underline'],
    whiteSpace: ['normal', 'nowrap'],
    cursor: ['default', 'pointer'],
    visibility: ['visible', 'hidden'],
    aspectRatio: ['1/1', '16/9'],
  },
});

export const sprinkles = createSprinkles(responsive, stateful, fixed);
