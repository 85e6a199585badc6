import { createPluginSession } from '../../../dist/compiler/hosts/plugin-session.js';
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
