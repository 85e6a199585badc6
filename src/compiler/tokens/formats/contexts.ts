// A context is one choice of a dimension: a Figma mode, a resolver's context, a Tokens Studio theme.
import type { Mode } from '../../../tokens/modes.js';
import type { TokenMap } from './token-tree.js';

export interface Context {
  mode: Mode | undefined;
  /** `undefined` for the default theme. */
  theme: string | undefined;
}

/** Files that belong together, whatever their format. */
export interface Source {
  format: string;
  files: string[];
  themes: string[];
  /** Every set, for tokens that some theme or mode lacks. */
  sets: TokenMap[];
  /** The sets of one theme in one mode, the weakest first. */
  setsFor(theme: string | undefined, mode: Mode): TokenMap[];
}

/** Reads a name such as `Light`, `theme-dark` or `Brand B / Dark`. */
export function readContext(name: string): Context {
  const spaced = name.replace(/(?<=\p{Ll})(?=Light|Dark|Mode|Theme)|(?<=^light|^dark)(?=\p{Lu})/gu, ' ');
  const modeWord = /(?<![\p{L}\p{N}])(light|dark)(?![\p{L}\p{N}])/iu;
  const mode = modeWord.exec(spaced)?.[0].toLowerCase() as Mode | undefined;
  const rest = mode ? spaced.replace(modeWord, '').replace(/\b(mode|themes?)\b/gi, '') : name;
  const theme = rest.replace(/^[\s\-_./]+|[\s\-_./]+$/g, '');
  return { mode, theme: /^(default)?$/i.test(theme) ? undefined : theme };
}

/** The context that serves a theme in a mode. The first of `contexts` is the default. */
export function chooseContext<Choice extends Context>(
  contexts: Choice[],
  theme: string | undefined,
  mode: Mode,
): Choice | undefined {
  const isOffered = theme !== undefined && contexts.some((context) => context.theme === theme);
  const named = isOffered ? theme : contexts[0]?.theme;
  const candidates = contexts.filter((context) => context.theme === named);
  return (
    candidates.find((context) => context.mode === mode) ?? candidates.find((context) => !context.mode) ?? candidates[0]
  );
}

/** The names of themes in a dimension. One with a single choice offers none. */
export function themesOf(contexts: Context[]): string[] {
  const names = [...new Set(contexts.map((context) => context.theme))];
  return names.length > 1 ? names.filter((name) => name !== undefined) : [];
}
