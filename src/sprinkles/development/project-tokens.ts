// Development only. Components are compiled once for every token set, so a project's own names are
// looked up where `sheer build` leaves them: in the page's stylesheet, or on a server in a manifest.
import { decodeName, variableName } from '../../tokens/names.js';
import type { Scale } from '../../tokens/scales.js';
import { classStem } from '../class-names.js';
import type { Property } from '../table/property.js';
import { nodeProcess } from './written-rules.js';

/** Where the compiler lists names: a file for each project that shares this `node_modules`. */
export const manifestFolder = 'node_modules/.cache/sheer-ui/tokens';

/** On the root, it lists the classes of the animations and the variants' values that a config adds. */
export const addedVariable = '--sh-added';

export type Manifest = Partial<Record<Scale, string[]>> & {
  /** As `addedVariable`. */
  added?: string[];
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

function onRoot(variable: string): string {
  return typeof document === 'undefined' ? '' : getComputedStyle(document.documentElement).getPropertyValue(variable);
}

const hasStylesheet = (): boolean => onRoot(variableName('space', 'none')) !== '';

function namesInPage(scale: Scale, wanted: string): string[] | undefined {
  if (!hasStylesheet()) return undefined;
  return onRoot(variableName(scale, wanted)) ? [wanted] : namesInSheets(scale);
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

/** The project's names for a property that can be found. A pruned stylesheet has only the tokens that are in use. */
export function knownNames({ scale, keyframes }: Property): string[] {
  if (!scale) return (keyframes && addedNames(classStem('animation'))) ?? [];
  return [...(typeof document === 'undefined' ? [] : namesInSheets(scale)), ...(namesOnDisk(scale) ?? [])];
}

/** The conditions of the project that this process runs in, if its stylesheet is made from its source. */
export function conditionsOnDisk(): string[] | undefined {
  const folder = nodeProcess()?.cwd?.();
  return readManifests()?.find(({ fromSource }) => fromSource && fromSource.root === folder)?.fromSource?.conditions;
}

/** The names that the config adds after a stem, such as `sh-Button_variant`, if they can be known. */
export function addedNames(stem: string): string[] | undefined {
  const inPage = onRoot(addedVariable).match(/[\w-]+/g) ?? (hasStylesheet() ? [] : undefined);
  const classes = inPage ?? readManifests()?.flatMap(({ added = [] }) => added);
  return classes?.flatMap((name) => (name.startsWith(`${stem}-`) ? decodeName(name.slice(stem.length + 1)) : []));
}

/** Calls back with some of a project's names. Where they cannot be known it never does, since a false alarm is worse than none. */
export function whenKnown(find: () => string[] | undefined, callback: (names: string[]) => void): void {
  const attempt = (): boolean => {
    const names = find();
    if (names) callback(names);
    return Boolean(names);
  };
  // The stylesheet may still be on its way.
  if (!attempt() && typeof document !== 'undefined') setTimeout(attempt, 1000);
}

/** Calls back with names that the project adds to a property, `wanted` among them if it is one. */
export function withProjectNames(
  { scale, keyframes }: Property,
  wanted: string,
  callback: (names: string[]) => void,
): void {
  if (scale) whenKnown(() => namesInPage(scale, wanted) ?? namesOnDisk(scale), callback);
  else whenKnown(() => (keyframes ? addedNames(classStem('animation')) : []), callback);
}
