// A panel opens from where it is written, and takes no more from that place than its theme and its form.
import { Disclosure, Theme } from 'sheer-ui';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { Dialog } from 'sheer-ui/dialog';
import { Tab, TabList, TabPanel, TabProvider } from 'sheer-ui/tabs';
import { Tooltip, TooltipAnchor, TooltipProvider } from 'sheer-ui/tooltip';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { violations } from '../support/axe.js';
import { active, twoFrames, walk } from '../support/keys.js';
import { css } from '../support/page.js';
import { byId, render } from '../support/render.js';
import { openPanel, panels } from './panels.js';
import { canPointAt, clickBlank, isGone, isShown, named } from './popups.js';

const Hint = ({ anchor }) => (
  <TooltipProvider open>
    <TooltipAnchor render={anchor} />
    <Tooltip id="hint">A hint</Tooltip>
  </TooltipProvider>
);

const inherited = {
  visibility: 'hidden',
  wordBreak: 'break-all',
  lineBreak: 'anywhere',
  wordSpacing: '9px',
  textWrapStyle: 'balance',
  textAlignLast: 'center',
  fontVariantCaps: 'small-caps',
  textShadow: 'red 1px 1px',
  textEmphasisStyle: 'dot',
  WebkitTextFillColor: 'transparent',
  WebkitTextStrokeWidth: '2px',
  writingMode: 'vertical-rl',
};

const textOf = (element) => Object.keys(inherited).map((property) => `${property}: ${css(element, property)}`);

test('a Tooltip has its own text', async () => {
  const hinted = (style) => (
    <div style={{ padding: 80, ...style }}>
      <Hint anchor={<button>Save</button>} />
    </div>
  );
  const view = render(hinted({}));
  await isShown('hint');
  const plain = textOf(byId('hint'));
  view.rerender(hinted(inherited));
  expect(textOf(byId('hint'))).toEqual(plain);
});

describe.each(Object.entries(panels))('%s', (_, { Panel }) => {
  test('has its own text, and stays in sight', async () => {
    const written = (style) => (
      <div style={style}>
        <Panel>Words</Panel>
      </div>
    );
    const view = render(written({}));
    await openPanel();
    const plain = textOf(byId('panel'));
    view.rerender(written(inherited));
    expect(textOf(byId('panel'))).toEqual(plain);
  });

  test.each([
    ['a label', <label htmlFor="outer" />, () => (byId('outer') as HTMLInputElement).checked],
    ['a link', <a href="#outer" />, () => location.hash === '#outer'],
    ['a summary', <summary />, () => document.querySelector('details')!.open],
  ])('keeps its clicks from %s around it', async (_, { type: Around, props }, hasActed) => {
    onTestFinished(() => history.replaceState(null, '', location.pathname + location.search));
    const onSubmit = vi.fn((event) => event.preventDefault());
    const around = (
      <Around {...props}>
        <Panel>
          <p id="words">The terms</p>
          <p id="stopped" onClick={(event) => event.stopPropagation()}>
            More terms
          </p>
          <input id="field" aria-label="Name" />
          <button id="button" type="button">
            Print
          </button>
          <input id="box" type="checkbox" aria-label="Agree" />
          <label id="label" htmlFor="box">
            Agree
          </label>
          <button id="submit">Send</button>
        </Panel>
      </Around>
    );
    render(
      <form onSubmit={onSubmit}>
        <input id="outer" type="checkbox" />
        {Around === 'summary' ? <details>{around}</details> : around}
      </form>,
    );
    // The opener is in the link too, and its own click is the page's business.
    document.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await openPanel();
    const acted: string[] = [];
    for (const id of ['words', 'stopped', 'field', 'button', 'box', 'label', 'box', 'submit']) {
      await userEvent.click(byId(id));
      if (hasActed()) acted.push(id);
    }
    expect([acted, (byId('box') as HTMLInputElement).checked, onSubmit.mock.calls.length]).toEqual([[], true, 1]);
  });

  test('with a portal, keeps its form from the form around it', async () => {
    const log: string[] = [];
    const noting = (name) => {
      const note = (event) => (event.preventDefault(), log.push(`${event.type} ${name}`));
      return { onSubmit: note, onReset: note };
    };
    render(
      <form {...noting('page')}>
        <Panel portal>
          <form {...noting('panel')}>
            <button>Add</button>
            <button type="reset">Clear</button>
          </form>
        </Panel>
      </form>,
    );
    await openPanel();
    for (const name of ['Add', 'Clear']) await userEvent.click(named(name));
    expect(log).toEqual(['submit panel', 'reset panel']);
  });

  test("leaves a foreign component's own onSubmit alone", async () => {
    const onSubmit = vi.fn();
    const Picker = ({ onSubmit: choose, onReset, ...props }) => (
      <div {...props}>
        <button onClick={() => choose('red', onReset)} type="button">
          Red
        </button>
      </div>
    );
    render(
      <form>
        <Panel as={Picker} onSubmit={onSubmit} />
      </form>,
    );
    await openPanel();
    await userEvent.click(named('Red'));
    expect(onSubmit.mock.calls).toEqual([['red', undefined]]);
  });

  test("does not fire a Disclosure's onToggle", async () => {
    const onToggle = vi.fn();
    render(
      <Disclosure summary="More" open onToggle={(event) => onToggle(event.target.id)} id="outer">
        <Panel>
          <Disclosure summary="Inner" open />
        </Panel>
      </Disclosure>,
    );
    await openPanel();
    await walk('Escape: Open');
    await isGone('panel');
    expect(onToggle.mock.calls.flat().filter((id) => id !== 'outer')).toEqual([]);
  });
});

test.each([{}, { getPersistentElements: () => [] }])(
  "a click on a Dialog's backdrop closes it, and does not reach a label around it",
  async (props) => {
    const { Panel } = panels.Dialog;
    render(
      <label>
        <input id="outer" type="checkbox" />
        <Panel {...props}>Terms</Panel>
      </label>,
    );
    await openPanel();
    await clickBlank();
    await isGone('panel');
    expect((byId('outer') as HTMLInputElement).checked).toBe(false);
  },
);

test('a Dialog does not close a native dialog around it', async () => {
  const onClosing = vi.fn();
  const { Panel } = panels.Dialog;
  render(
    <dialog open onClose={onClosing} onCancel={onClosing}>
      <Panel>Terms</Panel>
    </dialog>,
  );
  await openPanel();
  await walk('Escape: Open');
  await isGone('panel');
  expect(onClosing).not.toHaveBeenCalled();
});

describe('a modal panel under a hidden ancestor', () => {
  const isLocked = () => [document.documentElement, document.body].some((node) => css(node, 'overflowY') === 'hidden');
  const pageWorks = () => expect.poll(() => canPointAt(named('Page')) && !isLocked()).toBe(true);

  test.each([
    ['a Dialog', panels.Dialog, {}],
    ['a Dialog as a form', panels.Dialog, { as: 'form' }],
    ['a Dialog with persistent elements', panels.Dialog, { getPersistentElements: () => [] }],
    ['a Popover', panels.Popover, { modal: true, portal: false }],
  ])('leaves the page working, and comes back as it was: %s', async (_, { Panel }, props) => {
    const page = (hidden) => (
      <>
        <button>Page</button>
        <div hidden={hidden}>
          <Panel {...props}>
            <input id="field" aria-label="Name" />
          </Panel>
        </div>
      </>
    );
    const view = render(page(false));
    await openPanel();
    await walk('a: Name');
    view.rerender(page(true));
    await pageWorks();
    view.rerender(page(false));
    await expect.poll(() => canPointAt(byId('field')) && !canPointAt(named('Page'))).toBe(true);
    expect((byId('field') as HTMLInputElement).value).toBe('a');
    await userEvent.keyboard('{Escape}');
    await isGone('panel');
    await pageWorks();
  });

  const inClosedDisclosure = (props) => (
    <>
      <button>Page</button>
      <Disclosure summary="More">
        <Theme mode="dark">
          <Dialog id="panel" aria-label="Details" {...props} />
        </Theme>
      </Disclosure>
    </>
  );

  test('that opens there leaves the focus alone', async () => {
    const view = render(inClosedDisclosure({ open: false }));
    await walk('Tab: Page');
    view.rerender(inClosedDisclosure({ open: true }));
    await twoFrames();
    await pageWorks();
    expect(active()).toBe('Page');
  });

  test('is seen from a portal', async () => {
    render(inClosedDisclosure({ open: true, portal: true }));
    await isShown('panel');
  });
});

describe('a popup that is written in a list leaves its structure whole', () => {
  test('a Tooltip on a Tab', async () => {
    render(
      <TabProvider>
        <TabList aria-label="Views" marginTop="xlarge">
          <Hint anchor={<Tab>Grid</Tab>} />
        </TabList>
        <TabPanel>Cells</TabPanel>
      </TabProvider>,
    );
    await isShown('hint');
    expect(await violations()).toEqual([]);
    await expect.element(named('Grid')).toHaveAccessibleDescription('A hint');
  });

  test('a Tooltip on a MenuItem, though a submenu stays in its menu', async () => {
    const { Panel } = panels.Menu;
    render(
      <Panel>
        <Hint anchor={<MenuItem>Archive</MenuItem>} />
        <MenuProvider>
          <MenuItem render={<MenuButton />}>Share</MenuItem>
          <Menu id="submenu">
            <MenuItem>Mail</MenuItem>
          </Menu>
        </MenuProvider>
      </Panel>,
    );
    await openPanel();
    await isShown('hint');
    expect(await violations()).toEqual([]);
    await walk('ArrowDown: Share', 'ArrowRight: Mail');
    expect(byId('panel').contains(byId('submenu'))).toBe(true);
  });

  test.each(['Popover', 'Menu'])('a %s among list items, which keeps its form and its place for Tab', async (name) => {
    const { Panel, Closer } = panels[name];
    const { container } = render(
      <form id="form">
        <ul>
          <Panel opener={{ render: (props) => <li>{<button {...props} />}</li> }}>
            <Closer id="save" as="button" type="submit">
              Save
            </Closer>
          </Panel>
        </ul>
        <button>After</button>
      </form>,
    );
    const closed = container.querySelectorAll('*').length;
    await openPanel();
    expect([await violations(), active(), (byId('save') as HTMLButtonElement).form]).toEqual([
      [],
      'Save',
      byId('form'),
    ]);
    await walk('Tab: After');
    await expect.poll(() => container.querySelectorAll('*').length).toBe(closed);
  });
});
