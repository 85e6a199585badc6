import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Avatar, Button, Flex, Spinner, Stack, Text } from 'sheer-ui';
import type { Deployment } from './data.js';
import { Caption, StatusBadge } from './parts.js';

interface Actions {
  onRebuild: (deployment: Deployment) => void;
}

function Row({ deployment, onRebuild }: Actions & { deployment: Deployment }): ReactNode {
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
      borderTopWidth={{ base: 'thin', first: 'none' }}
    >
      <Stack flexGrow={1} flexBasis={{ base: 'full', tablet: 0 }}>
        <Text size="small" fontWeight="medium" color={{ groupHover: 'accentText' }} transition="colors">
          {title}
        </Text>
        <Caption>
          <Text as="code">{id}</Text> on {branch}, {age} ago
        </Caption>
      </Stack>
      {/* A narrow screen seldom has a pointer, so there the button always shows. */}
      <Button
        size="small"
        variant="ghost"
        tone="neutral"
        order={{ base: 1, tablet: 0 }}
        marginInlineStart="auto"
        opacity={{ desktop: 0, groupHover: 1 }}
        aria-label={`Rebuild ${id}`}
        icon={<RotateCw size={14} />}
        onClick={() => onRebuild(deployment)}
      />
      <Flex role="group" aria-label="Teams" paddingInlineStart="xsmall">
        {teams.map((team) => (
          <Avatar
            key={team}
            name={team}
            size="small"
            marginInlineStart="-xsmall"
            fontSize="[.625rem]"
            borderWidth="thick"
            borderColor="surface"
          />
        ))}
      </Flex>
      <StatusBadge status={status}>
        {status === 'Building' && <Spinner size="small" />}
        {status}
      </StatusBadge>
    </Flex>
  );
}

export function Deployments({ deployments, ...actions }: Actions & { deployments: readonly Deployment[] }): ReactNode {
  return (
    <Stack as="ul">
      {deployments.map((deployment) => (
        <Row key={deployment.id} deployment={deployment} {...actions} />
      ))}
      {deployments.length === 0 && (
        <Caption as="li" size="small" textAlign="center" padding="xlargePlus">
          No deployment matches.
        </Caption>
      )}
    </Stack>
  );
}
