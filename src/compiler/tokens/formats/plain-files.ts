// Token files with nothing to order them: DTCG without a resolver, the earlier draft, Figma's export.
import { basename, dirname } from 'node:path';
import { BuildError, describe } from '../build-error.js';
import { asObject, type JsonObject } from '../json.js';
import { readContext, type Context, type Source } from './contexts.js';
import { flattenTokens, noTokens, type RawToken, type TokenMap } from './token-tree.js';

interface Layer extends Context {
  tokens: TokenMap;
}

export function fileLabel(file: string): string {
  return basename(file).replace(/(\.tokens)?(\.jsonc?)?$/i, '');
}

export function differ(first: RawToken, second: RawToken): boolean {
  return JSON.stringify(first.value) !== JSON.stringify(second.value);
}

export function definedTwice(first: RawToken, second: RawToken): BuildError {
  return new BuildError(
    second,
    `${describe({ file: first.file })} gives this token another value.`,
    'Rename one, or say which wins: name the files light and dark, or order them with a resolver.',
  );
}

/** What a file says of its mode, by Figma's name for it, by its own name or by its folder's. */
function contextOf(file: string, json: JsonObject): Context {
  const figmaMode = asObject(json.$extensions)['com.figma.modeName'];
  if (typeof figmaMode === 'string') return readContext(figmaMode);
  const folder = readContext(basename(dirname(file)));
  const own = readContext(fileLabel(file));
  return own.mode ? own : { mode: folder.theme ? undefined : folder.mode, theme: undefined };
}

export function readPlainFiles(documents: Map<string, JsonObject>): Source {
  const layers = [...documents].map(([file, json]): Layer => {
    const tokens = flattenTokens(file, json);
    if (!tokens.size) throw noTokens(file);
    return { ...contextOf(file, json), tokens };
  });

  // A name makes a theme only where its file contests an earlier one. Figma also names the mode of
  // a collection that has just one, and a file may be called `colors.dark.json`.
  const claimed = new Map<string, { token: RawToken; theme: string | undefined }>();
  const isDefault = ({ theme }: Layer): number => Number(/^(base(line)?|mode 1)?$/i.test(theme ?? ''));
  for (const layer of layers.toSorted((a, b) => isDefault(b) - isDefault(a))) {
    const { mode, theme, tokens } = layer;
    const contests = [...tokens.keys()].some((path) => {
      const rival = claimed.get(`${mode} ${path}`) ?? (!mode && claimed.get(`light ${path}`));
      return rival && rival.theme !== theme;
    });
    if (!contests) layer.theme = undefined;
    for (const token of tokens.values()) {
      const key = `${layer.theme ?? ''}${mode} ${token.path}`;
      const rival = claimed.get(key)?.token;
      if (rival && differ(rival, token)) throw definedTwice(rival, token);
      claimed.set(key, { token, theme });
    }
  }

  const weight = ({ mode, theme }: Layer): number => (theme ? 2 : 0) + (mode ? 1 : 0);
  const ordered = layers.toSorted((a, b) => weight(a) - weight(b));
  return {
    format: 'token files',
    files: [...documents.keys()],
    themes: layers.flatMap((layer) => layer.theme ?? []),
    sets: ordered.map((layer) => layer.tokens),
    setsFor: (theme, mode) =>
      ordered
        .filter((layer) => (layer.mode ?? mode) === mode && (layer.theme ?? theme) === theme)
        .map((layer) => layer.tokens),
  };
}
