// Programs written against 921d473, for what its examples and the generated combinations do not reach. Each export is
// a component. Where it has a `read`, the two sides are compared on what that gives, and otherwise on the whole page.
import { Suspense, useState } from 'react';
import {
  Box,
  Button,
  Card,
  Column,
  Columns,
  Divider,
  Flex,
  Stack,
  Text,
  Theme,
  themeScriptSource,
  vars,
} from 'sheer-ui';
import { Combobox, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';

const long = 'a long line of words '.repeat(30);
const byId = (id) => document.getElementById(id);
const css = (id, property) => getComputedStyle(byId(id))[property];
const box = (id) => byId(id).getBoundingClientRect();
const isCut = (node) => node.scrollHeight > node.clientHeight || node.scrollWidth > node.clientWidth;
const pause = () => new Promise((resolve) => setTimeout(resolve, 200));
const scenario = (Component, read) => Object.assign(Component, { read });

const Row = ({ children }) => (
  <table>
    <tbody>
      <tr>
        <td>{children}</td>
        <td>{long}</td>
      </tr>
    </tbody>
  </table>
);

export const ShortNameInTable = scenario(
  () => (
    <>
      <Row>
        <Text id="direct" truncate>
          Oak table
        </Text>
      </Row>
      <Row>
        <Flex gap="small">
          <b>1</b>
          <Stack>
            <Text id="nested" truncate>
              Oak table
            </Text>
          </Stack>
        </Flex>
      </Row>
      <Row>
        <Text id="lines" truncate={2}>
          Oak table
        </Text>
      </Row>
    </>
  ),
  () => Object.fromEntries(['direct', 'nested', 'lines'].map((id) => [`${id} is cut`, isCut(byId(id))])),
);

export const ShortNameInWrapper = scenario(
  () => (
    <Flex>
      <Box>
        <Text id="name" truncate>
          Oak table
        </Text>
      </Box>
      <Box>{long}</Box>
    </Flex>
  ),
  () => ({ 'is cut': isCut(byId('name')) }),
);

export const MeasuringTruncation = scenario(
  () => (
    <>
      <Text id="cut" truncate>
        {long}
      </Text>
      <Text id="broken" truncate>
        Oak
        <br />
        table
      </Text>
    </>
  ),
  () => ({
    'is wider than its box': byId('cut').scrollWidth > byId('cut').clientWidth,
    'height with a br': box('broken').height,
  }),
);

const flows = '.rtl { direction: rtl } .ltr { direction: ltr } .upright { writing-mode: vertical-rl }';

export const DirectionFromStylesheet = () => (
  <>
    <style>{flows}</style>
    {['rtl', 'ltr', 'upright'].map((flow) => (
      <div key={flow} className={flow}>
        <Stack direction="row" spacing={['small', 'xlarge']}>
          <b>a</b>
          <b>b</b>
          <b>c</b>
        </Stack>
        <Stack spacing={['small', 'xlarge']}>
          <b>a</b>
          <b>b</b>
          <b>c</b>
        </Stack>
        <Columns spacing={['small', 'xlarge']}>
          <b>a</b>
          <b>b</b>
          <b>c</b>
        </Columns>
      </div>
    ))}
  </>
);

export const DirectionFromStylesheetWithClasses = scenario(
  () => (
    <div className="rtl">
      <style>{flows}</style>
      <Stack direction="row" spacing={['small']}>
        <b id="first">a</b>
        <b id="second" className="own">
          b
        </b>
      </Stack>
    </div>
  ),
  () => ({ gap: box('first').left - box('second').right }),
);

export const ChildWithItsOwnDirection = () => (
  <Stack direction="row" spacing={['small', 'xlarge']}>
    <b>a</b>
    <b dir="rtl">b</b>
    <b dir="ltr">c</b>
  </Stack>
);

export const HiddenChildren = () => (
  <Stack spacing={['small', 'xlarge']}>
    <Box display="none">a</Box>
    <Box>b</Box>
    <Box>c</Box>
  </Stack>
);

export const IconButtons = () => (
  <>
    <Button aria-label="Close" icon={<svg viewBox="0 0 16 16" />} />
    <Button aria-label="Close">
      <svg viewBox="0 0 16 16" />
    </Button>
  </>
);

export const LabelledIconButton = () => <Button icon={<svg viewBox="0 0 16 16" />}>Close</Button>;

export const DisabledButtons = () => (
  <>
    <Button disabled>Save</Button>
    <Button disabled as="a" href="/next">
      Next
    </Button>
    <Button disabled as="div">
      Next
    </Button>
  </>
);

export const CustomElement = scenario(
  () => <Button id="custom" as="my-button" disabled loading="lazy" />,
  () => ({ disabled: byId('custom').hasAttribute('disabled'), loading: byId('custom').getAttribute('loading') }),
);

export const SizedColumns = () => (
  <Columns spacing="medium">
    <Box width="[80px]">a</Box>
    <Divider orientation="vertical" />
    <Column>{long}</Column>
  </Columns>
);

export const StyledDividers = () => (
  <>
    <Divider color="critical" />
    <Divider borderWidth="thick" />
    <Stack align="center">
      <Divider width="small" />
    </Stack>
  </>
);

export const ImageSize = () => <Box as="img" alt="" width="120" height={40} />;

export const BothForms = () => (
  <Card asChild render={<section />}>
    <Text>Oak</Text>
  </Card>
);

export const OmittedList = () => (
  <Stack as="ul" omitForSingleChild>
    <li>Oak</li>
  </Stack>
);

export const OmittedWrapper = () => (
  <Stack omitForSingleChild padding="small">
    <Text>Oak</Text>
  </Stack>
);

const Forwarding = (props) => <Text {...props} />;
const Ignoring = ({ className, children }) => <p className={className}>{children}</p>;

export const ChildComponents = () => (
  <Box padding="large" asChild>
    <Forwarding padding="small">Oak</Forwarding>
  </Box>
);

export const ForeignPropWithOurName = () => (
  <Box padding="large" asChild>
    <Ignoring padding="small">Elm</Ignoring>
  </Box>
);

export const SuspenseAsChild = () => (
  <Card asChild>
    <Suspense>
      <a href="/oak">Oak</a>
    </Suspense>
  </Card>
);

export const Brackets = () => (
  <Box color="critical" padding="small">
    <Box color="[inherit]" padding="[3px 5px]" maxWidth="[37ch]">
      Oak
    </Box>
  </Box>
);

export const RunTimeTokens = scenario(
  () => (
    <Theme
      tokens={{
        color: { accent: vars.color.positive, text: { light: '#123', dark: '#edc' } },
        radius: { medium: 3 },
        space: { medium: '5px' },
      }}
    >
      <Box id="outer" color="accent" borderRadius="medium" padding="medium" />
      <Theme mode="dark">
        <Box id="inner" color="accent" background="text" />
      </Theme>
    </Theme>
  ),
  () => ({
    colour: css('outer', 'color'),
    length: css('outer', 'padding'),
    'bare number': css('outer', 'borderRadius'),
    'colour in another mode': css('inner', 'backgroundColor'),
    'alias in another mode': css('inner', 'color'),
  }),
);

export const StoredMode = scenario(
  () => <iframe id="frame" title="A page with a stored mode" />,
  async () => {
    localStorage.setItem('sheer-mode', 'dark');
    const page = byId('frame').contentDocument;
    page.write(`<html data-sheer-mode="light"><script>${themeScriptSource()}</script>`);
    page.close();
    const mode = () => page.documentElement.getAttribute('data-sheer-mode');
    const onLoad = mode();
    page.documentElement.setAttribute('data-sheer-mode', 'system');
    await pause();
    localStorage.clear();
    return { 'mode on load': onLoad, 'mode after the app sets one': mode(), script: themeScriptSource() };
  },
);

const Actions = (props) => (
  <MenuProvider defaultOpen>
    <MenuButton>Actions</MenuButton>
    <Menu id="menu" {...props}>
      <MenuItem>Rename</MenuItem>
      <MenuItem disabled>Archive</MenuItem>
      <MenuProvider>
        <MenuItem render={<MenuButton />}>Share</MenuItem>
      </MenuProvider>
    </Menu>
  </MenuProvider>
);

export const OpenMenu = () => <Actions />;

export const OpenCombobox = () => (
  <ComboboxProvider values={['Oak', 'Elm']} defaultOpen>
    <Combobox aria-label="Tree" />
    <ComboboxPopover />
  </ComboboxProvider>
);

export const BannerOverMenu = scenario(
  () => (
    <>
      <Actions />
      <div id="banner" style={{ position: 'fixed', inset: 0, zIndex: 9999 }} />
    </>
  ),
  () => ({ 'banner is on top': document.elementFromPoint(box('menu').x + 20, box('menu').y + 20) === byId('banner') }),
);

export const Portal = scenario(
  () => (
    <Theme id="theme" mode="dark">
      <Actions portal />
    </Theme>
  ),
  () => ({ background: css('menu', 'backgroundColor'), 'is inside the Theme': byId('theme').contains(byId('menu')) }),
);

export const PortalElement = scenario(
  function Page() {
    const [element, setElement] = useState(null);
    return (
      <>
        <Theme mode="dark">{element && <Actions portal portalElement={element} />}</Theme>
        <Theme mode="light" ref={setElement} />
      </>
    );
  },
  () => ({ background: css('menu', 'backgroundColor') }),
);
