// `npm run reference`: writes docs/props.md.
import { writeFileSync } from 'node:fs';
import { propsPage } from './reference/props-page.js';
import { readReference } from './reference/read-reference.js';

writeFileSync('docs/props.md', propsPage(readReference()));
