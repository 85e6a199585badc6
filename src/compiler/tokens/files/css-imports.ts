// Reads an `@import`, and finds the file that it means as a bundler would.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type * as Oxc from 'oxc-resolver';
import valueParser from 'postcss-value-parser';

export interface Imported {
  /** Where the file is, or else would be. */
  file: string;
  exists: boolean;
  isPackage: boolean;
}

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** The file that an `@import` names, and the at-rules that its other words stand for. */
export function readImport(params: string): [request: string, wrappers: [name: string, params: string][]] {
  const [first, ...rest] = valueParser(params).nodes.filter(({ type }) => type !== 'comment');
  const request = (first?.type === 'function' ? first.nodes[0]?.value : first?.value) ?? '';
  const wrappers: [string, string][] = [];
  const media = rest.filter((node) => {
    const inner = node.type === 'function' ? valueParser.stringify(node.nodes) : '';
    if (node.value === 'layer') wrappers.push(['layer', inner]);
    if (node.value === 'supports') wrappers.push(['supports', `(${inner})`]);
    // The others are Tailwind's.
    return !/^(layer|supports|source|theme|prefix|important|reference)$/.test(node.value);
  });
  return [request, [...wrappers, ['media', valueParser.stringify(media).trim()]]];
}

function resolveRequest(request: string, importer: string): string | undefined {
  // A native binary, which a project whose stylesheets import no package does without.
  const { ResolverFactory } = createRequire(import.meta.url)('oxc-resolver') as typeof Oxc;
  const options = { extensions: ['.css'], conditionNames: ['style'], mainFields: ['style', 'main'] };
  // A tsconfig that cannot be read fails every request.
  return (
    new ResolverFactory({ ...options, tsconfig: 'auto' }).resolveFileSync(importer, request).path ??
    new ResolverFactory(options).resolveFileSync(importer, request).path
  );
}

export function findImport(request: string, importer: string): Imported {
  const path = resolve(dirname(importer), request);
  const beside = [path, `${path}.css`].find(isFile);
  const file = beside ?? (request.startsWith('.') ? undefined : resolveRequest(request, importer));
  const isInstalled = (one: string): boolean => /[\\/]node_modules[\\/]/.test(one);
  return {
    file: file ?? path,
    exists: file !== undefined,
    isPackage: file !== undefined && isInstalled(file) && !(beside && isInstalled(importer)),
  };
}
