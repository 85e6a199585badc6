// The dashboard's own components. They name tokens and built-in components, so the config decides how they look.
import { Badge, Card, Heading, styled, Text } from 'sheer-ui';

export const Panel = styled(Card, { base: { as: 'section' } });

export const Caption = styled(Text, {
  base: { color: 'textMuted' },
  defaultVariants: { size: 'xsmall' },
});

export const Amount = styled(Heading, {
  base: { as: 'p', fontVariantNumeric: 'tabular-nums', textTransform: 'none', whiteSpace: 'nowrap' },
  variants: { emphasis: { low: { size: 'mediumPlus' }, high: { size: 'xlarge' } } },
});

export const StatusBadge = styled(Badge, {
  base: { width: '96', justifyContent: 'center', paddingInline: 'none' },
  variants: { status: { Ready: { tone: 'positive' }, Building: { tone: 'caution' }, Failed: { tone: 'critical' } } },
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
