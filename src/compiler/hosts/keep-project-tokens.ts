import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { readDeclarations } from '../stylesheet/declarations.js';
import { BuildError } from '../tokens/build-error.js';
import type { Project } from '../tokens/project.js';

/**
 * Stops a build that lacks the token sources that the last one had. It would succeed, and every prop that names one of
 * those tokens would lose its style. `spell` writes the sources as this host's option.
 */
export function checkTokensKept(
  project: Project,
  root: string,
  out: string,
  spell: (sources: string[]) => string,
): void {
  const file = join(out, 'tokens.d.ts');
  if (project.sources.length || !existsSync(file)) return;
  const { hasNames, sources } = readDeclarations(readFileSync(file, 'utf8'));
  const hasOwn = [...Object.values(project.names), Object.keys(project.set.themes)].some((list) => list.length);
  if (!hasNames || (hasOwn && !sources.length)) return;

  const paths = sources.map((path) => relative(root, resolve(out, path)).replaceAll(sep, '/') || '.');
  const fix = paths.length
    ? `Give the token files again: ${spell(paths)}`
    : 'Give the token files or the config that it was made from.';
  throw new BuildError(
    { file },
    `it has this project's tokens, and this build would replace them with the defaults${hasOwn ? " and the config's" : ''}, since it was given no token file.`,
    `To go without them, delete this file. ${fix}`,
  );
}
