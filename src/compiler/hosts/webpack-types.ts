// The parts of webpack 5 that Sheer uses. They are spelt out so that an app needs no types of webpack's, as under Next.js it has none.

export interface WebpackPlugin {
  apply(compiler: unknown): void;
}

interface Hook<Argument = unknown> {
  tap(name: string, callback: (argument: Argument) => void): void;
  tapPromise(options: string | { name: string; stage: number }, callback: (argument: Argument) => Promise<void>): void;
}

interface Source {
  source(): string | Buffer;
}

export interface Module {
  resource?: string;
  dependencies: { request?: string }[];
  originalSource(): Source | null;
  /** Ours, for the loader that gives compiled code. */
  sheerLeavesAsWritten?: boolean;
  /** The modules that it was joined from. */
  modules?: Module[];
}

export interface Compilation {
  hooks: { processAssets: Hook; afterSeal: Hook };
  modules: Iterable<Module>;
  moduleGraph: { getModule(dependency: object): Module | null };
  rebuildModule(module: Module, callback: (error?: Error | null) => void): void;
  fileDependencies: Iterable<string>;
  errors: Error[];
  warnings: Error[];
  getAssets(): { name: string; source: Source }[];
  updateAsset(name: string, source: Source): void;
}

type AliasTarget = string | false | string[];

export interface WebpackConfig {
  mode?: string;
  cache?: boolean | { type?: string; version?: string };
  output: { path?: string };
  plugins?: unknown[];
  module: { rules: unknown[] };
  resolve: {
    alias?: Record<string, AliasTarget> | { name: string; alias: AliasTarget; onlyModule?: boolean }[];
    extensions?: string[];
    conditionNames?: string[];
  };
}

export interface Compiler {
  context: string;
  options: WebpackConfig;
  hooks: {
    beforeRun: Hook;
    watchRun: Hook;
    watchClose: Hook;
    shutdown: Hook;
    thisCompilation: Hook<Compilation>;
    finishMake: Hook<Compilation>;
  };
  watchMode: boolean;
  watching?: { invalidate(): void };
  modifiedFiles?: ReadonlySet<string>;
  getInfrastructureLogger(name: string): { info(message: string): void };
  webpack: {
    Compilation: { PROCESS_ASSETS_STAGE_PRE_PROCESS: number };
    WebpackError: new (message: string) => Error;
    sources: { RawSource: new (text: string) => Source };
  };
}
