import type { Scale, TokenSet } from '../../tokens/scales.js';
import type { Part } from './recipe.js';

export interface DeclarationOptions {
  hideDefaults?: boolean | undefined;
  /** The project's own. With a list, even an empty one, any condition goes on any prop. */
  conditions?: readonly string[] | undefined;
  /** The values that the config adds to variants. */
  added?: readonly Part[];
}

/** Each has 21 opacities, and a union of all of them would slow an editor down. */
const mostColors = 400;

const sourcesLabel = '// Sources: ';

/** slot/added-variants.ts reads this member. */
function declareAdded({ name, entry, variants }: Part): string {
  if (!entry) return '';
  const props = Object.entries(variants).map(
    ([prop, values]) => `${prop}: ${values.map((value) => JSON.stringify(value)).join(' | ')}`,
  );
  const load = entry === 'sheer-ui' ? '' : `import '${entry}';\n`;
  return `\n${load}declare module '${entry}' {\n  interface ${name}Options {\n    '~added'?: { ${props.join('; ')} };\n  }\n}\n`;
}

/**
 * The text of `tokens.d.ts`, which adds a project's names to the types. `sources` are the paths of
 * the token files from its folder, by which a later build can tell what it is missing.
 */
export function buildDeclarations(
  set: TokenSet,
  names: Record<Scale, string[]>,
  sources: string[],
  { hideDefaults, conditions, added = [] }: DeclarationOptions,
): string {
  const unions = Object.entries({
    ...names,
    theme: Object.keys({ ...set.themes, ...set.shorthands }),
    tone: set.tones ?? [],
    animation: Object.keys(set.animations ?? {}),
    condition: conditions ?? [],
  })
    .filter(([, list]) => list.length)
    .map(([key, list]) => `    ${key}:${list.map((name) => `\n      | ${JSON.stringify(name)}`).join('')};\n`);
  const flags = [
    ...(hideDefaults ? ['hideDefaults'] : []),
    ...(conditions ? ['anyCondition'] : []),
    ...(conditions && names.color.length > mostColors ? ['manyColors'] : []),
    ...(added.length ? ['addsVariants'] : []),
  ];
  const members = [...unions, ...flags.map((flag) => `    ${flag}: true;\n`)].join('');
  // These two signs end a comment, and JSON leaves them as they are.
  const paths = JSON.stringify(sources).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
  const origin = sources.length ? `${sourcesLabel}${paths}\n` : '';
  return `// Made by Sheer from this project's tokens. Do not edit.\n${origin}import 'sheer-ui';\n\ndeclare module 'sheer-ui' {\n  interface Register {\n${members}  }\n}\n${added.map(declareAdded).join('')}`;
}

/** What a `tokens.d.ts` says of the build that wrote it. A formatter may have been over it. */
export function readDeclarations(text: string): { hasNames: boolean; sources: string[] } {
  const line = text.split('\n').find((one) => one.startsWith(sourcesLabel)) ?? '';
  const sources =
    line.match(/"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-f]{4})*"/gu)?.map((path) => JSON.parse(path) as string) ?? [];
  return {
    hasNames: /interface Register \{[^}]*["']/.test(text.replace(/\b(animation|condition):[^;}]*/g, '')),
    sources,
  };
}
