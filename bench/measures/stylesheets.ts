// The stylesheet of the card page and of an admin app, beside the packaged one.
import { readFileSync } from 'node:fs';
import { adminStylesheet, gzipped, prunedStylesheet } from '../bytes.js';
import { kilobytes, table } from '../statistics.js';

export async function measure(): Promise<string> {
  const sheets = {
    'The card page': prunedStylesheet(),
    "The admin app, `prune: 'tight'`": adminStylesheet('tight'),
    'The admin app, by default': adminStylesheet(true),
    'Any app, with no build step': readFileSync('dist/styles.css', 'utf8'),
  };
  const rows = Object.entries(sheets).map(([name, css]) => [name, kilobytes(css.length), kilobytes(gzipped(css))]);
  return table(['', 'CSS kB', 'CSS kB gzip'], rows);
}
