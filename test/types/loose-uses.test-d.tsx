// Uses whose tag, component or props are not known exactly.
import type { ElementType, JSX, MouseEvent, ReactNode } from 'react';
import {
  Box,
  Button,
  Card,
  Slot,
  Text,
  type AsChildForm,
  type ButtonProps,
  type CardProps,
  type SheerComponent,
  type SlotProps,
  type Tag,
} from 'sheer-ui';

declare const flag: boolean;
declare const anything: ReturnType<typeof JSON.parse>;

export const genericWrappers = [
  <As extends Tag>({ variant, ...props }: CardProps<As>) => <Card variant={variant} {...props} />,
  <As extends ElementType>({ busy: _, ...props }: ButtonProps<As> & { busy?: boolean }) => <Button {...props} />,
  <As extends Tag>({ className, children, ...props }: CardProps<As>) => (
    <Card className={`panel ${className}`} {...props}>
      {children}
    </Card>
  ),
  <As extends Tag>(props: Omit<CardProps<As>, 'variant'>) => <Card {...props} />,
  <As extends Tag>(props: CardProps<As>) => <Card {...props} padding="small" className="a" />,
  <Props extends { id: string }>(props: Props) => <Box {...props} />,
];

const List = <Item,>(_props: { items: Item[]; onPick: (item: Item) => void }) => null;

export const unknownTargets = [
  (as?: keyof JSX.IntrinsicElements) => <Box as={as} id="a" onClick={(event) => event.pageX} />,
  <Button as={flag ? 'a' : 'button'} href="/" onClick={(event) => event.pageX} />,
  <Button as={flag ? 'a' : 'button'} onClick={(event: MouseEvent<HTMLButtonElement>) => event.pageX} />,
  <Button as={flag ? Text : 'a'} id="a" />,
  <Box as={anything} other="a" padding="small" />,
  <Box as={List<string>} items={['a']} onPick={(item) => item.length} />,
  <Box as={Slot} id="a" />,
];

export const unknownProps = [
  <Box {...anything} other="a" />,
  <Box color={anything} width={anything} />,
  <Box {...(flag ? { as: 'a' as const, href: '/' } : {})} />,
  (props: Record<string, unknown>) => <Box {...props} />,
  (props: CardProps & AsChildForm) => <Card {...props} />,
  (props: CardProps, native: JSX.IntrinsicElements['div']) => <Card {...props} {...native} />,
];

const SlotOrTag = flag ? Slot : 'button';
const SlotOrBox = flag ? Slot : Box;
const CardOrText = flag ? Card : Text;

export const unknownComponents = [
  <SlotOrTag id="a" onClick={(event) => event.pageX} />,
  <SlotOrBox padding="small" />,
  <CardOrText padding="small" as="p" />,
  (Either: typeof Card | typeof Box) => <Either padding="small" />,
];

export const assigned: [SheerComponent<'div'>, ElementType, (props: SlotProps) => ReactNode] = [Box, Card, Slot];
