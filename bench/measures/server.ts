import { execFileSync } from 'node:child_process';
import { buildContender, contenders, names, type Contender } from '../build.js';
import { makeCards, type CardData } from '../cards.js';
import { loadPage, type Render } from '../server-pages.js';
import { ratio, shuffledRounds, table, timed } from '../statistics.js';

type Times = Record<Contender, number[]>;

const withVariedPage: Contender[] = ['plain', 'sheer', 'sprinkles'];

/** The first render in a new process: nothing is cached, and nothing is optimised yet. */
function firstRender(folder: string, cards: CardData[]): number {
  const script = `
    import { readFileSync } from 'node:fs';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { Page } from ${JSON.stringify(`${folder}/page.js`)};
    const cards = JSON.parse(readFileSync(0, 'utf8'));
    const start = performance.now();
    Buffer.byteLength(renderToString(createElement(Page, { cards })));
    console.log(performance.now() - start);`;
  return Number(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: 'bench',
      input: JSON.stringify(cards),
    }),
  );
}

export async function measure(): Promise<string> {
  const folders = new Map<Contender, string>();
  for (const name of names) folders.set(name, await buildContender(name, 'server'));

  async function race(
    keys: Contender[],
    page: 'page' | 'varied',
    cardsFor: (round: number) => CardData[],
  ): Promise<Times> {
    const renders = new Map<Contender, Render>();
    for (const name of keys) renders.set(name, loadPage(folders.get(name)!, page));
    return shuffledRounds(keys, { rounds: 61, warmUp: 15 }, (name, round) => {
      const cards = cardsFor(round);
      // Counting the bytes joins the string's pieces, as sending it would.
      return [timed(() => Buffer.byteLength(renders.get(name)!(cards)))];
    });
  }

  const cards = makeCards(1000);
  const columns = {
    Warm: await race(names, 'page', () => cards),
    'Cold process': await shuffledRounds(names, { rounds: 11, warmUp: 0 }, (name) => [
      firstRender(folders.get(name)!, cards),
    ]),
    'Varied props': await race(withVariedPage, 'varied', () => cards),
    'Varied, new each render': await race(withVariedPage, 'varied', (round) => makeCards(1000, round + 1)),
  };
  const cell = (times: Partial<Times>, name: Contender): string => {
    const [time] = times[name] ?? [];
    return time === undefined ? '' : name === 'plain' ? `1 (${time.toFixed(1)} ms)` : ratio(time, times.plain![0]!);
  };
  return table(
    ['', ...Object.keys(columns)],
    names.map((name) => [contenders[name], ...Object.values(columns).map((times) => cell(times, name))]),
  );
}
