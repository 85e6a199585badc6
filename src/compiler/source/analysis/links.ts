// The module graph: follows an import to its definition, and an export to its importers.
import type { Node } from 'oxc-parser';
import type { Module, Request } from './module.js';
import type { Binding } from './scopes.js';

/** What a specifier resolves to if the bundler may load another file, as when a plugin replaces it. */
export const uncertain = '\0uncertain';

export interface FollowedLink {
  importer: string;
  specifier: string;
  file: string;
}

/** The files that an analysis reads. */
export interface Sources {
  /** The module that a specifier resolves to, if it is one of the app's and it parses. */
  imported(source: string, importer: Module): Module | undefined;
  /** What a specifier resolves to, whether or not that is read. */
  resolved(source: string, importer: Module): string | undefined;
  /** The modules that import from a module, or pass its exports on. */
  importersOf(module: Module): readonly Module[];
  /** Whether code outside the app may use its exports: it is a route, a library's entry, or imported by nothing. */
  isEntry(module: Module): boolean;
  /**
   * Whether it is also loaded without naming an export: by `import()`, `require`, a glob, or a file that is not parsed.
   */
  isLoadedDynamically(module: Module): boolean;
  /** The same, but not counting `lazy(() => import(…))`, whose export only React gets. */
  isLoadedOutsideLazy(module: Module): boolean;
  /** In a copy made by `Analysis.with`, the original graph. That still says who imports what. */
  original?: Sources | undefined;
  /** Records an import that a result depends on. */
  noteLink(link: FollowedLink): void;
}

/** What an export refers to: a node of the app, one of its modules as a namespace, or a package's export. */
export type Target =
  { node: Node } | { namespace: Module } | { outside: Request; isResolved: boolean; isUncertain: boolean };

/** Caches a result for each module, until a file changes. */
function perModule<Result>(workOut: (sources: Sources, module: Module) => Result): typeof workOut {
  const known = new WeakMap<Sources, Map<string, Result>>();
  return (sources, module) => {
    if (!known.has(sources)) known.set(sources, new Map());
    const results = known.get(sources)!;
    if (!results.has(module.file)) results.set(module.file, workOut(sources, module));
    return results.get(module.file)!;
  };
}

const knownExportsOf = perModule(() => new Map<string, Target[]>());

/** Follows an import through any re-exports. With `export *` from a package, there may be several candidates. */
export function targetsOf(sources: Sources, request: Request, importer: Module, seen?: Set<string>): Target[] {
  const module = sources.imported(request.source, importer);
  if (!module) {
    const resolved = sources.resolved(request.source, importer);
    const source = resolved && /^sheer-ui(\/|$)/.test(resolved) ? resolved : request.source;
    return [
      { outside: { ...request, source }, isResolved: resolved !== undefined, isUncertain: resolved === uncertain },
    ];
  }
  sources.noteLink({ importer: importer.file, specifier: request.source, file: module.file });
  return request.name === '*' ? [{ namespace: module }] : exportOf(sources, module, request.name, seen);
}

export function exportOf(sources: Sources, module: Module, name: string, seen?: Set<string>): Target[] {
  if (!seen) {
    const known = knownExportsOf(sources, module);
    if (!known.has(name)) known.set(name, exportOf(sources, module, name, new Set()));
    return known.get(name)!;
  }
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

/** A variable in another module that holds an export. If it is a namespace, `keys` is the path to the export. */
export interface Receiver {
  binding: Binding;
  keys: string[];
}

/** An import, `export { name as … } from`, or without `as` an `export * from`. */
type ExportUse = { binding: Binding } | { importer: Module; as?: string };

/**
 * The importers of each export of a module, with `*` for those that import all. It is cached, since a barrel file has
 * hundreds of importers.
 */
const exportUsesOf = perModule((sources, module) => {
  const exportUses = new Map<string, ExportUse[]>();
  for (const importer of sources.importersOf(module)) {
    const add = ({ source, name }: Request, exportUse: ExportUse): void => {
      if (sources.resolved(source, importer) === module.file && !exportUses.get(name)?.push(exportUse))
        exportUses.set(name, [exportUse]);
    };
    for (const [binding, request] of importer.imports) add(request, { binding });
    for (const [as, request] of importer.exports) if (!('type' in request)) add(request, { importer, as });
    for (const source of importer.stars) add({ source, name: '*' }, { importer });
  }
  return exportUses;
});

/** Everything that imports an export, through any re-exports. `isOpen` tells which modules may have other importers. */
export function receiversOf(
  sources: Sources,
  origin: Module,
  exported: string,
  isOpen: (module: Module) => boolean = (module) => sources.isLoadedDynamically(module),
): { receivers: Receiver[]; isComplete: boolean } {
  const receivers: Receiver[] = [];
  let isComplete = true;
  const queue: [Module, string[]][] = [[origin, [exported]]];
  const seen = new Set<string>();
  for (const [module, path] of queue) {
    const visit = `${path.join('.')} ${module.file}`;
    if (seen.has(visit)) continue;
    seen.add(visit);
    // Namespaces that export each other would make the path endless.
    if (path.length > 8) return { receivers, isComplete: false };
    if (isOpen(module)) isComplete = false;
    const exportUses = exportUsesOf(sources.original ?? sources, module);
    for (const name of new Set([path[0]!, '*'])) {
      const keys = name === '*' ? path : path.slice(1);
      for (const exportUse of exportUses.get(name) ?? []) {
        if ('binding' in exportUse) receivers.push({ binding: exportUse.binding, keys });
        else queue.push([exportUse.importer, exportUse.as === undefined ? keys : [exportUse.as, ...keys]]);
      }
    }
  }
  return { receivers, isComplete };
}
