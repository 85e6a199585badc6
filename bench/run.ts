// Usage: npm run bench [-- sizes entries stylesheets server variants browser types scale scan compiling stack widgets]
import { cpus } from 'node:os';

process.env.NODE_ENV = 'production';

const measures = {
  sizes: () => import('./measures/sizes.js'),
  entries: () => import('./measures/entries.js'),
  stylesheets: () => import('./measures/stylesheets.js'),
  server: () => import('./measures/server.js'),
  variants: () => import('./measures/variants.js'),
  browser: () => import('./measures/browser.js'),
  types: () => import('./measures/types.js'),
  scale: () => import('./measures/scale.js'),
  scan: () => import('./measures/scan.js'),
  compiling: () => import('./measures/compiling.js'),
  stack: () => import('./measures/stack.js'),
  widgets: () => import('./measures/widgets.js'),
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in measures));
if (unknown) {
  console.error(`There is no measure "${unknown}". The measures are ${Object.keys(measures).join(', ')}.`);
  process.exit(1);
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const [name, load] of Object.entries(measures)) {
  if (!asked.length || asked.includes(name)) console.log(`\n## ${name}\n\n${await (await load()).measure()}`);
}
