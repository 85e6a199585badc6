import { renderToString } from 'react-dom/server';
import { Card, Stack, Theme } from 'sheer-ui';
import { Tab, TabList, TabPanel, TabProvider } from 'sheer-ui/tabs';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../../support/axe.js';
import { conformance } from '../../support/conformance.js';
import { needs } from '../../support/engine.js';
import { active, twoFrames, walk } from '../../support/keys.js';
import { addStylesheet, css, emulateMedia } from '../../support/page.js';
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

const months = Array.from({ length: 30 }, (_, index) => `Month${index}`);

function isInView(id) {
  const [tab, list] = [byId(id), byId(id).parentElement!].map((node) => node.getBoundingClientRect());
  return tab.width > 0 && tab.left > list.left - 1 && tab.right < list.right + 1 && tab.bottom < list.bottom + 1;
}

test.each(['ltr', 'rtl'])('the list scrolls to its selected tab, and the page stays, %s', async (dir) => {
  const tabs = (selectedId, theme = {}) => (
    <Tabs names={months} selectedId={selectedId} theme={{ dir, marginTop: '[2000px]', ...theme }} />
  );
  const view = render(tabs('Month29', { hidden: true }));
  for (const [id, theme] of [['Month29'], ['Month2'], ['Month20'], ['Month20', { width: '[200px]' }]]) {
    view.rerender(tabs(id, theme));
    await expect.poll(() => isInView(id)).toBe(true);
  }
  expect(scrollY).toBe(0);
});

test('so does a vertical one', async () => {
  addStylesheet('.sh-TabList{height:100px}', 'after');
  render(<Tabs names={months} defaultSelectedId="Month20" orientation="vertical" />);
  await expect.poll(() => isInView('Month20')).toBe(true);
});

const selected = () => document.querySelector('[aria-selected=true]')?.id;

test.each([
  ['the next', 'Two', ['One', 'Three'], 'Three'],
  ['the one before the last', 'Three', ['One', 'Two'], 'Two'],
  ['one that is not disabled', 'Two', ['One', 'Three'], 'One', 'Three'],
  ['the first of a new set', 'Two', ['Four', 'Five'], 'Four'],
])('when the selected tab is removed, %s is selected', async (_, first, names, next, disabled?) => {
  const heard: string[] = [];
  const options = { defaultSelectedId: first, disabled, setSelectedId: (id) => heard.push(id) };
  const view = render(<Tabs {...options} />);
  await twoFrames();
  view.rerender(<Tabs {...options} names={names} />);
  await expect.poll(selected).toBe(next);
  expect([view.container.querySelector('[role=tabpanel]:not([hidden])')!.textContent, heard]).toEqual([
    `${next} panel`,
    [next],
  ]);
  expect(document.activeElement).toBe(document.body);
});

test('it takes the focus too, if the removed tab had it', async () => {
  const view = render(<Tabs />);
  await walk('Tab: One');
  view.rerender(<Tabs names={['Two', 'Three']} />);
  await expect.poll(() => [active(), selected()]).toEqual(['Two', 'Two']);
});

test("the app's own choice stands, and so does one of a tab that has yet to come", async () => {
  const setSelectedId = vi.fn();
  const view = render(<Tabs selectedId="Two" setSelectedId={setSelectedId} />);
  for (const [selectedId, names] of [
    ['One', ['One', 'Three']],
    ['Four', ['One']],
    ['Four', ['One', 'Four']],
  ]) {
    await twoFrames();
    view.rerender(<Tabs selectedId={selectedId} setSelectedId={setSelectedId} names={names} />);
  }
  await twoFrames();
  expect([selected(), setSelectedId.mock.calls]).toEqual(['Four', []]);
});
