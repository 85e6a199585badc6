import '../dist/styles.css';
import * as Ariakit from '@ariakit/react';
import type { ElementType, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as combobox from '../dist/combobox.js';
import * as menu from '../dist/menu.js';
import * as select from '../dist/select.js';
import * as toolbar from '../dist/toolbar.js';
import { timed } from './statistics.js';

type Parts = Record<string, ElementType>;

const ariakitSelect = {
  SelectProvider: Ariakit.ComboboxProvider,
  SelectButton: Ariakit.ComboboxSelect,
  SelectPopover: Ariakit.ComboboxPopover,
  SelectItem: Ariakit.ComboboxItem,
};

// Bare Ariakit gets the same classes, so that the browser has the same styles to work out.
const libraries = {
  ariakit: {
    parts: { ...Ariakit, ...ariakitSelect } as unknown as Parts,
    look: (name: string) => ({ className: `sh-${name}` }),
  },
  sheer: { parts: { ...combobox, ...menu, ...select, ...toolbar } as unknown as Parts, look: () => ({}) },
};

export type Library = keyof typeof libraries;

const values = Array.from({ length: 1000 }, (_, index) => `Option ${index}`);

const widgets = {
  combobox: { provider: 'ComboboxProvider', opener: 'Combobox', list: 'ComboboxPopover', item: 'ComboboxItem' },
  menu: { provider: 'MenuProvider', opener: 'MenuButton', list: 'Menu', item: 'MenuItem' },
  select: { provider: 'SelectProvider', opener: 'SelectButton', list: 'SelectPopover', item: 'SelectItem' },
  toolbar: { provider: 'ToolbarProvider', opener: undefined, list: 'Toolbar', item: 'ToolbarItem' },
};

export type Widget = keyof typeof widgets;

/** An open widget with 1,000 items, whose elements are all made anew, as a parent's render makes them. */
function tree(library: Library, widget: Widget): ReactNode {
  const { parts, look } = libraries[library];
  const { provider, opener, list, item } = widgets[widget];
  const [Provider, List, Item] = [parts[provider]!, parts[list]!, parts[item]!];
  const Opener = opener && parts[opener];
  const itemLook = look(item);
  return (
    <Provider defaultOpen>
      {Opener && <Opener {...look(opener)} />}
      <List {...look(list)}>
        {values.map((value) => (
          <Item key={value} {...itemLook} value={widget === 'combobox' || widget === 'select' ? value : undefined}>
            {value}
          </Item>
        ))}
      </List>
    </Provider>
  );
}

// A single render is too short for a browser's coarse clock.
const renders = 20;

/** Milliseconds to mount a widget, and for its parent to render again with nothing changed. */
async function measure(library: Library, widget: Widget): Promise<number[]> {
  const host = document.body.appendChild(document.createElement('div'));
  const root = createRoot(host);
  const render = (): void => flushSync(() => root.render(tree(library, widget)));
  const mount = timed(render);
  // Items register, and a popup is placed and fades in.
  await new Promise((resolve) => setTimeout(resolve, 300));
  if (host.querySelectorAll(`.sh-${widgets[widget].item}`).length !== values.length) {
    throw new Error(`The ${widget} of ${library} does not show its items.`);
  }
  gc!();
  const again = timed(() => {
    for (let done = 0; done < renders; done++) render();
  });
  root.unmount();
  host.remove();
  gc!();
  return [mount, again / renders];
}

Object.assign(window, { measure });
