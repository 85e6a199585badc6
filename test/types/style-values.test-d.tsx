import { Box, sprinkles, Stack, Text } from 'sheer-ui';

declare const isOn: boolean;

export const absent = [
  <Box padding={isOn && 'large'} color={null} objectFit={isOn && 'cover'} transition={isOn ? 'colors' : null} />,
  <Box padding={{ base: isOn && 'large', tablet: null }} width={isOn && '[3px]'} />,
  <Stack spacing={isOn && 'small'} align={null} />,
  <Text size={isOn && 'small'} />,
  sprinkles({ padding: isOn && 'small', color: { hover: null } }),
  // @ts-expect-error: only `false` is absent
  <Box padding={isOn} />,
];

export const withoutTheBuildStep = [
  // @ts-expect-error: a breakpoint
  <Box padding={{ smallTablet: 'small' }} />,
  // @ts-expect-error: a mode
  <Box color={{ dark: 'text' }} />,
  // @ts-expect-error: a pseudo-element
  <Box color={{ before: 'text' }} />,
  // @ts-expect-error: a share
  <Box background="accent/50" />,
];
