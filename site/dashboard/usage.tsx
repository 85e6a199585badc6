import type { ReactNode } from 'react';
import { Grid, Heading, Progress, Stack, Text } from 'sheer-ui';
import { usage } from './data.js';
import { Caption, Panel } from './parts.js';

export function Usage(): ReactNode {
  return (
    <Panel asChild>
      <Stack as="section" id="usage" aria-labelledby="usage-title" spacing={['xxsmall', 'mediumPlus']}>
        <Heading id="usage-title" size="medium">
          Usage
        </Heading>
        <Caption>The month resets in 9 days</Caption>
        {usage.map(({ label, amount, share }) => (
          <Grid key={label} columns="[1fr auto]" align="baseline" gap="xsmallPlus">
            <Text size="small" fontWeight="medium">
              {label}
            </Text>
            <Caption fontVariantNumeric="tabular-nums">{amount}</Caption>
            <Progress aria-label={label} value={share} tone={share > 0.7 ? 'caution' : 'accent'} gridColumn="full" />
          </Grid>
        ))}
      </Stack>
    </Panel>
  );
}
