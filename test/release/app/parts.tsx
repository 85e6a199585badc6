// The app's own components, in each of the ways that 921d473 offers to make one.
import type { ComponentProps, ReactNode, Ref } from 'react';
import {
  Badge,
  Button,
  Card,
  cardProps,
  createComponent,
  createPropsFunction,
  mergeProps,
  Slot,
  Slottable,
  stackProps,
  Text,
  type ButtonProps,
  type CardProps,
  type Responsive,
  type SheerProps,
  type Space,
  type StyleProps,
  type Tag,
  type TokenName,
  type Tone,
} from 'sheer-ui';

export const Panel = (props: CardProps) => <Card variant="raised" {...props} />;

export const Danger = (props: ButtonProps & { tone?: Tone }) => <Button tone="critical" {...props} />;

export const Note = (props: ComponentProps<typeof Text>) => <Text color="textMuted" {...props} />;

export type Polymorphic<As extends Tag> = SheerProps<As, { gutter?: Space }>;

export const Well = createComponent({ name: 'Well', as: 'aside' });
export const wellProps = createPropsFunction(Well);

export const Chip = ({ asChild, children }: { asChild?: boolean; children: ReactNode }) => (
  <Badge asChild={asChild}>
    <span aria-hidden>#</span>
    <Slottable>{children}</Slottable>
  </Badge>
);

interface InsetProps extends Pick<StyleProps, 'background'> {
  by: Responsive<TokenName<'space'>>;
  children: ReactNode;
}

export const Inset = ({ by, ...props }: InsetProps) => <Slot padding={by} {...props} />;

export const Links = ({ children }: { children: ReactNode }) => (
  <nav {...mergeProps({ id: 'links' }, stackProps({ spacing: 'small' }, cardProps({ padding: 'large' })))}>
    {children}
  </nav>
);

/** Another library's component, with props whose names Sheer did not take. */
export const Animated = ({
  transition,
  scale,
  ...props
}: {
  transition: { duration: number };
  scale: number;
  id?: string;
  className?: string;
  ref?: Ref<HTMLDivElement>;
}) => <div {...props} data-motion={`${transition.duration} ${scale}`} />;
