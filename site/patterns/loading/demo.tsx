import { useState, type ReactNode } from 'react';
import { Avatar, Button, Card, Field, Grid, Heading, Skeleton, Stack, Switch, Text } from 'sheer-ui';

// The same JSX serves both states, so nothing moves when the data arrives. Placeholder text gives a line its width.
function TeamCard({ team }: { team: { name: string; summary: string } | undefined }): ReactNode {
  const loading = !team;
  return (
    <Card aria-busy={loading} render={<Grid columns="[auto 1fr]" align="center" gap="smallPlus" />}>
      <Skeleton asChild loading={loading}>
        <Avatar name={team?.name} tone="accent" size="large" />
      </Skeleton>
      <Skeleton asChild loading={loading} width="[fit-content]">
        <Heading level={2} size="medium">
          {team?.name ?? 'A team name'}
        </Heading>
      </Skeleton>
      <Text size="small" color="textMuted" gridColumn="full">
        <Skeleton loading={loading}>
          {team?.summary ?? 'A sentence or two on what this team looks after, and how to reach it.'}
        </Skeleton>
      </Text>
      <Skeleton asChild loading={loading}>
        <Button variant="soft" gridColumn="full">
          Follow
        </Button>
      </Skeleton>
    </Card>
  );
}

const team = { name: 'Web Store', summary: 'Looks after the shop, from the home page to the last step of checkout.' };

export default function Demo(): ReactNode {
  const [loading, setLoading] = useState(true);
  return (
    <Stack spacing="medium" maxWidth="medium">
      <Field label="Loading">
        <Switch checked={loading} onChange={({ target }) => setLoading(target.checked)} />
      </Field>
      <TeamCard team={loading ? undefined : team} />
    </Stack>
  );
}
