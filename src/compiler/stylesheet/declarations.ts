import type { Scale, TokenSet } from '../../tokens/scales.js';

/** The text of `tokens.d.ts`, which adds a project's names to the types. */
export function buildDeclarations(set: TokenSet, names: Record<Scale, string[]>, hideDefaults = false): string {
  const unions = Object.entries({ ...names, theme: Object.keys(set.themes) })
    .filter(([, list]) => list.length)
    .map(([key, list]) => `    ${key}:${list.map((name) => `\n      | ${JSON.stringify(name)}`).join('')};\n`);
  const members = [...unions, ...(hideDefaults ? ['    hideDefaults: true;\n'] : [])].join('');
  return `// Made by Sheer from this project's tokens. Do not edit.\nimport 'sheer-ui';\n\ndeclare module 'sheer-ui' {\n  interface Register {\n${members}  }\n}\n`;
}
