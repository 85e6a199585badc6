// The ways in which teams type components of their own.
import {
  Component,
  createElement,
  createRef,
  forwardRef,
  lazy,
  memo,
  type ButtonHTMLAttributes,
  type ComponentProps,
  type ComponentPropsWithoutRef,
  type ComponentPropsWithRef,
  type ComponentRef,
  type ComponentType,
  type ElementType,
  type FC,
  type HTMLAttributes,
  type PropsWithChildren,
  type ReactNode,
} from 'react';
import {
  Box,
  Button,
  Card,
  cardProps,
  createComponent,
  Flex,
  Heading,
  Slot,
  Stack,
  Text,
  type AllStyleProps,
  type BoxProps,
  type ButtonOptions,
  type ButtonProps,
  type CardProps,
  type FlexProps,
  type HeadingProps,
  type SheerProps,
  type SlotProps,
  type StyleProps,
  type Tag,
} from 'sheer-ui';
import { Dialog } from 'sheer-ui/dialog';
import { MenuItem, type MenuItemOptions } from 'sheer-ui/menu';
import { expectTypeOf } from 'vitest';

const RouterLink = (props: { to: string; className?: string; children?: ReactNode }) => <a href={props.to} />;
const anchor = createRef<HTMLAnchorElement>();

// An interface extends the props.

interface SaveProps extends ButtonProps {
  busy?: boolean;
}
interface SearchProps extends Omit<BoxProps<'input'>, 'type' | 'onChange'> {
  onChange?: (text: string) => void;
}
interface NavLinkProps extends ButtonProps<typeof RouterLink> {
  current?: boolean;
}
interface ActionProps extends SheerProps<'div', MenuItemOptions> {
  shortcut?: string;
}
interface SheetProps extends ComponentProps<typeof Dialog> {
  side?: 'start' | 'end';
}
interface LabelledProps extends CardProps {
  title: string;
  children: ReactNode;
}

const Save = ({ busy, ...props }: SaveProps) => <Button loading={busy} {...props} />;
const Search = ({ onChange, ...props }: SearchProps) => (
  <Box as="input" {...props} onChange={(event) => onChange?.(event.currentTarget.value)} />
);
const NavLink = ({ current: _, ...props }: NavLinkProps) => <Button as={RouterLink} {...props} />;
const Action = ({ shortcut, ...props }: ActionProps) => <MenuItem aria-keyshortcuts={shortcut} {...props} />;
const Sheet = ({ side, ...props }: SheetProps) => <Dialog data-side={side} {...props} />;
const Labelled = ({ title, children, ...props }: LabelledProps) => (
  <Card {...props}>
    {title} {children}
  </Card>
);

export const extended = [
  <Save busy tone="critical" padding="small" transition="colors" type="submit" />,
  <Save onClick={(event) => expectTypeOf(event.currentTarget).toExtend<HTMLButtonElement>()} />,
  <Save ref={(node) => void expectTypeOf(node).toEqualTypeOf<HTMLButtonElement | null>()} />,
  <Save render={(props) => <a {...props} />} />,
  <Save asChild ref={anchor} />,
  <Save asChild ref={(_node: HTMLAnchorElement | null) => {}} />,
  <Search placeholder="Find" onChange={(text) => text.trim()} />,
  <NavLink to="/" current />,
  <Action shortcut="x" hideOnClick={false} />,
  <Sheet side="end" modal={false} />,
  <Labelled title="a">b</Labelled>,
  // @ts-expect-error: no such token
  <Save padding="huge" />,
  // @ts-expect-error: no such token
  <Sheet color="red" />,
  // @ts-expect-error: a button has no href
  <Save href="/" />,
  // @ts-expect-error: `to` is required
  <NavLink />,
];

// Omit, Pick, Partial and Required keep the keys.

const Row = (props: Omit<FlexProps, 'direction'>) => <Flex direction="row" {...props} />;
const Title = (props: Pick<HeadingProps, 'level' | 'id' | 'color' | 'ref' | 'children'>) => <Heading {...props} />;
const Home = (props: Partial<ButtonProps<typeof RouterLink>>) => <Button as={RouterLink} to="/" {...props} />;
const Fixed = (props: Omit<ButtonProps, 'as' | 'asChild' | 'render'>) => <Button {...props} />;
const Toned = (props: ButtonProps & Required<Pick<ButtonProps, 'tone'>>) => <Button {...props} />;
const External = (props: Readonly<Omit<ButtonProps<'a'>, 'as'>>) => <Button {...props} as="a" target="_blank" />;

export const narrowed = [
  <Row wrap gap="small" id="a" asChild />,
  <Title level={1} color="accent" />,
  <Home />,
  <Fixed variant="soft" />,
  <Toned tone="critical" />,
  <External href="/" />,
  // @ts-expect-error: left out
  <Row direction="column" />,
  // @ts-expect-error: not picked
  <Title padding="small" />,
  // @ts-expect-error: left out
  <Fixed asChild />,
];

// They spread back, with or without `as`.

export const spreadBack = [
  (props: BoxProps<'input'>) => <Box {...props} />,
  (props: BoxProps<'input'>) => <Box as="input" type="search" {...props} />,
  (props: BoxProps<'input'>) => <Box {...props} as="input" />,
  (props: BoxProps<'svg'>) => <Box as="svg" {...props} />,
  (props: FlexProps) => <Flex as="nav" {...props} />,
  (props: FlexProps) => <Flex {...props} as="nav" />,
  (props: FlexProps) => <Flex as="nav" {...props} onClick={(event) => event.preventDefault()} />,
  (props: ButtonProps) => <Button as="a" href="/" {...props} />,
  (props: ButtonProps) => <Button {...props} render={<a href="/" />} />,
  (props: CardProps) => <Card as={Stack} spacing="small" {...props} />,
  (props: CardProps<typeof Stack>) => <Card as={Stack} {...props} />,
  (props: CardProps) => <Card {...props} asChild />,
  (props: BoxProps) => <Card {...props} />,
  (props: ButtonProps | ButtonProps<'a'>) => <Button {...props} />,
  (props: AllStyleProps) => <Card {...props} />,
  (props: StyleProps) => <Card as={RouterLink} to="/" {...props} />,
  (props: SlotProps) => <Slot {...props} />,
  (props: Omit<CardProps, 'as' | 'asChild' | 'render' | 'children'>) => <div {...cardProps(props)} />,
  // @ts-expect-error: no such token
  (props: CardProps) => <Card {...props} color="red" />,
  // @ts-expect-error: no such token
  (props: CardProps) => <Card padding="huge" {...props} />,
];

export const withChildren = [
  ({ children, ...props }: PropsWithChildren<Omit<ButtonProps, 'icon'>>) => (
    <Button {...props}>
      <span>{children}</span> →
    </Button>
  ),
  ({ children, ...props }: CardProps) => <Card {...props}>{children}</Card>,
  // @ts-expect-error: the children may be a function
  ({ children }: CardProps) => <span>{children}</span>,
];

// React's helpers.

expectTypeOf<ComponentProps<typeof Card>>().toEqualTypeOf<CardProps>();
expectTypeOf<ComponentPropsWithRef<typeof Button>>().toEqualTypeOf<ButtonProps>();
expectTypeOf<ComponentRef<typeof Button>>().toEqualTypeOf<HTMLButtonElement>();
expectTypeOf<Parameters<typeof Button>[0]>().toEqualTypeOf<ButtonProps>();

const Forwarded = forwardRef<ComponentRef<typeof Button>, ComponentPropsWithoutRef<typeof Button>>((props, ref) => (
  <Button ref={ref} {...props} />
));
const ForwardedSave = forwardRef<HTMLButtonElement, SaveProps>(({ busy: _, ...props }, ref) => (
  <Button {...props} ref={ref} />
));
const Functional: FC<CardProps> = (props) => <Card {...props} />;
const Assigned: ComponentType<CardProps> = Card;
const Lazy = lazy(async () => ({ default: Card }));
const Memo = memo(Button);
const PolymorphicMemo = memo(Button) as typeof Button;
const withTitle =
  <Props extends object>(Inner: ComponentType<Props>) =>
  (props: Props) => <Inner title="a" {...props} />;
const Titled = withTitle(Button);

export class Legacy extends Component<CardProps> {
  override render() {
    return <Card {...this.props} />;
  }
}

export const throughReact = [
  <Forwarded tone="critical" ref={createRef<HTMLButtonElement>()} />,
  <ForwardedSave busy padding="small" />,
  <Functional variant="raised" />,
  <Assigned variant="raised" />,
  <Lazy variant="raised" />,
  <Memo tone="critical" type="submit" />,
  <PolymorphicMemo as="a" href="/" />,
  <Titled tone="critical" />,
  createElement(Card, { padding: 'small', id: 'a' }, 'text'),
  Card({ as: 'a', href: '/' }),
  <Box<'a'> as="a" href="/" />,
  // @ts-expect-error: no such token
  <Memo color="red" />,
  // @ts-expect-error: no such token
  <Forwarded padding="huge" />,
  // @ts-expect-error: no such token
  createElement(Card, { padding: 'huge' }),
];

// Wrappers that are generic themselves.

const Panel = <As extends Tag = 'div'>(props: CardProps<As>) => <Card variant="raised" {...props} />;
const Explicit = <As extends ElementType = 'div'>(props: CardProps<As>) => <Card<As> {...props} />;
const Busy = <As extends Tag = 'button'>({ busy, ...props }: ButtonProps<As> & { busy?: boolean }) => (
  <Button loading={busy} {...(props as ButtonProps<As>)} />
);
const Constrained = <Props extends CardProps>(props: Props) => <Card {...props} />;
const AnyTag = ({ as }: { as: ElementType }) => <Box as={as} padding="small" />;
const Level = ({ as }: { as: 'h1' | 'h2' | 'p' }) => <Text as={as} id="a" onClick={(event) => event.pageX} />;
const Danger = createComponent({ name: 'Danger', as: Button });

export const generic = [
  <Panel as="a" href="/" />,
  <Explicit as={RouterLink} to="/" />,
  <Busy busy as="a" href="/" tone="critical" />,
  <Constrained padding="small" />,
  <AnyTag as="p" />,
  <Level as="p" />,
  <Danger tone="critical" type="submit" />,
  // @ts-expect-error: a div has no href
  <Panel href="/" />,
  // @ts-expect-error: `to` is required
  <Panel as={RouterLink} />,
];

// The props of `as`, in their less common shapes.

const Either = (_props: { kind: 'link'; href: string } | { kind: 'action'; run: () => void }) => null;
const Open = (_props: Record<string, unknown>) => null;
const Stateful = (_props: { children: (state: { active: boolean }) => ReactNode }) => null;

export const targets = [
  <Box as={Either} kind="link" href="/" padding="small" />,
  <Box as={Open} anything={1} padding="small" />,
  <Box as={Legacy} variant="raised" ref={createRef<Legacy>()} />,
  <Box as={Stateful}>{(state: { active: boolean }) => String(state.active)}</Box>,
  <Box as={Save} busy />,
  <Box as={Forwarded} tone="critical" />,
  <Box as={undefined} id="a" />,
  <Box ref={anchor} render={(props) => <a {...props} />} />,
  <Box as="a" ref={(node) => void expectTypeOf(node).toEqualTypeOf<HTMLAnchorElement | null>()} />,
  // @ts-expect-error: a link needs its href
  <Box as={Either} kind="link" />,
  // @ts-expect-error: no such tag
  <Box as="blink" />,
];

// Attribute types of React's, beside options of ours.

interface NativeProps extends ButtonHTMLAttributes<HTMLButtonElement>, Pick<ButtonOptions, 'tone' | 'size'> {}

export const native = [
  (props: NativeProps) => <Button {...props} />,
  (props: HTMLAttributes<HTMLElement>) => <Card as="section" {...props} />,
  forwardRef<HTMLButtonElement, ComponentPropsWithoutRef<'button'>>((props, ref) => <Button ref={ref} {...props} />),
];
