import { createRef, forwardRef, type ComponentProps, type CSSProperties, type ReactNode } from 'react';
import {
  Button,
  createPropsFunction,
  Flex,
  Heading,
  Stack,
  styled,
  Text,
  type FlexProps,
  type StyledProps,
  type StyledStyle,
  type Tag,
} from 'sheer-ui';
import { MenuItem, type MenuItemProps } from 'sheer-ui/menu';

declare const RouterLink: (props: {
  to: string;
  className?: string;
  style?: CSSProperties;
  children?: ReactNode;
}) => ReactNode;
declare const flag: boolean;

export const Chip = styled('span', {
  base: { display: 'inline-flex', paddingInline: 'small', borderRadius: 'full', transition: 'colors' },
  variants: {
    status: { paid: { background: 'positiveSubtle' }, late: { background: { hover: 'criticalSubtle' } } },
    size: { small: { fontSize: 'xsmall' }, large: { fontSize: 'medium', width: '[37ch]' } },
    muted: { true: { opacity: 'muted' } },
    depth: { 1: { boxShadow: 'small' }, 2: { boxShadow: 'medium' } },
  },
  compoundVariants: [
    { variants: { status: 'late', size: 'large' }, style: { fontWeight: 'bold' } },
    { variants: { status: ['late', 'paid'], muted: true }, style: { fontWeight: 'bold' } },
  ],
  defaultVariants: { size: 'small' },
});

export const Action = styled(Button, {
  base: { borderRadius: 'full', type: 'submit' },
  variants: { variant: { danger: { variant: 'solid', tone: 'critical' } } },
  compoundVariants: [{ variants: { variant: 'ghost', tone: 'critical' }, style: { fontWeight: 'bold' } }],
  defaultVariants: { size: 'large' },
});

export const Nav = styled(Stack, { base: { as: 'a', spacing: ['small', 'large'], direction: 'row' } });
export const Item = styled(MenuItem, {
  base: { hideOnClick: false },
  variants: { danger: { true: { color: 'critical' } } },
});
export const Away = styled(RouterLink, { variants: { quiet: { true: { color: 'textMuted' } } } });
export const Pill = styled(Chip, { base: { size: 'large' }, variants: { status: { void: { muted: true } } } });
export const Lead = styled(Text, { variants: { size: { hero: { fontSize: 'xxlarge' } }, color: { brand: {} } } });
export const Title = styled(Heading, { variants: { page: { true: { level: 1 } } } });
export const Row = styled(MenuItem, { base: { as: Stack, spacing: 'small' } });
export const Plain = styled('ul');
export const chipProps = createPropsFunction(Chip);

const shared: StyledStyle<'div'> = { padding: 'small' };
const constant = { base: { padding: 'small' }, variants: { wide: { true: { width: 'full' } } } } as const;
export const reused = [styled('div', { base: shared }), styled('div', constant)] as const;
const Reused = reused[1];

export const uses = [
  <Chip status="paid" size={{ base: 'small', tablet: 'large' }} depth={2} muted={flag} padding="large" />,
  <Chip status={flag ? 'paid' : undefined} muted={{ base: true, tablet: false }} />,
  <Chip as="a" href="/" ref={createRef<HTMLAnchorElement>()} />,
  <Chip as={RouterLink} to="/" status="late" />,
  <Chip asChild>
    <a href="/">Paid</a>
  </Chip>,
  <Stack as={Chip} status="paid" />,
  <Action variant="danger" loading onClick={(event) => event.currentTarget.form} />,
  <Action variant="ghost" />,
  <Nav href="/" spacing="small" />,
  <Item danger hideOnClick as="a" href="/" />,
  <Away to="/" quiet />,
  <Pill status="void" depth={1} />,
  <Pill status={{ base: 'paid', tablet: 'void' }} />,
  <Lead size="hero" color="brand" />,
  <Lead size={{ base: 'small', tablet: 'hero' }} color={{ hover: 'accent' }} truncate />,
  <Title page level={3} />,
  <Row spacing="large" hideOnClick />,
  <Plain padding="small" />,
  <Reused wide />,
  <p {...chipProps({ status: 'paid', padding: 'small' })} />,
];

export const mistakes = [
  // @ts-expect-error a value that the variant lacks
  <Chip status="due" />,
  // @ts-expect-error the same at a breakpoint
  <Chip size={{ tablet: 'huge' }} />,
  // @ts-expect-error a variant takes no state
  <Chip size={{ hover: 'large' }} />,
  // @ts-expect-error an attribute of another tag
  <Chip href="/" />,
  // @ts-expect-error a value that neither has
  <Action variant="link" />,
  // @ts-expect-error the base needs `to`
  <Away />,
  // @ts-expect-error a wrong token
  styled('span', { base: { padding: 'huge' } }),
  // @ts-expect-error a wrong token in a variant
  styled('span', { variants: { size: { small: { padding: 'huge' } } } }),
  // @ts-expect-error no such prop
  styled('span', { variants: { size: { small: { padding: 'small', spacing: 'small' } } } }),
  // @ts-expect-error no such prop in the base
  styled('span', { base: { padding: 'small', paddin: 'small' } }),
  // @ts-expect-error no such default
  styled('span', { variants: { size: { small: {} } }, defaultVariants: { size: 'large' } }),
  // @ts-expect-error no such variant
  styled('span', { variants: { size: { small: {} } }, compoundVariants: [{ variants: { tone: 'a' }, style: {} }] }),
  // @ts-expect-error a wrong value of the base's own prop
  styled(Button, { base: { tone: 'danger' } }),
];

// Wrappers.

const Status = (props: ComponentProps<typeof Chip>) => <Chip {...props} />;
const Forwarded = forwardRef<HTMLSpanElement, StyledProps<typeof Chip>>((props, ref) => <Chip {...props} ref={ref} />);
const Generic = <As extends Tag = 'span'>(props: StyledProps<typeof Chip, As>) => <Chip status="paid" {...props} />;
const Line = <As extends Tag = 'button'>(props: FlexProps<As>) => <Flex as="button" {...props} />;
const Linked = <As extends Tag = typeof RouterLink>(props: FlexProps<As>) => <Flex as={RouterLink} {...props} />;
const Spaced = <As extends Tag = 'nav'>({ gap = 'small', ...props }: FlexProps<As>) => (
  <Flex as="nav" gap={gap} {...props} />
);
const Entry = <As extends Tag = 'div'>(props: MenuItemProps<As>) => <MenuItem unstyled padding="small" {...props} />;

export const wrappers = [
  <Entry as="a" href="/" hideOnClick={false} />,
  <Button unstyled />,
  // @ts-expect-error a layout has no behaviour to keep
  <Stack unstyled />,
  <Linked to="/" />,
  <Spaced as="a" href="/" />,
  <Status status="paid" />,
  <Forwarded size="large" />,
  <Generic as="a" href="/" />,
  <Line type="submit" />,
  <Line as="a" href="/" />,
  // @ts-expect-error an attribute of another tag
  <Line href="/" />,
];
