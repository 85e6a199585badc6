// How the modules of an app are joined by imports and exports, in both directions.
import type { Node } from 'oxc-parser';
import type { Module, Request } from './module.js';
import type { Binding } from './scopes.js';

/** The files that an analysis reads. */
export interface Sources {
  /** The module that a specifier means, if it is one of the app's and it parses. */
  imported(source: string, importer: Module): Module | undefined;
  /** What a specifier resolves to, whether or not that is read. */
  resolved(source: string, importer: Module): string | undefined;
  /** The modules that import from a module, or pass its exports on. */
  importersOf(module: Module): Iterable<Module>;
  /** Whether it is also reached in a way that names no export: by `import()`, `require`, a glob, or a file that is not parsed. */
  isReachedBlindly(module: Module): boolean;
}

/** Where an export ends: at a node of the app, at one of its modules as a whole, or outside it. */
export type Target = { node: Node } | { namespace: Module } | { outside: Request; isResolved: boolean };

/** Follows an import through any re-exports. With `export *` from outside the app, there may be several ends. */
export function targetsOf(sources: Sources, request: Request, importer: Module, seen = new Set<string>()): Target[] {
  const module = sources.imported(request.source, importer);
  if (!module) {
    const resolved = sources.resolved(request.source, importer);
    const source = resolved && /^sheer-ui(\/|$)/.test(resolved) ? resolved : request.source;
    return [{ outside: { ...request, source }, isResolved: resolved !== undefined }];
  }
  return request.name === '*' ? [{ namespace: module }] : exportOf(sources, module, request.name, seen);
}

export function exportOf(sources: Sources, module: Module, name: string, seen = new Set<string>()): Target[] {
  const visit = `${name} ${module.file}`;
  if (seen.has(visit)) return [];
  seen.add(visit);
  const own = module.exports.get(name);
  if (own) return 'type' in own ? [{ node: own }] : targetsOf(sources, own, module, seen);
  if (name === 'default') return [];
  const targets = module.stars.flatMap((source) => targetsOf(sources, { source, name }, module, seen));
  const inside = targets.filter((target) => !('outside' in target));
  return inside.length ? inside : targets;
}

/** A binding in another module that holds an export, under `keys` where it is a namespace. */
export interface Receiver {
  binding: Binding;
  keys: string[];
}

/** Everything that imports an export, through any re-exports, or `undefined` if that cannot be known. */
export function receiversOf(sources: Sources, origin: Module, exported: string): Receiver[] | undefined {
  const receivers: Receiver[] = [];
  const queue: [Module, string[]][] = [[origin, [exported]]];
  const seen = new Set<string>();
  for (const [module, path] of queue) {
    const visit = `${path.join('.')} ${module.file}`;
    if (seen.has(visit)) continue;
    seen.add(visit);
    // Namespaces that export each other make paths without end.
    if (sources.isReachedBlindly(module) || path.length > 8) return undefined;
    for (const importer of sources.importersOf(module)) {
      const keysFor = ({ source, name }: Request): string[] | undefined => {
        if (name !== '*' && name !== path[0]) return undefined;
        return sources.imported(source, importer) === module ? path.slice(name === '*' ? 0 : 1) : undefined;
      };
      for (const [binding, request] of importer.imports) {
        const keys = keysFor(request);
        if (keys) receivers.push({ binding, keys });
      }
      for (const [name, request] of importer.exports) {
        const keys = 'type' in request ? undefined : keysFor(request);
        if (keys) queue.push([importer, [name, ...keys]]);
      }
      if (importer.stars.some((source) => sources.imported(source, importer) === module)) queue.push([importer, path]);
    }
  }
  return receivers;
}
