import { readFileSync, writeFileSync } from 'node:fs';
import { renderToString } from 'react-dom/server';
import { page } from './page.js';

const file = 'strict/dist/index.html';
writeFileSync(file, readFileSync(file, 'utf8').replace('<div id="root">', `$&${renderToString(page)}`));
