import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createPluginSession } from '../../../dist/compiler/hosts/plugin-session.js';
import { mustRun } from '../../support/run.js';
import { scratch } from '../../support/scratch.js';

/** What a plugin has for an app of these files, with `config` as its sheer.config.ts. */
export function sessionFor(files, config?, options = {}) {
  const text = typeof config === 'string' ? config : JSON.stringify(config);
  const root = scratch({ ...files, ...(config && { 'sheer.config.ts': `export default ${text}` }) });
  return createPluginSession(options, { root, sheets: `${root}/.sheer`, output: 'dist', call: 'sheer(' });
}

export const stylesheetFor = async (files, config?, options?) =>
  (await sessionFor(files, config, options).update()).css;

export const classesWithRules = (css) => new Set(css.match(/(?<=\.)sh-[\w-]+/g));

/** The classes of some HTML that have no rule, and the variables that it or the CSS reads and that have no value. */
export function lostIn(html, css) {
  const rules = classesWithRules(css);
  const classes = [...html.matchAll(/class="([^"]*)"/g)].flatMap(([, list]) => list.split(' '));
  const variables = `${html} ${css}`.match(/(?<=var\()--sheer-(?!light|dark|on-|off-)[\w-]+(?=\))/g) ?? [];
  return [
    ...new Set([
      ...classes.filter((name) => name.startsWith('sh-') && !rules.has(name)),
      ...variables.filter((name) => !css.includes(`${name}:`)),
    ]),
  ];
}

/** The stylesheet that `sheer build` makes of a config. */
export function commandSheet(config, ...args) {
  const folder = scratch({
    'sheer.config.ts': `export default ${typeof config === 'string' ? config : JSON.stringify(config)}`,
  });
  mustRun(process.execPath, [resolve('dist/cli.js'), 'build', ...args], folder);
  return readFileSync(join(folder, 'sheer/styles.css'), 'utf8');
}
