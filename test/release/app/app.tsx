// An app written against 921d473. If a change needs an edit in this folder, the change breaks that release.
import { useRef } from 'react';
import {
  Bleed,
  Box,
  Button,
  Card,
  Column,
  Columns,
  Container,
  Divider,
  Flex,
  Grid,
  Heading,
  Inline,
  Link,
  setThemeMode,
  sprinkles,
  Stack,
  Text,
  Theme,
  vars,
  VisuallyHidden,
} from 'sheer-ui';
import { Action, Notice, Steps } from './library.js';
import { Animated, Chip, Danger, Inset, Links, Note, Panel, Well, wellProps } from './parts.js';
import { City, Tools } from './widgets.js';

const Layouts = () => (
  <>
    <Stack id="post" as="article" spacing={['xsmall', 'xxlarge', { base: 'medium', tablet: 'large' }]}>
      <Heading id="title" level={1}>
        Title
      </Heading>
      <Note>Subtitle</Note>
      {null}
      <Text id="body" size="small" truncate>
        Body
      </Text>
    </Stack>
    <Columns id="columns" as="ul" spacing="large" collapseBelow="tablet" maxWidth="[624px]">
      <Column as="li" span="1/3">
        Filters
      </Column>
      <Column as="li">Results</Column>
    </Columns>
    <Grid id="grid" columns={{ base: 1, desktop: 3 }} gap="medium" width="[332px]">
      <Box gridColumn={{ desktop: 2 }}>Wide</Box>
      <Box>Narrow</Box>
    </Grid>
    <Flex id="flex" justify="space-between" width="small">
      <Box width="icon" />
      <Box width="control" />
    </Flex>
    <Panel id="panel" width="small">
      <Bleed id="bleed" inline="medium">
        <Divider />
      </Bleed>
    </Panel>
    <Box containerType="inline-size" width="medium">
      <Box id="contained" padding={{ base: 'none', '@small': 'small', '@medium': 'large' }} />
    </Box>
  </>
);

function Composed() {
  const field = useRef<HTMLInputElement>(null);
  return (
    <Inline spacing="small">
      <Theme mode="dark" asChild>
        <Card asChild padding="large">
          <Stack id="merged" as="section" padding="small">
            <Link href="#profile">Profile</Link>
          </Stack>
        </Card>
      </Theme>
      <Theme tokens={{ color: { accent: { light: '#0b6b5d', dark: '#62d6bd' } } }}>
        <Button id="tenant" onClick={() => setThemeMode('dark')}>
          Dark mode
        </Button>
      </Theme>
      <Danger id="danger" size="small" onClick={() => field.current?.focus()}>
        Delete
      </Danger>
      <Button render={<a id="download" href="#report" />}>Download</Button>
      <Box padding="small">{(props) => <output {...props} id="function" />}</Box>
      <Box as="input" ref={field} aria-label="Find" onChange={(event) => event.currentTarget.select()} />
      <Chip asChild>
        <a id="chip" href="#tag">
          tag
        </a>
      </Chip>
      <Inset by="medium" background="surfaceMuted">
        <span id="inset" />
      </Inset>
      <Links>
        <a href="#a">A</a>
        <a href="#b">B</a>
      </Links>
      <Well id="well" margin="small" />
      <i {...wellProps({ id: 'called', paddingLeft: 'large' })} />
      <b id="plain" className={sprinkles({ paddingTop: 'xlarge' })} style={{ paddingLeft: vars.space.medium }} />
      <VisuallyHidden id="hidden">For screen readers</VisuallyHidden>
    </Inline>
  );
}

/** Names that were no style props, and so reached the element. */
const Forwarded = () => (
  <Box id="untranslated" translate="no">
    <Box as={Animated} id="animated" transition={{ duration: 1 }} scale={2} padding="small" />
    <Box as="svg" width={20} height={20}>
      <Box as="g" id="turned" transform="rotate(9)" fill="red" />
    </Box>
  </Box>
);

const FromLibrary = () => (
  <>
    <Notice id="notice">As published</Notice>
    <Notice id="overridden" className={sprinkles({ padding: 'xlarge', color: 'critical' })}>
      Overridden
    </Notice>
    <Steps id="steps">
      <div>One</div>
      <div>Two</div>
      <div>Three</div>
    </Steps>
    <Action id="action" />
  </>
);

export const App = ({ onAction = () => {} }: { onAction?: (action: string) => void }) => (
  <Container as="main">
    <Tools onAction={onAction} />
    <City />
    <Layouts />
    <Composed />
    <Forwarded />
    <FromLibrary />
  </Container>
);
