import { Box, Columns, Input, Stack, Theme } from 'sheer-ui';

export const Widths = () => (
  <>
    <Box
      id="all"
      padding={{ extraWide: 'xlarge', wide: 'large', tablet: 'medium', smallTablet: 'small', base: 'none' }}
    />
    <Box paddingTop={{ base: 'xsmall', tablet: 'large', extraWide: 'xlarge' }} asChild>
      <Box id="merged" padding={{ smallTablet: 'small' }} />
    </Box>
    <Stack id="stack" spacing={[{ smallTablet: 'small', extraWide: 'large' }, 'medium']}>
      <Box display={{ smallTablet: 'none', tablet: 'block' }}>a</Box>
      <Box id="second">b</Box>
    </Stack>
    <Columns id="columns" collapseBelow="smallTablet">
      <Box>a</Box>
    </Columns>
  </>
);

/** Each Theme is inside the one before it. */
export const Modes = ({ modes: [mode, ...rest] }) => (
  <Theme mode={mode} data-probe zIndex={{ light: '[1]', dark: '[2]' }}>
    <Stack spacing={['small']}>
      <Box display={{ dark: 'none' }}>a</Box>
      <Box data-probe order={{ base: 1, dark: 2, hover: 3 }} />
    </Stack>
    {rest.length > 0 && <Modes modes={rest} />}
  </Theme>
);

export const Values = () => (
  <>
    <Box id="share" background="accent/50" color="brand/20" />
    <Box borderTopColor={{ base: 'text', hover: 'text' }} asChild>
      <Box id="carried" borderColor={{ hover: 'accent/25' }} />
    </Box>
    <Box id="sliding" animation="slideIn" />
    <Box animationDuration="fast" asChild>
      <Box id="slow" animation={{ tablet: 'spinOnce' }} />
    </Box>
  </>
);

export const Parts = () => (
  <>
    <Stack id="list" spacing={['small']}>
      <Box zIndex={{ first: '[1]', last: '[2]' }}>a</Box>
      <Box zIndex={{ first: '[1]', last: '[2]' }} position={{ before: 'absolute' }} display={{ after: 'none' }}>
        b
      </Box>
      <Box zIndex={{ first: '[1]', last: '[2]' }}>c</Box>
      <Box zIndex={{ last: '[2]', highlighted: '[3]' }} data-active-item>
        d
      </Box>
    </Stack>
    <Box paddingTop={{ base: 'large', before: 'large', after: '[3px]' }} asChild>
      <Box id="marked" padding={{ before: 'small' }} borderWidth={{ after: 'thick' }} />
    </Box>
    <Input placeholder="Name" opacity={{ placeholder: 'muted' }} />
    <Box as="dialog" opacity={{ backdrop: '[0.25]' }} />
  </>
);
