import type { ReactNode } from 'react';
import { Box, Card, Grid, Heading, Stack, Text } from 'sheer-ui';
import { usage } from './data.js';

export function Usage(): ReactNode {
  return (
    <Card boxShadow="small" scrollMarginTop="medium" asChild>
      <Stack as="section" id="usage" aria-labelledby="usage-title" spacing={['xxsmall', 'mediumPlus']}>
        <Heading id="usage-title" size="medium">
          Usage
        </Heading>
        <Text size="xsmall" color="textMuted">
          The month resets in 9 days
        </Text>
        {usage.map(({ label, amount, share }) => (
          <Grid key={label} columns="[1fr auto]" align="baseline" gap="xsmallPlus">
            <Text size="small" fontWeight="medium">
              {label}
            </Text>
            <Text size="xsmall" color="textMuted" fontVariantNumeric="tabular-nums">
              {amount}
            </Text>
            <Box aria-hidden gridColumn="full" borderRadius="full" background="surfaceMuted">
              <Box width={share} height="8" borderRadius="full" background={share === '3/4' ? 'caution' : 'accent'} />
            </Box>
          </Grid>
        ))}
      </Stack>
    </Card>
  );
}
