import type { ReactNode } from 'react';
import { Grid, Heading, Stack, Text } from 'sheer-ui';
import { usage } from './data.js';
import { Caption, Line, Panel } from './parts.js';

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
            <Line aria-hidden gridColumn="full">
              <Line tone={share === '3/4' ? 'high' : 'normal'} width={share} height="8" />
            </Line>
          </Grid>
        ))}
      </Stack>
    </Panel>
  );
}
