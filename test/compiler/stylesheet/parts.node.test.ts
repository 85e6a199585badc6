// A pruned stylesheet has what each widget and small part renders by itself, and nothing of the parts that an app leaves out.
import { expect, test } from 'vitest';
import { classesWithRules, stylesheetFor } from './build-app.js';

const appOf = (entry, names, jsx) => ({
  'app.tsx': `import { ${names} } from '${entry}'; export const App = () => <>${jsx}</>;`,
});
const rulesOf = async (files, config?) => [...classesWithRules(await stylesheetFor(files, config, { prune: 'tight' }))];

test.each([
  [
    'sheer-ui',
    'Alert',
    '<Alert icon="!" title="Hi" />',
    ['Alert_hasIcon-true', 'AlertTitle'],
    ['Avatar', 'Skeleton', 'Slider', 'Toast'],
  ],
  ['sheer-ui/dialog', 'Dialog, DialogDismiss', '<Dialog><DialogDismiss /></Dialog>', ['position-absolute'], ['Drawer']],
  ['sheer-ui/dialog', 'Drawer', '<Drawer side="top" />', ['Drawer_side-top', 'DialogHeading'], ['Drawer_side-start']],
  [
    'sheer-ui/popover',
    'Popover, PopoverDismiss',
    '<Popover><PopoverDismiss /></Popover>',
    ['position-absolute'],
    ['PopoverArrow'],
  ],
  ['sheer-ui/menu', 'Menu', '<Menu />', ['Menu'], ['ContextMenuTrigger', 'SelectItem']],
  [
    'sheer-ui/select',
    'SelectButton',
    '<SelectButton size="small" />',
    ['SelectButton_size-small', 'SelectItem'],
    ['Select', 'Combobox'],
  ],
  [
    'sheer-ui/toast',
    'Toaster',
    '<Toaster placement="top" />',
    ['Toaster_placement-top', 'Toast_tone-critical', 'ToastAction'],
    ['Button', 'Dialog'],
  ],
])('%s: %s', async (entry, names, jsx, kept, dropped) => {
  const rules = await rulesOf(appOf(entry, names, jsx));
  expect([...kept, ...dropped].filter((name) => rules.includes(`sh-${name}`))).toEqual(kept);
});

test("toasts have the config's tones and styles, though no source file names a Toast", async () => {
  const config = {
    tones: { info: '#0369a1' },
    components: {
      Toast: { variants: { tone: { critical: { borderColor: 'critical' } } } },
      ToastAction: { base: { borderRadius: 'full' } },
    },
  };
  const css = await stylesheetFor(appOf('sheer-ui/toast', 'Toaster', '<Toaster />'), config, { prune: 'tight' });
  expect(css).toMatch(/\.sh-Toast_tone-info\{--sh-tone:var\(--sheer-color-info\)/);
  expect(css).toContain('--sheer-color-info:');
  expect(css).toMatch(/\.sh-Toast:where\(\.sh-Toast_tone-critical\)\{border-color/);
  expect(css).toMatch(/\.sh-ToastAction\{border-radius:var\(--sheer-radius-full\)/);
});
