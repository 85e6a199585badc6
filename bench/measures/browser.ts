import { chromium, type Page } from 'playwright';
import { chromiumOptions } from '../../scripts/chromium.js';
import { loadBuilt } from '../browser-pages.js';
import { buildContender, contenders, names, type Contender } from '../build.js';
import { ratio, shuffledRounds, table } from '../statistics.js';

export async function measure(): Promise<string> {
  const { args = [], ...options } = chromiumOptions();
  const browser = await chromium.launch({ ...options, args: [...args, '--js-flags=--expose-gc'] });
  try {
    const pages = new Map<Contender, Page>();
    for (const name of names) {
      const folder = await buildContender(name, 'browser');
      const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
      await loadBuilt(page, folder, 'measure');
      pages.set(name, page);
    }
    const times = await shuffledRounds(names, { rounds: 41, warmUp: 5 }, (name) =>
      pages.get(name)!.evaluate<number[]>('measure()'),
    );
    const cells = (name: Contender): string[] =>
      times[name].map((time, at) => (name === 'plain' ? `1 (${time.toFixed(1)} ms)` : ratio(time, times.plain[at]!)));
    return table(
      ['', 'Mount, script', 'Mount, with layout', 'Update, script', 'Update, with layout'],
      names.map((name) => [contenders[name], ...cells(name)]),
    );
  } finally {
    await browser.close();
  }
}
