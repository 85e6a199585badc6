// The dashboard's own components. They name tokens and built-in components, so the config decides how they look.
import { Badge, Button, Card, Flex, Heading, styled, Text } from 'sheer-ui';

export const Panel = styled(Card, { base: { as: 'section', boxShadow: 'small', scrollMarginTop: 'medium' } });

export const Caption = styled(Text, {
  base: { color: 'textMuted' },
  defaultVariants: { size: 'xsmall' },
});

export const Amount = styled(Heading, {
  base: { as: 'p', fontVariantNumeric: 'tabular-nums', textTransform: 'none', whiteSpace: 'nowrap' },
  variants: { emphasis: { low: { size: 'mediumPlus' }, high: { size: 'xlarge' } } },
});

export const NavLink = styled('a', {
  base: {
    display: 'flex',
    alignItems: 'center',
    gap: 'small',
    flexShrink: 0,
    paddingBlock: 'xsmallPlus',
    paddingInline: { base: 'small', tablet: 'smallPlus' },
    borderRadius: 'medium',
    fontSize: 'small',
    fontWeight: 'medium',
    textDecoration: 'none',
    color: { base: 'textMuted', hover: 'text', selected: 'accentText' },
    background: { hover: 'surfaceMuted', selected: 'accentSubtle' },
    outline: { focus: 'ring' },
    outlineOffset: '-xxsmall',
    transition: 'colors',
  },
});

export const RowAction = styled(Button, {
  base: { size: 'small', variant: 'ghost', tone: 'neutral' },
  variants: { destructive: { true: { tone: 'critical' } } },
});

export const StatusBadge = styled(Badge, {
  base: { width: '96', justifyContent: 'center', paddingInline: 'none' },
  variants: { status: { Ready: { tone: 'positive' }, Building: { tone: 'caution' }, Failed: { tone: 'critical' } } },
});

export const Avatar = styled(Flex, {
  base: {
    as: 'li',
    align: 'center',
    justify: 'center',
    width: '32',
    height: '32',
    marginInlineStart: '-xxsmall',
    borderRadius: 'full',
    borderWidth: 'thick',
    borderColor: 'surface',
  },
  variants: {
    team: {
      Web: { color: 'accentText', background: 'accentSubtle' },
      API: { color: 'positiveText', background: 'positiveSubtle' },
      Design: { color: 'criticalText', background: 'criticalSubtle' },
      Data: { color: 'cautionText', background: 'cautionSubtle' },
    },
  },
});

/** One day in a bar chart. */
export const Bar = styled('div', {
  base: {
    flex: 1,
    borderTopLeftRadius: 'small',
    borderTopRightRadius: 'small',
    background: 'accent',
    opacity: { base: 'faint', groupHover: 'muted' },
    transition: 'opacity',
  },
  variants: {
    quarters: { 1: { height: '1/4' }, 2: { height: '1/2' }, 3: { height: '3/4' }, 4: { height: 'full' } },
    latest: { true: { opacity: 1 } },
  },
});

/** A meter's track or fill, or a stand-in for text that is loading. */
export const Line = styled('div', {
  base: { borderRadius: 'full' },
  variants: {
    tone: {
      muted: { background: 'surfaceMuted' },
      normal: { background: 'accent' },
      high: { background: 'caution' },
    },
  },
  defaultVariants: { tone: 'muted' },
});
