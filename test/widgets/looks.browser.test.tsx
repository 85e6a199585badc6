import { Button, Text, Theme } from 'sheer-ui';
import { Combobox, ComboboxLabel, ComboboxPopover, ComboboxProvider } from 'sheer-ui/combobox';
import {
  Dialog,
  DialogDescription,
  DialogDisclosure,
  DialogDismiss,
  DialogHeading,
  DialogProvider,
} from 'sheer-ui/dialog';
import * as menu from 'sheer-ui/menu';
import { Popover, PopoverDisclosure, PopoverDismiss, PopoverHeading, PopoverProvider } from 'sheer-ui/popover';
import { Tooltip, TooltipAnchor, TooltipProvider } from 'sheer-ui/tooltip';
import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../support/axe.js';
import { needs } from '../support/engine.js';
import { twoFrames } from '../support/keys.js';
import { css, emulateMedia } from '../support/page.js';
import { byId, render } from '../support/render.js';
import { invalidHtml, isShown } from './popups.js';

const { Menu, MenuButton, MenuGroup, MenuGroupLabel, MenuItem, MenuItemCheckbox, MenuItemRadio, MenuProvider } = menu;
const long = 'Everyone with the link to https://example.com/reports/annual/accounts/summary can read it.';

/** Each widget, and the keys that open it. */
const widgets = {
  Dialog: [
    <DialogProvider>
      <DialogDisclosure>Share</DialogDisclosure>
      <Dialog id="popup">
        <DialogHeading>Share the annual report</DialogHeading>
        <DialogDescription>{long}</DialogDescription>
        <DialogDismiss>Done</DialogDismiss>
        <DialogDismiss />
      </Dialog>
    </DialogProvider>,
    ['Tab', 'Enter'],
  ],
  Popover: [
    <PopoverProvider>
      <PopoverDisclosure>Share</PopoverDisclosure>
      <Popover id="popup">
        <PopoverHeading>Share</PopoverHeading>
        {long}
        <PopoverDismiss />
      </Popover>
    </PopoverProvider>,
    ['Tab', 'Enter'],
  ],
  Tooltip: [
    <TooltipProvider>
      <TooltipAnchor as={Button}>Share</TooltipAnchor>
      <Tooltip id="popup">{long}</Tooltip>
    </TooltipProvider>,
    ['Tab'],
  ],
  Menu: [
    <MenuProvider defaultValues={{ grid: true, size: 'small' }}>
      <MenuButton>View</MenuButton>
      <Menu>
        <MenuProvider>
          <MenuItem render={<MenuButton />}>More</MenuItem>
          <Menu id="popup">
            <MenuItem color="critical">
              Reset <Text color="textMuted">R</Text>
            </MenuItem>
          </Menu>
        </MenuProvider>
        <MenuItemCheckbox name="grid">Grid</MenuItemCheckbox>
        <MenuGroup>
          <MenuGroupLabel>Size</MenuGroupLabel>
          <MenuItemRadio name="size" value="small">
            Small
          </MenuItemRadio>
        </MenuGroup>
      </Menu>
    </MenuProvider>,
    ['Tab', 'Enter', 'Enter'],
  ],
  Combobox: [
    <ComboboxProvider values={['Apple', long]} defaultSelectedValue={['Apple']}>
      <ComboboxLabel>Fruit</ComboboxLabel>
      <Combobox />
      <ComboboxPopover id="popup" />
    </ComboboxProvider>,
    ['Tab', 'ArrowDown'],
  ],
};

describe.each(Object.entries(widgets))('%s', (_, [widget, keys]) => {
  async function open() {
    for (const key of keys) {
      await userEvent.keyboard(`{${key}}`);
      await twoFrames();
    }
    await isShown('popup');
  }

  test.each([
    ['light', 'ltr'],
    ['dark', 'rtl'],
  ] as const)('is sound closed and open, and fits 320px (%s, %s)', async (mode, dir) => {
    await page.viewport(320, 600);
    const { container } = render(
      <Theme mode={mode} dir={dir} minHeight="[500px]">
        {widget}
      </Theme>,
    );
    const faults = async () => [...(await violations()), ...(await invalidHtml(container))];
    expect(await faults()).toEqual([]);
    await open();
    expect(await faults()).toEqual([]);

    const popup = byId('popup');
    const { left, right } = popup.getBoundingClientRect();
    expect([left >= 0, right <= 320, popup.scrollWidth - popup.clientWidth]).toEqual([true, true, 0]);
    const targets = [...container.querySelectorAll<HTMLElement>('button,input,[role^=menuitem],[role=option]')];
    expect(targets.filter((node) => Math.min(node.offsetWidth, node.offsetHeight) < 24)).toEqual([]);
  });

  test('keeps an edge and its signs in forced colours', async () => {
    needs('forcedColors');
    await emulateMedia({ forcedColors: 'active' });
    const { container } = render(widget);
    await open();
    const ground = css(byId('popup'), 'backgroundColor');
    const signs = container.querySelectorAll('[aria-checked=true],[aria-selected=true],[role=menuitem][aria-haspopup]');
    const styles = [getComputedStyle(byId('popup')), ...[...signs].map((node) => getComputedStyle(node, '::after'))];
    for (const { borderRightWidth, borderRightColor } of styles) {
      expect(parseFloat(borderRightWidth)).toBeGreaterThan(0);
      expect([ground, 'rgba(0, 0, 0, 0)']).not.toContain(borderRightColor);
    }
  });
});
