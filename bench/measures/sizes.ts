import { buildContender, contenders, names, readBuilt, type Contender } from '../build.js';
import { gzipped, prunedStylesheet } from '../bytes.js';
import { makeCards } from '../cards.js';
import { loadPage } from '../server-pages.js';
import { kilobytes, table } from '../statistics.js';

const styleElements = /<style[^>]*>(.*?)<\/style>/gs;

interface Sizes {
  text: string;
  elementsPerCard: number;
  html: number;
  js: string;
  css: string;
}

/** CSS that a contender writes into its HTML counts as CSS, and not as HTML. */
async function sizesOf(name: Contender): Promise<Sizes> {
  const page = loadPage(await buildContender(name, 'server'))(makeCards(1000));
  const html = page.replace(styleElements, '');
  const folder = await buildContender(name, 'size');
  const inline = new Set([...page.matchAll(styleElements)].map(([, css]) => css));
  return {
    text: html.replace(/<[^>]*>/g, ''),
    elementsPerCard: Math.round(html.match(/<[a-z]/g)!.length / 1000),
    html: Buffer.byteLength(html),
    js: readBuilt(folder, '.js'),
    css: readBuilt(folder, '.css') + [...inline].join(''),
  };
}

export async function measure(): Promise<string> {
  const rows = [];
  let expected: string | undefined;
  for (const name of names) {
    const { text, elementsPerCard, html, js, css } = await sizesOf(name);
    if (text !== (expected ??= text))
      throw new Error(`${contenders[name]} renders other text than ${contenders.plain}.`);
    const pruned = name === 'sheer' ? `${kilobytes(gzipped(prunedStylesheet()))} pruned, ` : '';
    rows.push([
      contenders[name],
      elementsPerCard,
      kilobytes(html),
      kilobytes(gzipped(js)),
      pruned + kilobytes(gzipped(css)),
    ]);
  }
  return table(['', 'Elements a card', 'HTML kB', 'JS kB gzip', 'CSS kB gzip'], rows);
}
