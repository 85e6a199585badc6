import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { open } from './open.js';

async function openPlayground(fragment = '') {
  const view = await open(`/playground/${fragment}`, { permissions: ['clipboard-read', 'clipboard-write'] });
  const { page } = view;
  const editor = page.getByRole('textbox', { name: 'Source' });
  await page.locator('iframe[title=Preview]').waitFor();
  return {
    ...view,
    editor,
    preview: page.frameLocator('iframe[title=Preview]'),
    panel: (name) => expect.poll(() => page.getByRole('region', { name }).textContent()),
    error: () => expect.poll(() => page.getByRole('alert').allTextContents()),
    async write(source) {
      await editor.press('Control+a');
      await page.keyboard.insertText(source);
    },
  };
}

test('an edit shows its page, its HTML, its count and its findings', async () => {
  const { write, preview, panel, messages, violations } = await openPlayground();
  await panel('HTML').toContain('11 elements');
  await panel('Findings').toContain('no needless wrapper');

  await write('<Card><Stack spacing="smal"><Text>One</Text><Input aria-label="Two" /></Stack></Card>');
  await preview.getByText('One').waitFor();
  await panel('HTML').toMatch(/4 elements.*\n {4}<p class="sh-Text">One<\/p>\n {4}<input.*>\n {2}<\/div>/s);
  await panel('Findings').toMatch(/mergeable-wrapper.*warning.*Stack has no spacing "smal"/);
  expect([await violations(), messages]).toEqual([[], []]);
});

test('the preview has the chosen width and mode, and keeps its state as they change', async () => {
  const { page, write, preview, panel } = await openPlayground();
  await write(`export const Counter = () => {
    const [count, setCount] = useState<number>(0);
    return <Button padding={{ base: 'small', tablet: 'medium', wide: 'large' }} onClick={() => setCount(count + 1)}>Clicks {count}</Button>;
  };`);
  await preview.getByText('Clicks 0').press('Enter');
  await panel('HTML').toContain('Clicks 1');

  const style = (name) => preview.getByText('Clicks 1').evaluate((node, key) => getComputedStyle(node)[key], name);
  for (const [name, padding] of Object.entries({ Phone: '8px', Tablet: '16px', Desktop: '24px' })) {
    await page.getByRole('button', { name }).click();
    await expect.poll(() => style('padding')).toBe(padding);
  }
  for (const name of ['Dark', 'Light']) {
    await page.getByRole('button', { name }).click();
    await expect.poll(() => style('colorScheme')).toBe(name.toLowerCase());
  }
});

test('an error shows at its line, and the last good page stays', async () => {
  const { page, write, preview, error } = await openPlayground();
  const cases = [
    ['<Text>\n<b>\n</Text', /^Line 3: /],
    ['\nexport default () => <Text>{missing}</Text>;', /^Line 2: missing is not defined/],
    ["import pad from 'left-pad';\n<Text>{pad}</Text>", /^Line 1: The playground cannot import "left-pad"/],
    ['\n\nfor (let i = 0; i < 9; ) while (false);\n<Text />', /^Line 3: A loop ran for more than a second/],
    ['<Card asChild>text</Card>', /asChild/],
    ['const unused = 1;', /nothing to show/],
  ];
  for (const [source, message] of cases) {
    await write(source);
    await error().toEqual([expect.stringMatching(message)]);
    expect(await preview.getByText('Choose Team').isVisible()).toBe(true);
  }

  await write('<Button onClick={() => {\nthrow new Error("<b>Late</b>");\n}}>Fail</Button>');
  await error().toEqual([]);
  await preview.getByText('Fail').press('Enter');
  await error().toEqual(['Line 2: <b>Late</b>']);
  expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(['throw new Error("<b>Late</b>");']);
});

test('the panels follow the page after an error in a handler', async () => {
  const { write, preview, panel, error } = await openPlayground();
  await write(`export function App() {
    const [count, setCount] = useState(0);
    return <Button onClick={() => { setCount(count + 1); alert('Pressed'); throw new Error('Late'); }}>Clicks {count}</Button>;
  }
  export const SIZES = [1];`);
  await preview.getByText('Clicks 0').press('Enter');
  await error().toEqual(['Line 3: Late']);
  await panel('HTML').toContain('Clicks 1');
  await panel('Findings').toContain('alert: Pressed');
});

test('the preview does not take the focus from the editor', async () => {
  const { write, preview, editor } = await openPlayground();
  await write('<Dialog open aria-label="Form"><Input aria-label="Name" autoFocus /></Dialog>');
  await preview.getByRole('textbox').waitFor();
  await preview.locator('dialog[data-enter]').waitFor();
  expect(await editor.evaluate((node) => node === document.activeElement)).toBe(true);
});

test('a link holds the source, and one that is cut short says so', async () => {
  const { page, write } = await openPlayground();
  await write('<Text>Grüße & 你好 {"</script>"}</Text>');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.getByText('The link is copied.').waitFor();
  const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));

  const linked = await openPlayground(hash);
  expect(await linked.preview.locator('p').textContent()).toBe('Grüße & 你好 </script>');
  await linked.page.evaluate(() => (location.hash = '#main'));
  await expect.poll(() => linked.page.evaluate(() => location.hash)).toBe(hash);
  await linked.page.evaluate((cut) => (location.hash = cut), hash.slice(0, -8));
  await linked.error().toEqual([expect.stringContaining('could not be read')]);
  expect(await linked.editor.textContent()).toContain('Grüße');
});

test('the code reaches neither the page, nor its storage, nor its server', async () => {
  const { page, write, preview } = await openPlayground();
  await write(`const attempt = (act) => { try { act(); return 'allowed'; } catch { return 'refused'; } };
    export default () => {
      const [fetched, setFetched] = useState('');
      useEffect(() => void fetch('${page.url()}', { mode: 'no-cors' }).then(() => setFetched('allowed'), () => setFetched('refused')), []);
      return fetched && <Link id="result" href="/">{[attempt(() => parent.document.title), attempt(() => localStorage.length), fetched].join()}</Link>;
    };`);
  await preview.locator('#result').press('Enter');
  expect(await preview.locator('#result').textContent()).toBe('refused,refused,refused');
});

test.each(['select', 'dialog', 'toast'])("the first example of the manual's page on %s runs as it is", async (name) => {
  const { write, preview, panel, error } = await openPlayground();
  await write(/```tsx\n(.*?)```/s.exec(readFileSync(`docs/${name}.md`, 'utf8'))![1]);
  await panel('HTML').not.toContain('Solo');
  await preview.locator('button').first().press('Enter');
  await preview.locator('[role=listbox],dialog,.sh-Toast').waitFor();
  await error().toEqual([]);
});

test('no other page loads its editor or its frame', async () => {
  const { page } = await open('/docs/stack/');
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const texts = await Promise.all(urls.map(async (url) => (await fetch(url)).text()));
  expect(urls.length).toBeGreaterThan(3);
  expect(urls.filter((url, index) => url.includes('playground') || texts[index].includes('cm-scroller'))).toEqual([]);
});
