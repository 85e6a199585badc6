import { LoaderCircle, RotateCw, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Box, Flex, Stack, Text, VisuallyHidden } from 'sheer-ui';
import { Avatars } from './avatars.js';
import type { Deployment } from './data.js';
import { Caption, Line, RowAction, StatusBadge } from './parts.js';

interface Actions {
  onRebuild: (deployment: Deployment) => void;
  onDelete: (deployment: Deployment) => void;
}

function Row({ deployment, onRebuild, onDelete }: Actions & { deployment: Deployment }): ReactNode {
  const { id, title, branch, status, age, teams } = deployment;
  return (
    <Flex
      as="li"
      data-group
      wrap={{ base: 'wrap', tablet: 'nowrap' }}
      align="center"
      columnGap="smallPlus"
      rowGap="xsmall"
      paddingBlock="smallPlus"
      paddingInline="medium"
      animation="fadeIn"
    >
      <Stack flexGrow={1} flexBasis={{ base: 'full', tablet: 0 }}>
        <Text size="small" fontWeight="medium" color={{ groupHover: 'accentText' }} transition="colors" truncate>
          {title}
        </Text>
        <Caption truncate>
          <Text as="code">{id}</Text> on {branch}, {age} ago
        </Caption>
      </Stack>
      {/* A narrow screen seldom has a pointer, so there the actions always show. */}
      <Flex
        order={{ base: 1, tablet: 0 }}
        marginInlineStart="auto"
        opacity={{ desktop: 0, groupHover: 1 }}
        transition="opacity"
        display={{ print: 'none' }}
      >
        <RowAction aria-label={`Rebuild ${id}`} icon={<RotateCw size={14} />} onClick={() => onRebuild(deployment)} />
        <RowAction
          destructive
          aria-label={`Delete ${id}`}
          icon={<Trash2 size={14} />}
          onClick={() => onDelete(deployment)}
        />
      </Flex>
      <Avatars teams={teams} />
      <StatusBadge status={status}>
        {status === 'Building' && <Box animation="spin" render={<LoaderCircle size={12} />} />}
        {status}
      </StatusBadge>
    </Flex>
  );
}

function Skeleton(): ReactNode {
  return (
    <Flex as="li" align="center" gap="smallPlus" padding="medium" animation="pulse">
      <VisuallyHidden>Loading older deployments</VisuallyHidden>
      <Stack spacing="small" flex={1}>
        <Line width="1/2" height="12" />
        <Line width="1/4" height="8" />
      </Stack>
      <Line width="24" height="24" />
      <Line width="96" height="20" />
    </Flex>
  );
}

export function Deployments({ deployments, ...actions }: Actions & { deployments: readonly Deployment[] }): ReactNode {
  return (
    <Stack as="ul" dividers>
      {deployments.map((deployment) => (
        <Row key={deployment.id} deployment={deployment} {...actions} />
      ))}
      {deployments.length ? (
        <Skeleton />
      ) : (
        <Caption as="li" size="small" textAlign="center" padding="xlargePlus">
          No deployment matches.
        </Caption>
      )}
    </Stack>
  );
}
