import { renderToString } from 'react-dom/server';
import { Card, Stack, Theme } from 'sheer-ui';
import { Tab, TabList, TabPanel, TabProvider } from 'sheer-ui/tabs';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { conformance } from '../../support/conformance.js';
import { needs } from '../../support/engine.js';
import { walk } from '../../support/keys.js';
import { css, emulateMedia } from '../../support/page.js';
import { byId, render } from '../../support/render.js';

const InProvider = ({ children }) => <TabProvider defaultSelectedId="one">{children}</TabProvider>;
const InList = ({ children }) => (
  <TabProvider>
    <TabList>{children}</TabList>
  </TabProvider>
);
const WithTab = ({ children }) => (
  <InProvider>
    <TabList>
      <Tab id="one" />
    </TabList>
    {children}
  </InProvider>
);
const PanelOfTab = Object.assign((props) => <TabPanel tabId="one" {...props} />, { displayName: TabPanel.displayName });

conformance('TabList', TabList, { tag: 'div', Around: InProvider });
conformance('Tab', Tab, { tag: 'button', Around: InList });
conformance('TabPanel', PanelOfTab, { tag: 'div', Around: WithTab });

function Tabs({ names = ['One', 'Two', 'Three'], disabled, theme, panel = (children) => ({ children }), ...options }) {
  return (
    <Theme {...theme}>
      <TabProvider defaultSelectedId={names[0]} {...options}>
        <TabList aria-label="Parts">
          {names.map((name) => (
            <Tab key={name} id={name} disabled={name === disabled}>
              {name}
            </Tab>
          ))}
        </TabList>
        {names.map((name) => (
          <TabPanel key={name} tabId={name} display="grid" {...panel(`${name} panel`)} />
        ))}
      </TabProvider>
    </Theme>
  );
}

const panels = () => [...document.querySelectorAll('[role=tabpanel]')];
const shown = () => expect.poll(() => panels().flatMap((node) => (node.checkVisibility() ? node.textContent : [])));

async function enter(props) {
  render(<Tabs {...props} />);
  await expect.poll(() => byId('Three').tabIndex).toBe(-1);
  byId('One').focus();
}

test('the arrows select and go round, and Tab goes on to the panel', async () => {
  await enter({});
  await walk('ArrowRight: Two', 'End: Three', 'ArrowRight: One', 'ArrowLeft: Three', 'Home: One', 'ArrowRight: Two');
  await shown().toEqual(['Two panel']);
  await walk('Tab: Two panel', '{Shift>}{Tab}{/Shift}: Two');
  await userEvent.click(byId('Three'));
  await shown().toEqual(['Three panel']);
});

test('on a right-to-left page the arrows follow the eye, with no option', async () => {
  await enter({ theme: { dir: 'rtl' } });
  await walk('ArrowLeft: Two', 'ArrowLeft: Three', 'ArrowRight: Two');
});

test('a vertical list is a column, with its own keys', async () => {
  await enter({ orientation: 'vertical' });
  await walk('ArrowDown: Two', 'ArrowRight: Two', 'ArrowUp: One');
  expect(byId('Two').offsetTop - byId('One').offsetTop).toBe(40);
});

test('without selectOnMove a key selects, and a disabled tab never is', async () => {
  await enter({ selectOnMove: false, disabled: 'Two' });
  await walk('ArrowRight: Two', 'Enter: Two', 'ArrowRight: Three');
  await shown().toEqual(['One panel']);
  await walk('Enter: Three');
  await shown().toEqual(['Three panel']);
});

test.each([
  ['its own element', (text) => ({ children: text })],
  ['asChild', (text) => ({ asChild: true, children: <Stack>{text}</Stack> })],
  ['render', (text) => ({ render: <Stack>{text}</Stack> })],
  ['two levels', (text) => ({ asChild: true, children: <Card render={<Stack />}>{text}</Card> })],
  [
    'two levels of asChild',
    (text) => ({
      asChild: true,
      children: (
        <Card asChild>
          <Stack>{text}</Stack>
        </Card>
      ),
    }),
  ],
])('unmountOnHide empties a hidden panel, with %s', async (_, form) => {
  render(<Tabs panel={(text) => ({ unmountOnHide: true, ...form(text) })} />);
  const texts = () => expect.poll(() => panels().map((node) => node.textContent));
  await texts().toEqual(['One panel', '', '']);
  byId('Two').click();
  await texts().toEqual(['', 'Two panel', '']);
});

test("a server's HTML shows the selected panel alone", async () => {
  render(<div dangerouslySetInnerHTML={{ __html: renderToString(<Tabs defaultSelectedId="Two" />) }} />);
  await shown().toEqual(['Two panel']);
});

test.each(['light', 'dark'])('at 320px the list scrolls to the focus, and passes axe, %s', async (mode) => {
  await page.viewport(320, 600);
  await enter({ names: ['One', 'Two', 'Three', 'Notifications', 'Integrations', 'Last'], theme: { mode } });
  await walk('End: Last');
  await expect.poll(() => byId('Last').getBoundingClientRect().right).toBeLessThan(321);
  expect([document.documentElement.scrollWidth <= 320, await violations()]).toEqual([true, []]);
});

test('in forced colours only the selected tab has a line', async () => {
  needs('forcedColors');
  await emulateMedia({ forcedColors: 'active' });
  await enter({});
  const lines = ['One', 'Two'].map((id) => getComputedStyle(byId(id), '::before').borderBottomStyle);
  expect([...lines, css(byId('Two'), 'borderBottomWidth')]).toEqual(['solid', 'none', '0px']);
});
