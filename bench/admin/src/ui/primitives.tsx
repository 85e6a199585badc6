// The team's wrappers, which set defaults and forward the rest.
import type { ReactNode } from 'react';
import {
  Button,
  Card,
  Flex,
  Heading,
  Stack,
  Text,
  type ButtonProps,
  type CardProps,
  type FlexProps,
  type TextProps,
} from 'sheer-ui';
import { Tooltip, TooltipAnchor, TooltipProvider } from 'sheer-ui/tooltip';

export function Row({ gap = 'small', ...props }: FlexProps): ReactNode {
  return <Flex align="center" gap={gap} {...props} />;
}

export function Muted(props: TextProps): ReactNode {
  return <Text size="small" color="textMuted" {...props} />;
}

export function IconButton({ label, ...props }: ButtonProps & { label: string }): ReactNode {
  return (
    <TooltipProvider>
      <TooltipAnchor render={<Button variant="ghost" tone="neutral" aria-label={label} {...props} />} />
      <Tooltip>{label}</Tooltip>
    </TooltipProvider>
  );
}

type PanelProps = CardProps & {
  title: string;
  actions?: ReactNode;
  inset?: CardProps['padding'];
  children: ReactNode;
};

export function Panel({ title, actions, inset = 'large', children, ...props }: PanelProps): ReactNode {
  return (
    <Card padding={inset} minWidth={0} {...props} render={<Stack as="section" spacing="medium" />}>
      <Row justify="space-between" wrap="wrap">
        <Heading size="medium">{title}</Heading>
        {actions}
      </Row>
      {children}
    </Card>
  );
}
