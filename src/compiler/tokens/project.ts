import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { StandIn, TokenSet } from '../../tokens/scales.js';
import { contrastWarnings } from './brand/contrast-notes.js';
import { proposeBrand } from './brand/propose-brand.js';
import { combineWithBrand, type BrandedTokens } from './brand/with-brand.js';
import { configAnimations } from './config/config-animations.js';
import { configBreakpoints } from './config/config-breakpoints.js';
import { checkSets, configAxes } from './config/config-choices.js';
import { configTokens } from './config/config-tokens.js';
import type { Config } from './config/config.js';
import { baseOf } from './find-files.js';
import { configPaths, loadConfig } from './config/load-config.js';
import { createDocumentReader } from './files/documents.js';
import { readDespiteOptionalFiles } from './files/optional-files.js';
import { shadcnFormat } from './formats/css/shadcn.js';
import type { Reading, Source } from './formats/source.js';
import { readSources } from './formats/read-sources.js';
import { noteBuiltIn } from './names/built-in-notes.js';
import { takeHandovers, withhold } from './names/withhold.js';
import type { Notes } from './notes.js';
import { sourceTokens } from './source-tokens.js';
import { joinCrossings } from './themes/crossings.js';

export interface ProjectOptions {
  root: string;
  /** By default, the `sheer.config.*` in `root`, if there is one. */
  config?: string | undefined;
  /** Token files, folders or globs below `root`. They take the place of the config's. */
  sources?: readonly string[] | undefined;
  /** Is called with each file and folder that the result depends on, even if reading then fails. */
  onInput: (path: string) => void;
}

export interface Project {
  config: Config;
  configFile: string | undefined;
  sources: Source[];
  /** The files, folders and globs that they were read from. */
  sourcePaths: string[];
  set: TokenSet;
  names: BrandedTokens['names'];
  paletteIn: BrandedTokens['paletteIn'];
  notes: Notes;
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
  const read = createDocumentReader(onInput);
  return readDespiteOptionalFiles(paths, from, (passedOver) => {
    const notes: Notes = { skipped: [], unreadFiles: [], unreadKeys: [], remarks: [] };
    return readTokens(config, configFile, paths, from, {
      read,
      onInput,
      notes,
      chosenSets: config.sets ?? [],
      passedOver,
    });
  });
}

function readTokens(
  config: Config,
  configFile: string | undefined,
  paths: readonly string[],
  from: string,
  reading: Reading,
): Project {
  const { notes } = reading;
  const sources = readSources(paths, from, reading);
  const file = configFile ?? '';
  checkSets(config, file, sources);

  const fromFiles = sourceTokens(sources, config, file, reading);
  const { shorthands } = fromFiles;
  const axes = configAxes(config, file, fromFiles.axes);
  const { rest, isHandedOver } = takeHandovers(configTokens(config, file, shorthands, notes), fromFiles.variants);
  const isCompleted = sources.some(({ format }) => format === shadcnFormat);
  const branding = { config, configFile: file, axes, shorthands, isCompleted, notes };
  const tokens = combineWithBrand(fromFiles.variants, rest, branding);
  const { names, entryAt, tones, paletteIn } = tokens;
  const withheld = withhold({
    entryAt,
    themes: Object.keys(tokens.themes),
    axes,
    isChosen: (entry, mode, theme) => entry.place?.file === file || isHandedOver(entry, mode, theme),
  });
  const standIns: StandIn[] = withheld.map(({ scale, name, value }) => ({ scale, name, value }));
  noteBuiltIn(fromFiles.replacing, withheld, standIns, notes);
  notes.remarks.push(...(sources.length ? proposeBrand(tokens) : []), ...contrastWarnings(tokens, file));
  return {
    config,
    configFile,
    sources,
    sourcePaths: paths.map((path) => resolve(from, path)),
    set: {
      ...joinCrossings(tokens, axes),
      tones,
      axes,
      shorthands,
      standIns,
      breakpoints: configBreakpoints(config, file),
      animations: configAnimations(config, file, tokens.tokens),
    },
    names,
    paletteIn,
    notes,
  };
}
