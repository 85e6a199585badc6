import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { TokenSet } from '../../tokens/scales.js';
import { configBreakpoints, configTokens } from './config/config-tokens.js';
import type { Config } from './config/config.js';
import { baseOf } from './find-files.js';
import { configPaths, loadConfig } from './config/load-config.js';
import type { Source } from './formats/contexts.js';
import { readSources } from './formats/read-sources.js';
import { sourceTokens, type SourceTokens } from './formats/source-tokens.js';
import { combineTokens, type ProjectTokens } from './token-set.js';

export interface ProjectOptions {
  root: string;
  /** By default, the `sheer.config.*` in `root`, if there is one. */
  config?: string | undefined;
  /** Token files, folders or globs below `root`. They take the place of the config's. */
  sources?: readonly string[] | undefined;
  /** Hears of each file and folder that the result depends on, even if reading then fails. */
  onInput: (path: string) => void;
}

export interface Project extends Omit<SourceTokens, 'variants'> {
  config: Config;
  configFile: string | undefined;
  sources: Source[];
  set: TokenSet;
  names: ProjectTokens['names'];
}

/** Reads a project's config and token files. It writes nothing. */
export async function readProject({
  root,
  config: given,
  sources: patterns,
  onInput,
}: ProjectOptions): Promise<Project> {
  const candidates = given ? [resolve(root, given)] : configPaths(root);
  candidates.forEach(onInput);
  const configFile = given ? candidates[0] : candidates.find(existsSync);
  const config = configFile ? await loadConfig(configFile, onInput) : {};

  const [paths, from] = patterns?.length
    ? [patterns, root]
    : [[config.sources ?? []].flat(), dirname(configFile ?? '')];
  for (const path of paths) onInput(baseOf(path, from));
  const sources = readSources(paths, from, onInput);
  const { variants, ...notes } = sourceTokens(sources, config.groups ?? {});
  const { names, ...tokens } = combineTokens([variants, configTokens(config, configFile ?? '')]);
  return {
    config,
    configFile,
    sources,
    set: { ...tokens, breakpoints: configBreakpoints(config, configFile ?? '') },
    names,
    ...notes,
  };
}
