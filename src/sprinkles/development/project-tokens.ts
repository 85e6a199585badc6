// Development only. Components are compiled once for every token set, so a project's own names are
// looked up where `sheer build` leaves them: in the page's stylesheet, or on a server in a manifest.
import { decodeName, variableName } from '../../tokens/names.js';
import type { Scale } from '../../tokens/scales.js';
import { nodeProcess } from './written-rules.js';

/** Where the compiler lists names: a file for each project that shares this `node_modules`. */
export const manifestFolder = 'node_modules/.cache/sheer-ui/tokens';

export type Manifest = Partial<Record<Scale, string[]>> & {
  /** Where the stylesheet is made from the source: the project's folder, and its own conditions. */
  fromSource?: { root: string; conditions: string[] };
};

function namesInRules(rules: CSSRuleList, prefix: string): string[] {
  return Array.from(rules).flatMap((rule) => {
    const { style, cssRules, styleSheet } = rule as Partial<CSSStyleRule & CSSImportRule>;
    const own = Array.from(style ?? []).filter((name) => name.startsWith(prefix));
    const inner = cssRules ?? styleSheet?.cssRules;
    return [...own.map((name) => decodeName(name.slice(prefix.length))), ...(inner ? namesInRules(inner, prefix) : [])];
  });
}

function namesInPage(scale: Scale, wanted: string): string[] | undefined {
  if (typeof document === 'undefined') return undefined;
  const root = getComputedStyle(document.documentElement);
  if (!root.getPropertyValue(variableName('space', 'none'))) return undefined;
  return root.getPropertyValue(variableName(scale, wanted)) ? [wanted] : namesInSheets(scale);
}

function namesInSheets(scale: Scale): string[] {
  return Array.from(document.styleSheets).flatMap((sheet) => {
    try {
      return namesInRules(sheet.cssRules, variableName(scale, ''));
    } catch {
      // A sheet from another origin cannot be read. That costs only suggestions.
      return [];
    }
  });
}

function readManifests(): Manifest[] | undefined {
  const node = nodeProcess();
  const fs = node?.getBuiltinModule?.('node:fs');
  const path = node?.getBuiltinModule?.('node:path');
  if (!fs || !path) return undefined;
  try {
    let hasConfig = false;
    for (let folder = path.resolve(); ; folder = path.dirname(folder)) {
      const files = fs.readdirSync(folder);
      hasConfig ||= files.some((file) => file.startsWith('sheer.config.'));
      if (!files.includes('node_modules') && folder !== path.dirname(folder)) continue;
      const manifests = path.join(folder, manifestFolder);
      // A config with no manifest is a project whose tokens were built elsewhere.
      if (!fs.existsSync(manifests)) return hasConfig ? undefined : [];
      const read = (file: string): Manifest =>
        JSON.parse(fs.readFileSync(path.join(manifests, file), 'utf8')) as Manifest;
      return fs.readdirSync(manifests).map(read);
    }
  } catch {
    return undefined;
  }
}

function namesOnDisk(scale: Scale): string[] | undefined {
  return readManifests()?.flatMap((manifest) => manifest[scale] ?? []);
}

/** The names of a scale that can be found. A pruned stylesheet has only those that are in use. */
export function knownNames(scale: Scale): string[] {
  return [...(typeof document === 'undefined' ? [] : namesInSheets(scale)), ...(namesOnDisk(scale) ?? [])];
}

/** The conditions of the project that this process runs in, if its stylesheet is made from its source. */
export function conditionsOnDisk(): string[] | undefined {
  const folder = nodeProcess()?.cwd?.();
  return readManifests()?.find(({ fromSource }) => fromSource && fromSource.root === folder)?.fromSource?.conditions;
}

/**
 * Calls back with names that the project adds to a scale, `wanted` among them if it is one. Where
 * they cannot be known it never calls back, since a false alarm is worse than none.
 */
export function withProjectTokens(scale: Scale, wanted: string, callback: (names: string[]) => void): void {
  const attempt = (): boolean => {
    const names = namesInPage(scale, wanted) ?? namesOnDisk(scale);
    if (names) callback(names);
    return Boolean(names);
  };
  // The stylesheet may still be on its way.
  if (!attempt() && typeof document !== 'undefined') setTimeout(attempt, 1000);
}
