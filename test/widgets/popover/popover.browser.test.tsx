import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { Popover, PopoverDisclosure, PopoverDismiss, PopoverHeading, PopoverProvider } from 'sheer-ui/popover';
import { Tooltip, TooltipAnchor, TooltipProvider } from 'sheer-ui/tooltip';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { walk } from '../../support/keys.js';
import { byId, render } from '../../support/render.js';
import { canPointAt, isGone, isShown } from '../popups.js';

const Filters = ({ children, opener = <PopoverDisclosure>Filter</PopoverDisclosure> }) => (
  <>
    <PopoverProvider>
      {opener}
      <Popover id="popover">
        <PopoverHeading>Filters</PopoverHeading>
        {children}
        <PopoverDismiss />
      </Popover>
    </PopoverProvider>
    <button>after</button>
  </>
);

test('takes the focus, is named by its heading, and closes by its button or when the focus leaves', async () => {
  render(
    <Filters>
      <input aria-label="From" />
    </Filters>,
  );
  await walk('Tab: Filter', 'Enter: From');
  await expect.element(page.getByRole('dialog', { name: 'Filters' })).toBeVisible();
  await walk('Tab: Close', 'Enter: Filter');
  await isGone('popover');
  await walk('Enter: From', 'Tab: Close', 'Tab: after');
  await isGone('popover');
});

test('holds a menu, which closes alone', async () => {
  render(
    <Filters>
      <MenuProvider>
        <MenuButton>Status</MenuButton>
        <Menu id="menu">
          <MenuItem>Paid</MenuItem>
        </Menu>
      </MenuProvider>
    </Filters>,
  );
  await walk('Tab: Filter', 'Enter: Status', 'Enter: Paid');
  await isShown('menu');
  await walk('Enter: Status', 'Enter: Paid', 'Escape: Status', 'Escape: Filter');
  await isGone('popover');
});

test('opens from a button that has a tooltip', async () => {
  const opener = (
    <TooltipProvider>
      <TooltipAnchor render={<PopoverDisclosure />}>Filter</TooltipAnchor>
      <Tooltip id="tooltip">Narrow the list</Tooltip>
    </TooltipProvider>
  );
  render(<Filters opener={opener} />);
  await walk('Tab: Filter');
  await isShown('tooltip');
  await walk('Enter: Close');
  await isShown('popover');
  await isGone('tooltip');
});

test('a key brings it back when its button has scrolled away', async () => {
  const { element } = render(
    <div tabIndex={-1} style={{ marginTop: 200, height: 100, overflow: 'auto' }}>
      <Filters>
        <input aria-label="From" />
      </Filters>
      <div style={{ height: 400 }} />
    </div>,
  );
  await walk('Tab: Filter', 'Enter: From');
  await isShown('popover');
  element.scrollTop = 90;
  await expect.poll(() => canPointAt(byId('popover'))).toBe(false);
  await walk('a: From');
  await isShown('popover');
});

test('closes when its button is removed', async () => {
  const view = render(<Filters />);
  await walk('Tab: Filter', 'Enter: Close');
  await isShown('popover');
  view.rerender(<Filters opener={null} />);
  await isGone('popover');
});
