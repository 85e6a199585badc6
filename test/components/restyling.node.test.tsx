// The conditions and colours that only a stylesheet made from an app's source has.
import { beforeEach, expect, test, vi } from 'vitest';
import { stylesheetFor } from '../compiler/stylesheet/build-app.js';
import { newPage } from '../support/chromium.js';

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const app = `import { MenuItem } from 'sheer-ui/menu';
  export const items = [
    <MenuItem background={{ highlighted: 'surfaceMuted' }} />,
    <MenuItem background={{ marked: 'navy', icons: 'surfaceMuted' }} />,
    <MenuItem background={{ marked: 'cream' }} />,
  ];`;

test("an active item's text follows its background under a project's conditions and colours", async () => {
  const sheet = await stylesheetFor(
    { 'app.tsx': app },
    {
      conditions: { marked: '&[data-marked]', icons: '& > svg' },
      tokens: { color: { navy: '#001f5c', cream: '#fff8e0', text: '#000', onAccent: '#ff0' } },
    },
  );
  const item = (classes, attribute = '') => `<p class="sh-MenuItem ${classes}" data-active-item ${attribute}></p>`;
  const { page } = await newPage();
  await page.setContent(
    `<!doctype html><style>${sheet}</style>` +
      item('sh-highlighted_background-surfaceMuted') +
      item('sh-marked_background-navy sh-icons_background-surfaceMuted') +
      item('sh-marked_background-navy', 'data-marked') +
      item('sh-marked_background-cream', 'data-marked'),
  );
  const colors = await page.$$eval('p', (nodes) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d')!;
    return nodes.map((node) => {
      context.fillStyle = getComputedStyle(node).color;
      context.fillRect(0, 0, 1, 1);
      return Array.from(context.getImageData(0, 0, 1, 1).data.slice(0, 3), (byte) => Math.round(byte / 255)).join('');
    });
  });
  // Red, green and blue: the text's black, the accent's yellow, and white.
  expect(colors).toEqual(['000', '110', '111', '000']);
});

test.each([
  ['surfaceMuted', 'text'],
  ['critical', 'onCritical'],
])("it follows the config's background %s too", async (background, token) => {
  const components = { MenuItem: { base: { background: { highlighted: background } } } };
  const sheet = await stylesheetFor(
    { 'app.tsx': "import { MenuItem } from 'sheer-ui/menu'; <MenuItem />;" },
    { components },
  );
  const { page, css } = await newPage();
  await page.setContent(
    `<!doctype html><style>${sheet}</style><p class="sh-MenuItem" data-active-item></p><i style="color:var(--sheer-color-${token})"></i>`,
  );
  expect(await css('p', 'color')).toBe(await css('i', 'color'));
});
