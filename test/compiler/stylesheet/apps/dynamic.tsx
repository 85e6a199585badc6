// Every way to ask for a style without writing `prop="token"`.
import { Bleed, Box, Button, cardProps, Column, Columns, Grid, sprinkles, Stack, Text, Theme, vars } from 'sheer-ui';

const shades = [10, 20];
const shared = { marginTop: 'xlarge', borderWidth: 'thick', color: { hover: 'critical' } };
const byName = { xxsmall: true, xxxlarge: true };
const Nothing = () => null;

export const Dynamic = ({ fromData: [first, second] }) => (
  <Theme mode="system" name="night">
    <article {...cardProps(shared)}>spread</article>
    {shades.map((shade) => (
      <Box key={shade} background={`red.${shade * 10}`} padding={`step${shade}`} />
    ))}
    {Object.keys(byName).map((name) => (
      <Box key={name} className={sprinkles({ margin: name })} />
    ))}
    <Box
      background={first}
      padding={second}
      style={{ outlineColor: vars.color['red.40'], top: 'var(--sheer-space-step7)' }}
    />
    <Box paddingLeft="small" paddingInlineEnd="xsmall" asChild>
      <Box padding={{ wide: 'large' }} paddingRight={{ tablet: '[3px]' }} />
    </Box>
    <Box flexBasis="full" asChild>
      <Box flex={{ tablet: 1 }} />
    </Box>
    <Stack spacing={[{ tablet: 'large' }, '[5px]']} direction={{ wide: 'row' }}>
      <Nothing />
      <Text truncate={shades.length}>a</Text>
      <Text size="small">b</Text>
      <Bleed inline="small">c</Bleed>
    </Stack>
    <Columns collapseBelow="tablet" spacing="small">
      <Column span="1/3" />
      <Column>
        <Button tone="caution">d</Button>
      </Column>
    </Columns>
    <Grid columns={shades.length + 7}>
      <p>e</p>
    </Grid>
    <Grid minColumnWidth="small">
      <p>f</p>
    </Grid>
  </Theme>
);
