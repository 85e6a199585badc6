// What Sheer's parts cost over the Ariakit components that they are made of.
import { resolve } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'vite';
import { chromiumOptions } from '../../scripts/chromium.js';
import { loadBuilt } from '../browser-pages.js';
import { ratio, shuffledRounds, table } from '../statistics.js';
import type { Library, Widget } from '../widgets-in-browser.js';

const rows: Record<Widget, string> = { combobox: 'Combobox', menu: 'Menu', select: 'Select', toolbar: 'Toolbar' };

export async function measure(): Promise<string> {
  const outDir = resolve('bench/dist/widgets');
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { dedupe: ['react', 'react-dom'] },
    build: { outDir, emptyOutDir: true, rolldownOptions: { input: 'bench/widgets-in-browser.tsx' } },
  });
  const { args = [], ...options } = chromiumOptions();
  const browser = await chromium.launch({ ...options, args: [...args, '--js-flags=--expose-gc'] });
  try {
    const page = await browser.newPage();
    await loadBuilt(page, outDir, 'measure');
    const results = [];
    for (const [widget, title] of Object.entries(rows)) {
      const { ariakit, sheer } = await shuffledRounds<Library>(
        ['ariakit', 'sheer'],
        { rounds: 11, warmUp: 2 },
        (library) => page.evaluate<number[]>(`measure('${library}', '${widget}')`),
      );
      results.push([title, ...ariakit.flatMap((time, at) => [`${time.toFixed(1)} ms`, ratio(sheer[at]!, time)])]);
    }
    return table(
      ['1,000 items', 'Mount, Ariakit', 'Sheer ÷ Ariakit', "A parent's render, Ariakit", 'Sheer ÷ Ariakit'],
      results,
    );
  } finally {
    await browser.close();
  }
}
