// What can be read from one file without looking at any other. It is valid until that file changes.
import type { Node } from 'oxc-parser';
import { isScript, type Module } from '../analysis/module.js';
import { PropUses } from './prop-uses.js';
import { readData } from './data.js';
import { readPackageText, type PackageText } from './packages.js';
import { isSheerSource } from './sheer-imports.js';
import { findSites, type Sites } from './sites.js';
import { readWords, type Words } from './words.js';
import { findWrittenNames, type WrittenNames } from './written-names.js';

export interface SourceFile {
  file: string;
  text: string;
  /** The package that it is in, if that does not depend on Sheer. */
  foreignPackage?: string | undefined;
  /** Whether the app imports it only indirectly: through other such packages, or through the bundler. */
  isDistant?: boolean | undefined;
  /** Its aliases for Sheer's entries, such as `@ui` for `sheer-ui`. */
  aliases?: ReadonlyMap<string, string>;
}

export interface Script {
  kind: 'script';
  module: Module;
  sites: Sites;
  loadsSheer: [Node, source: string][];
}

export interface UnparsedText {
  kind: 'words';
  text: string;
  /** Whether it may use components, and values from other files. */
  isCode: boolean;
  place: { file: string };
}

type Content =
  | Script
  | { kind: 'data'; propUses: PropUses }
  | { kind: 'package'; name: string; found: PackageText }
  | UnparsedText
  | { kind: 'stylesheet' };

export interface FileFindings {
  content: Content;
  names: WrittenNames;
  words: () => Words;
}

export function isStylesheet(file: string): boolean {
  return /\.(css|pcss|postcss|s[ac]ss|sss|less|styl|stylus)$/.test(file);
}

/** Each `import('sheer-ui')` and `require('sheer-ui')`. */
function loadsOfSheer({ loaders, text }: Module, aliases: SourceFile['aliases']): [Node, string][] {
  // The specifier follows a bracket or a comment.
  if (!aliases?.size && !/(\(|\*\/|\n)\s*["'`]sheer-ui/.test(text)) return [];
  return loaders.flatMap((node): [Node, string][] => {
    const isRequire = node.type === 'CallExpression' && /require$/i.test(writtenName(node.callee));
    const given = node.type === 'ImportExpression' ? node.source : isRequire ? node.arguments[0] : undefined;
    const written = given ? text.slice(given.start + 1, given.end - 1) : '';
    const source = aliases?.get(written) ?? written;
    return isSheerSource(source) ? [[node, source]] : [];
  });
}

const writtenName = (node: Node): string => (node.type === 'Identifier' ? node.name : '');

function contentOf(source: SourceFile, module: Module | undefined, watched: ReadonlySet<string>): Content {
  const { file, text, foreignPackage, isDistant = false } = source;
  if (isStylesheet(file) || file.endsWith('.svg')) return { kind: 'stylesheet' };
  if (foreignPackage)
    return { kind: 'package', name: foreignPackage, found: readPackageText(text, watched, isDistant) };
  if (module)
    return {
      kind: 'script',
      module,
      sites: findSites(module, watched),
      loadsSheer: loadsOfSheer(module, source.aliases),
    };
  const propUses = new PropUses();
  if (file.endsWith('.json') && readData(text, watched, propUses)) return { kind: 'data', propUses };
  const plain = [...(source.aliases ?? [])].reduce((all, [alias, entry]) => all.replaceAll(alias, entry), text);
  const isCode = isScript(file) || /\b(import|require)\b[^\n]*["'{]|<[A-Z]/.test(text);
  return { kind: 'words', text: plain, isCode, place: { file } };
}

export function readFileFindings(
  source: SourceFile,
  module: Module | undefined,
  watched: ReadonlySet<string>,
): FileFindings {
  let words: Words | undefined;
  return {
    content: contentOf(source, module, watched),
    names: findWrittenNames(source.text),
    words: () => (words ??= readWords(source.text)),
  };
}
