// What an app's source could be asking for. It reads words and not syntax, so it works for any
// language, and it errs only towards keeping.
import { parseClass } from '../../sprinkles/class-names.js';
import type { Mentions } from '../../sprinkles/css/mentions.js';
import { conditions } from '../../sprinkles/table/conditions.js';
import { decodeName, referencesIn } from '../../tokens/names.js';

/** These are not words, since each starts with a sign. */
const containerConditions = conditions.filter(({ kind }) => kind === 'container').map(({ name }) => name);

function conditionOf(prefix: string): string {
  return conditions.find((row) => row.prefix === prefix)?.name ?? prefix;
}

function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

const fragmentPattern =
  /(?<=["'`}])[\p{L}\p{N}._/-]{1,80}(?=\$\{|["']\s*\+)|(?<=\$\{[^}\n]{0,80}\}|\+\s{0,9}["'])[\p{L}\p{N}._/-]+/gu;

function unescape(text: string): string {
  const decoded = text.replace(/\\u([\da-f]{4})|\\x([\da-f]{2})/gi, (_, long?: string, short?: string) =>
    String.fromCharCode(parseInt(long ?? short ?? '', 16)),
  );
  return decoded.normalize('NFC');
}

export function readMentions(texts: Iterable<string>, keep: readonly (string | RegExp)[]): Mentions {
  const words = new Set<string>();
  /** Text beside a gap in a string, as `gray.` in `gray.${shade}`. */
  const fragments = new Set<string>();
  const variables = new Set<string>();
  /** Scales whose `vars` are indexed or listed. `*` is all of them. */
  const wholeScales = new Set<string>();
  let brackets = false;
  let namespace = false;

  function addWords(text: string): void {
    for (const word of [...wordsIn(text), ...containerConditions.filter((name) => text.includes(name))])
      words.add(word);
  }

  function add(source: string): void {
    const text = unescape(source);
    addWords(text);
    for (const [fragment] of text.matchAll(fragmentPattern)) fragments.add(fragment);
    // Classes that were made earlier, as by `sprinkles` in a compiled `.css.ts`.
    for (const [name] of text.matchAll(/\bsh-[\w-]+/g)) {
      const parts = parseClass(name);
      if (parts) addWords(`${parts.property} ${conditionOf(parts.prefix)} ${decodeName(parts.token)}`);
      brackets ||= name.endsWith('-_');
    }
    for (const { scale, name } of referencesIn(text)) variables.add(`${scale} ${name}`);
    for (const [, scale = '*'] of text.matchAll(/\bvars\??\.(\w+)\b(?!\s*\??\.\w|\[["'\d])|\bvars\[(?!["'])|\(vars\)/g))
      wholeScales.add(scale);
    for (const [, scale = '*'] of text.matchAll(/--sheer-(?:(\w+)-)?(?=\$\{|["']\s*\+)/g)) wholeScales.add(scale);
    brackets ||= /["'`]\[/.test(text);
    namespace ||= /\*\s*as\s+\w+\s+from\s*["']sheer-ui|import\(\s*["']sheer-ui/.test(text);
  }

  // Each word on its own, so that a name is found where its parts are in different lists.
  const isWritten = (name: string): boolean =>
    (containerConditions.some((condition) => condition === name) ? [name] : wordsIn(name)).every((word) =>
      words.has(word),
    );
  // What fills a gap is a word from elsewhere in the source, or a computed number.
  const fills = (rest: string): boolean => /^[\d.]+$/.test(rest) || isWritten(rest);
  function isMade(name: string): boolean {
    for (let at = 1; at < name.length; at++) {
      const [start, end] = [name.slice(0, at), name.slice(at)];
      if ((fragments.has(start) && fills(end)) || (fragments.has(end) && fills(start))) return true;
    }
    return false;
  }
  const kept = (name: string): boolean =>
    keep.some((pattern) => typeof pattern !== 'string' && name.search(pattern) >= 0);
  const has = (name: string): boolean => kept(name) || isWritten(name) || isMade(name);
  const hasToken: Mentions['hasToken'] = (scale, name) =>
    wholeScales.has('*') || wholeScales.has(scale ?? '') || has(name);

  for (const name of keep) if (typeof name === 'string') add(JSON.stringify(name));
  for (const text of texts) add(text);
  return {
    add,
    has,
    hasToken,
    hasVariable: (scale, name) =>
      variables.has(`${scale} ${name}`) ||
      wholeScales.has(scale) ||
      kept(name) ||
      keep.includes(name) ||
      (words.has('vars') && hasToken(scale, name)),
    hasBrackets: () => brackets,
    hasNamespace: () => namespace,
  };
}
