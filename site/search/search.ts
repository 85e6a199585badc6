// Searches the index that `tooling/search-index.ts` writes.
import { href } from '../links.js';

export interface Hit {
  url: string;
  page: string;
  /** The heading that it is under, unless that is the page's title. */
  section: string | undefined;
  /** Pieces of text. Every second one is a match. */
  excerpt: string[];
}

interface PagefindSection {
  url: string;
  title: string;
  /** HTML, in which `mark` elements hold the matches. */
  excerpt: string;
  weighted_locations: { balanced_score: number }[];
}

interface PagefindPage {
  meta: { title: string };
  sub_results: PagefindSection[];
}

interface Pagefind {
  options: (options: { baseUrl: string; excerptLength: number }) => Promise<void>;
  search: (query: string) => Promise<{ results: { data: () => Promise<PagefindPage> }[] }>;
}

const pagesShown = 6;
const sectionsOfPage = 2;

let loading: Promise<Pagefind> | undefined;

async function loadPagefind(): Promise<Pagefind> {
  const pagefind = (await import(
    /* @vite-ignore */ new URL(href('/pagefind/pagefind.js'), location.href).href
  )) as Pagefind;
  await pagefind.options({ baseUrl: href('/'), excerptLength: 18 });
  return pagefind;
}

const scoreOf = (section: PagefindSection): number =>
  section.weighted_locations.reduce((sum, place) => sum + place.balanced_score, 0);

function piecesOf(html: string): string[] {
  const parser = new DOMParser();
  return html.split(/<\/?mark>/).map((piece) => parser.parseFromString(`<p>${piece}`, 'text/html').body.textContent);
}

function hitsOn({ meta, sub_results: sections }: PagefindPage): Hit[] {
  return sections
    .toSorted((a, b) => scoreOf(b) - scoreOf(a))
    .slice(0, sectionsOfPage)
    .map(({ url, title, excerpt }) => ({
      url,
      page: meta.title,
      section: url.includes('#') ? title : undefined,
      excerpt: piecesOf(excerpt),
    }));
}

/** The best sections of the best pages. */
export async function search(query: string): Promise<Hit[]> {
  const { results } = await (await (loading ??= loadPagefind())).search(query);
  const pages = await Promise.all(results.slice(0, pagesShown).map((result) => result.data()));
  return pages.flatMap(hitsOn);
}
