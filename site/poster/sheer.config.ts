// A second design for the dashboard. No JSX differs: it is tokens, and the looks of the built-in components.
import { defineConfig, type ConfigStyles } from 'sheer-ui/config';

const offset = (pixels: number): string => `${pixels}px ${pixels}px 0 {color.shade}`;

const label: ConfigStyles = {
  fontFamily: 'mono',
  fontSize: 'xsmall',
  fontWeight: 'bold',
  letterSpacing: 'wide',
  textTransform: 'uppercase',
};

const framed: ConfigStyles = { borderWidth: 'thick', borderColor: 'ink' };

const key: ConfigStyles = {
  ...framed,
  boxShadow: { base: 'small', active: 'none' },
  translate: { active: '[3px 3px]' },
};

export default defineConfig({
  tokens: {
    color: {
      ink: { light: '#17130c', dark: '#f3ead3' },
      shade: { light: '#17130c', dark: '#ff7a45' },
      marker: '#ffd43b',
      onMarker: '#17130c',
      text: '{color.ink}',
      textMuted: { light: '#574d3a', dark: '#c2b79c' },
      canvas: { light: '#fbe9b7', dark: '#14110b' },
      surface: { light: '#fffcf2', dark: '#211d14' },
      surfaceMuted: { light: '#f3e8c8', dark: '#352f21' },
      border: { light: '#17130c', dark: '#8f8467' },
      accent: { light: '#b3300a', dark: '#ff9466' },
      onAccent: { light: '#fffcf2', dark: '#17130c' },
      focus: { light: '#1447e6', dark: '#8ab4ff' },
    },
    radius: { small: 0, medium: 0, large: 0, full: 0 },
    shadow: { small: offset(3), medium: offset(6), large: offset(6) },
    fontFamily: {
      body: ['Space Grotesk Variable', 'system-ui', 'sans-serif'],
      mono: ['JetBrains Mono Variable', 'ui-monospace', 'monospace'],
    },
  },
  conditions: { mirrored: '[dir=rtl] &' },
  components: {
    Heading: { base: { fontWeight: 'bold', textTransform: 'uppercase' } },
    Card: { base: framed },
    Input: { base: { ...framed, fontFamily: 'mono' } },
    InputGroup: { base: framed },
    SelectButton: { base: framed },
    SelectPopover: { base: framed },
    Toast: { base: framed },
    Badge: { base: { ...label, borderColor: 'currentColor' } },
    Button: {
      base: label,
      variants: {
        variant: {
          solid: { ...key, color: 'onMarker', background: { base: 'marker', hover: 'marker/80', active: 'marker' } },
          outline: key,
        },
      },
    },
    Menu: { base: { ...framed, padding: 'none' } },
    MenuItem: {
      base: { paddingInline: 'smallPlus', background: { highlighted: 'marker' }, color: { highlighted: 'onMarker' } },
    },
    MenuGroupLabel: { base: { ...label, paddingInline: 'smallPlus' } },
    MenuSeparator: { base: { marginBlock: 'none', borderTopWidth: 'thick', borderColor: 'ink' } },
    TabList: { base: { borderBottomWidth: 'thick', borderColor: 'ink' } },
    Tab: {
      base: {
        ...label,
        minHeight: '32',
        color: { selected: 'surface' },
        background: { selected: 'ink' },
        display: { before: 'none' },
      },
    },
    FocusRing: { base: { outlineStyle: 'dashed' } },
  },
});
