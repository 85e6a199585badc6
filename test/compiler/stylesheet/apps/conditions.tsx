import { Box, Stack } from 'sheer-ui';

export const Conditions = () => (
  <>
    <Box id="order" padding={{ short: 'large', busy: 'medium', hover: 'small', base: 'xsmall' }} />
    <Box paddingTop={{ base: 'xxsmall', busy: 'none' }} asChild>
      <Box id="merged" padding={{ busy: 'xlarge' }} />
    </Box>
    <Box
      id="icons"
      width={{ base: '64', icons: '16' }}
      borderWidth={{ icons: 'thick' }}
      marginLeft={{ icons: '[3px]' }}
      opacity={{ mark: '[0.25]' }}
      zIndex={{ grid: '[5]' }}
    >
      <svg />
    </Box>
    <Stack id="stack" spacing={['small']} direction={{ short: 'row' }}>
      <Box display={{ busy: 'none' }}>a</Box>
      <Box id="second">b</Box>
    </Stack>
  </>
);
