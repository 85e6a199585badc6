// A file is compiled before webpack resolves its imports. If one turns out otherwise, the file is built again as written.
import type { CompiledFiles } from './compile-app.js';
import type { Compilation, Compiler, Module } from './webpack-types.js';

async function holds(compilation: Compilation, first: Module, compiled: CompiledFiles): Promise<boolean> {
  // Next.js has a module for each of a file's layers, so each is found from the one that imports it.
  const modules = new Map([[first.resource, first]]);
  return compiled.get(first.resource!)!.holds(async ({ importer, specifier, file }) => {
    const dependency = modules.get(importer)?.dependencies.find(({ request }) => request === specifier);
    const target = dependency && compilation.moduleGraph.getModule(dependency);
    if (target?.resource !== file) return undefined;
    modules.set(file, target);
    return target.originalSource()?.source().toString();
  });
}

export function checkLinks(compiler: Compiler, compiled: () => CompiledFiles): void {
  // After Next.js has added its client entries.
  compiler.hooks.finishMake.tapPromise({ name: 'sheer', stage: 100 }, async (compilation) => {
    for (const module of [...compilation.modules].filter(({ resource = '' }) => compiled().has(resource))) {
      if (await holds(compilation, module, compiled())) continue;
      module.sheerLeavesAsWritten = true;
      await new Promise<void>((resolve, reject) =>
        compilation.rebuildModule(module, (error) => (error ? reject(error) : resolve())),
      );
    }
  });
}
