// A team's own components, published as CommonJS. Many types are left to inference, so its declarations must name ours.
import { forwardRef, memo, type ComponentProps, type PropsWithChildren } from 'react';
import {
  Box,
  Button,
  Card,
  createComponent,
  Flex,
  Input,
  Slot,
  Slottable,
  styled,
  type BoxProps,
  type ButtonProps,
  type CardProps,
  type FlexProps,
  type Tag,
} from 'sheer-ui';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';

export interface SaveProps extends ButtonProps {
  busy?: boolean;
}

export const Save = ({ busy, children, ...props }: PropsWithChildren<SaveProps>) => (
  <Button aria-busy={busy} {...props}>
    <Slottable>{children}</Slottable> now
  </Button>
);

export const Row = (props: Omit<FlexProps, 'direction'>) => <Flex direction="row" gap="small" {...props} />;

export const Search = forwardRef<HTMLInputElement, ComponentProps<'input'>>((props, ref) => (
  <Input type="search" {...props} ref={ref} />
));

export const Panel = <As extends Tag = 'div'>(props: CardProps<As>) => <Card padding="large" {...props} />;

export const Actions = (props: ComponentProps<typeof MenuItem>) => (
  <MenuProvider>
    <MenuButton>Actions</MenuButton>
    <Menu>
      <MenuItem {...props} />
    </Menu>
  </MenuProvider>
);

export const Chip = styled('span', {
  base: { padding: 'small' },
  variants: { size: { small: { fontSize: 'xsmall' } }, color: { brand: { color: 'accent' } }, muted: { true: {} } },
});
export const Pill = styled(Chip, { base: { as: 'a' }, variants: { size: { tiny: { size: 'small' } } } });
export const Action = styled(Button, { variants: { variant: { danger: { tone: 'critical' } } } });
export const Entry = styled(MenuItem, { base: { unstyled: true } });
export const Well = createComponent({ name: 'Well', as: 'aside' });
export const QuietCard = memo(Card);
export const Trigger = Slot;
export const QuietTrigger = memo(Slot);
export const Shape = forwardRef<SVGGElement, BoxProps<'g'>>((props, ref) => <Box as="g" {...props} ref={ref} />);
export const spacingOf = ({ padding, margin, color, transition, ref, children }: CardProps) => ({
  padding,
  margin,
  color,
  transition,
  ref,
  children,
});
export const withoutColor = ({ color: _, ...rest }: BoxProps<'g'>) => rest;
