import type { ReactNode } from 'react';
import { Flex, Heading, Stack } from 'sheer-ui';
import { Caption } from './parts.js';

/** The children are the screen's actions. */
export function ScreenHeader({
  title,
  summary,
  children,
}: {
  title: string;
  summary: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Flex wrap align="center" gap="small">
      <Stack marginInlineEnd="auto">
        <Heading level={1} size="xlarge">
          {title}
        </Heading>
        <Caption size="small">{summary}</Caption>
      </Stack>
      {children}
    </Flex>
  );
}
