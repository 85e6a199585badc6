// What the playground's code can import.
import * as lucide from 'lucide-react';
import * as react from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import * as sheer from 'sheer-ui';
import * as brand from 'sheer-ui/brand';
import * as combobox from 'sheer-ui/combobox';
import * as dialog from 'sheer-ui/dialog';
import * as menu from 'sheer-ui/menu';
import * as popover from 'sheer-ui/popover';
import * as select from 'sheer-ui/select';
import * as tabs from 'sheer-ui/tabs';
import * as theme from 'sheer-ui/theme';
import * as toast from 'sheer-ui/toast';
import * as toggle from 'sheer-ui/toggle';
import * as toolbar from 'sheer-ui/toolbar';
import * as tooltip from 'sheer-ui/tooltip';

const entries = { brand, combobox, dialog, menu, popover, select, tabs, theme, toast, toggle, toolbar, tooltip };

const modules = new Map<string, object>([
  ['react', react],
  ['react/jsx-runtime', jsxRuntime],
  ['lucide-react', lucide],
  ['sheer-ui', sheer],
  ['sheer-ui/styles.css', {}],
  ...Object.entries(entries).map(([name, entry]) => [`sheer-ui/${name}`, entry] as const),
]);

export function importModule(name: string): object {
  const found = modules.get(name);
  if (found) return found;
  throw new Error(`The playground cannot import "${name}". It has react, lucide-react, sheer-ui and Sheer's widgets.`);
}

const hooks = Object.fromEntries(Object.entries(react).filter(([name]) => /^use[A-Z]/.test(name)));

/** What needs no import, so that an example from the manual runs as it is. */
export const globals: Record<string, unknown> = Object.assign({}, hooks, sheer, ...Object.values(entries));
