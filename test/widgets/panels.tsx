// The panels that hold content of the user's own. Each is `#panel`, and opens from `#opener`.
import { Dialog, DialogDisclosure, DialogDismiss, DialogProvider, Drawer } from 'sheer-ui/dialog';
import { Menu, MenuButton, MenuItem, MenuProvider } from 'sheer-ui/menu';
import { Popover, PopoverDisclosure, PopoverDismiss, PopoverProvider } from 'sheer-ui/popover';
import { userEvent } from 'vitest/browser';
import { byId } from '../support/render.js';
import { isShown } from './popups.js';

function panelOf(Provider, Opener, Part, Closer) {
  const Panel = ({ opener = {}, ...props }) => (
    <Provider>
      <Opener id="opener" {...opener}>
        Open
      </Opener>
      <Part id="panel" aria-label="Details" {...props} />
    </Provider>
  );
  return { Panel, Closer };
}

/** `Closer` is the part that closes the panel when it is clicked. */
export const panels = {
  Dialog: panelOf(DialogProvider, DialogDisclosure, Dialog, DialogDismiss),
  Drawer: panelOf(DialogProvider, DialogDisclosure, Drawer, DialogDismiss),
  Popover: panelOf(PopoverProvider, PopoverDisclosure, Popover, PopoverDismiss),
  Menu: panelOf(MenuProvider, MenuButton, Menu, MenuItem),
};

export async function openPanel() {
  byId('opener').focus();
  await userEvent.keyboard('{Enter}');
  await isShown('panel');
}
