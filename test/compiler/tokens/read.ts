// Reading is tested in this process, for speed. command.node.test.ts goes through the executable.
import { summarizeInput } from '../../../src/compiler/hosts/summary.js';
import { describe } from '../../../src/compiler/tokens/build-error.js';
import { readProject } from '../../../src/compiler/tokens/project.js';
import { scratch } from '../../support/scratch.js';

export const token = ($value, $type?) => ({ $value, $type });

export const color = (value) => token(value, 'color');
export const length = (value) => token(value, 'dimension');

/** A resolver with one set, and modifiers whose contexts each hold one object of tokens. The first context is the default. */
export const resolver = (base, modifiers = {}) => ({
  resolutionOrder: [
    { type: 'set', name: 'base', sources: [base].flat() },
    ...Object.entries(modifiers).map(([name, contexts]) => ({
      type: 'modifier',
      name,
      default: Object.keys(contexts)[0],
      contexts: Object.fromEntries(Object.entries(contexts).map(([key, tokens]) => [key, [tokens]])),
    })),
  ],
});

/** Reads these files as a project. `own` holds the project's tokens, with aliases as `{scale-name}`. */
export async function read(files, config?) {
  const root = scratch({
    ...Object.fromEntries(Object.entries(files).map(([name, content]) => [`tokens/${name}`, content])),
    ...(config && {
      'sheer.config.ts': `export default ${typeof config === 'string' ? config : JSON.stringify(config)}`,
    }),
  });
  const project = await readProject({ root, sources: Object.keys(files).length ? ['tokens'] : [], onInput: () => {} });
  const tidy = (tokens, keep) => {
    const scales = Object.entries(tokens).map(([scale, values]) => [
      scale,
      Object.fromEntries(Object.entries(values).filter(([name]) => keep(scale, name))),
    ]);
    const text = JSON.stringify(Object.fromEntries(scales.filter(([, values]) => Object.keys(values).length)));
    return JSON.parse(text.replace(/var\(--sheer-([\w-]+)\)/g, '{$1}'));
  };
  return {
    ...project,
    // A summary gives each path from the working directory, or in full where that is shorter.
    summary: summarizeInput(project)
      .join('\n')
      .replaceAll(`${describe({ file: `${root}/tokens` })}/`, ''),
    own: tidy(project.set.tokens, (scale, name) => project.names[scale].includes(name)),
    themes: Object.fromEntries(
      Object.entries(project.set.themes).map(([name, tokens]) => [name, tidy(tokens, () => true)]),
    ),
  };
}
