import { LoaderCircle, RotateCw, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, Box, Button, Flex, Stack, Text, VisuallyHidden } from 'sheer-ui';
import { Avatars } from './avatars.js';
import { statusTones, type Deployment } from './data.js';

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
        <Text size="small" fontWeight="medium" color={{ groupHover: 'accent' }} transition="colors" truncate>
          {title}
        </Text>
        <Text size="xsmall" color="textMuted" truncate>
          <Text as="code">{id}</Text> on {branch}, {age} ago
        </Text>
      </Stack>
      {/* A narrow screen seldom has a pointer, so there the actions always show. */}
      <Flex
        order={{ base: 1, tablet: 0 }}
        marginInlineStart="auto"
        opacity={{ desktop: 0, groupHover: 1 }}
        transition="opacity"
        display={{ print: 'none' }}
      >
        <Button
          size="small"
          variant="ghost"
          tone="neutral"
          aria-label={`Rebuild ${id}`}
          icon={<RotateCw size={14} />}
          onClick={() => onRebuild(deployment)}
        />
        <Button
          size="small"
          variant="ghost"
          tone="critical"
          aria-label={`Delete ${id}`}
          icon={<Trash2 size={14} />}
          onClick={() => onDelete(deployment)}
        />
      </Flex>
      <Avatars teams={teams} />
      <Badge tone={statusTones[status]} width="80" justifyContent="center" paddingInline="none">
        {status === 'Building' && <Box animation="spin" render={<LoaderCircle size={12} />} />}
        {status}
      </Badge>
    </Flex>
  );
}

function Skeleton(): ReactNode {
  const bar = { background: 'border', borderRadius: 'full' } as const;
  return (
    <Flex as="li" align="center" gap="smallPlus" padding="medium" animation="pulse">
      <VisuallyHidden>Loading older deployments</VisuallyHidden>
      <Stack spacing="small" flex={1}>
        <Box {...bar} width="1/2" height="12" />
        <Box {...bar} width="1/4" height="8" />
      </Stack>
      <Box {...bar} width="24" height="24" />
      <Box {...bar} width="80" height="20" />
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
        <Text as="li" size="small" color="textMuted" textAlign="center" padding="xlargePlus">
          No deployment matches.
        </Text>
      )}
    </Stack>
  );
}
