import { recipe } from '@vanilla-extract/recipes';
import { vars } from '../../tokens/vars.js';
import { definePanelFlow, panelDismiss, panelHeading } from '../shared/styles/panel-looks.js';
import { defineClearBackdrop, defineUnsquashed, popup, selectable } from '../shared/styles/popup-looks.js';
import { outlinedControl } from '../shared/styles/widget-looks.js';

const { space } = vars;

export const popoverDisclosure = recipe({ base: outlinedControl }, 'PopoverDisclosure').classNames;

export const popover = recipe(
  {
    base: {
      ...popup,
      ...selectable,
      maxWidth: `min(var(--popover-available-width,100vw),${vars.size.medium})`,
      maxHeight: 'var(--popover-available-height)',
      padding: space.medium,
    },
  },
  'Popover',
).classNames;

export const popoverHeading = recipe({ base: panelHeading('medium') }, 'PopoverHeading').classNames;

export const popoverDismiss = recipe({ base: panelDismiss(space.small) }, 'PopoverDismiss').classNames;

definePanelFlow('Popover', { PopoverHeading: space.small });
defineUnsquashed(':where(.sh-Popover,.sh-Menu,.sh-ComboboxPopover)');
defineClearBackdrop();
