// The files that a file makes a bundler load.
import type { Node } from 'oxc-parser';
import type { Module } from './analysis/module.js';
import { unwrap, writtenKey } from './analysis/syntax.js';

export interface Load {
  /** A specifier, or with `isGlob` a pattern. */
  request: string;
  isGlob?: boolean;
  /** Whether it is a static import, so that the analysis sees which exports are used. */
  isNamed?: boolean;
}

function textOf(node: Node | null | undefined): string | undefined {
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** `./pages/${name}.js` as the pattern of the files that it can mean. */
function patternOf(expression: Node): string {
  const node = unwrap(expression);
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? '').join('*');
  if (node.type === 'BinaryExpression' && node.operator === '+') return patternOf(node.left) + patternOf(node.right);
  return textOf(node) ?? '*';
}

function computedLoad(argument: Node | undefined): Load[] {
  const request = argument ? patternOf(argument) : '*';
  if (!request.includes('*')) return [{ request }];
  // In webpack, the unknown part may span folders.
  return /^\.\.?\//.test(request) ? [{ request: request.replace(/\/\*+/, '/**/*'), isGlob: true }] : [];
}

function loadsOfNode(node: Node): Load[] {
  switch (node.type) {
    case 'ImportDeclaration':
      return node.importKind === 'type' ? [] : [{ request: node.source.value, isNamed: true }];
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return node.source && node.exportKind !== 'type' ? [{ request: node.source.value, isNamed: true }] : [];
    case 'ImportExpression':
      return computedLoad(node.source);
    case 'TSExternalModuleReference':
      return computedLoad(node.expression);
    case 'NewExpression': {
      const [path, base] = node.arguments;
      return base?.type === 'MemberExpression' && base.object.type === 'MetaProperty' ? computedLoad(path) : [];
    }
    case 'CallExpression': {
      const { callee, arguments: args } = node;
      if (callee.type === 'Identifier') return callee.name === 'require' ? computedLoad(args[0]) : [];
      if (callee.type !== 'MemberExpression') return [];
      const { object } = callee;
      if (object.type !== 'MetaProperty' && !(object.type === 'Identifier' && object.name === 'require')) return [];
      const requests = (args[0]?.type === 'ArrayExpression' ? args[0].elements : [args[0]]).flatMap(
        (one) => textOf(one) ?? [],
      );
      const method = writtenKey(callee) ?? '';
      if (/context$/i.test(method)) return requests.map((folder) => ({ request: `${folder}/**/*`, isGlob: true }));
      if (!method.startsWith('glob')) return [];
      return requests.filter((request) => request[0] !== '!').map((request) => ({ request, isGlob: true }));
    }
    default:
      return [];
  }
}

export function loadsOfModule({ loaders }: Module): Load[] {
  return loaders.flatMap(loadsOfNode);
}

const importCall = /\b(import|require)\s*\((?:\s|\/\*.*?\*\/|\/\/[^\n]*)*(?:`([^`$\n]+)`)?/gs;

/**
 * Normalises each call to `import("./a.js")`: without a comment for the bundler, and without a minifier's backticks.
 */
export const withPlainImports = (text: string): string =>
  text.replace(importCall, (_, name: string, request?: string) => `${name}(${request ? `"${request}"` : ''}`);

const inAnyLanguage = [
  /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g,
  /@(?:use|forward|reference)\s+["']([^"'\n]+)["']/g,
  /@import\s+(?:\([^)]*\)\s*)?(?:url\(\s*)?["']?([^"'\s);]+)/g,
  /<(?:script|link|style)\b[^>]*?\b(?:src|href)=["']([^"'\n]+)["']/g,
];

/** Guesses what a file that is not parsed loads, whatever its language. */
export function loadsOfText(text: string): Load[] {
  const code = withPlainImports(text);
  const found = (pattern: RegExp): string[] => [...code.matchAll(pattern)].map(([, request = '']) => request);
  return [
    ...inAnyLanguage.flatMap(found).map((request) => ({ request })),
    ...found(/\.glob\w*\(\s*\[?\s*["']([^"'\n]+)["']/g).map((request) => ({ request, isGlob: true })),
  ];
}

/** What a package's file loads from its own package, and what it re-exports from others. */
export function loadsOfPackageText(text: string): Load[] {
  const pattern =
    /\b(?:(?:from|import|require)\s*\(?\s*["'](\.[^"'\n]*)|export\s*(?:\*[\w\s]*|\{[^}]*\}\s*)from\s*["']([^"'\n]+))/g;
  const styles = text.includes('@import') ? loadsOfText(text) : [];
  const scripts = [...withPlainImports(text).matchAll(pattern)];
  return [...scripts.map(([, own, other]) => ({ request: own ?? other ?? '' })), ...styles];
}
