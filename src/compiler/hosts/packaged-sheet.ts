// A tool that reads `sheer-ui/styles.css` by itself, or an import by its path, gets the packaged stylesheet.
import { readFileSync } from 'node:fs';
import { fromSourceClass } from '../../sprinkles/development/written-rules.js';
import { BuildError, someOf } from '../tokens/build-error.js';
import { packagedPath } from './output.js';
import { sheetNames } from './plugin-session.js';
import type { Session } from './session.js';

const namesIn = (css: string, pattern: RegExp): Set<string> => new Set(css.match(pattern));
const [classNames, variables] = [/\.sh-[\w-]+/g, /--sheer-[\w-]+(?=\s*:)/g];

const hasOwn = (builtCss: string): boolean => builtCss.includes(`.${fromSourceClass}`);
const packagedCss = (): string => readFileSync(packagedPath('styles.css'), 'utf8');

/** Whether a bundler's CSS has each packaged rule that `ownCss` did not bring. A minifier keeps the names. */
export function holdsPackaged(builtCss: string, ownCss: string): boolean {
  const [built, own] = [namesIn(builtCss, classNames), namesIn(hasOwn(builtCss) ? ownCss : '', classNames)];
  const onlyPackaged = [...namesIn(packagedCss(), classNames)].filter((name) => !own.has(name));
  return onlyPackaged.length > 0 && onlyPackaged.every((name) => built.has(name));
}

const fix =
  "Write import 'sheer-ui/styles.css' (or styles.layer.css) in a script, and remove every other import of it. " +
  'Look for one by its path, or for an @import that a tool such as Tailwind resolves.';

/**
 * Gives a warning if a build ships the packaged stylesheet, and stops it if that costs the app its tokens.
 * `files` are those that the bundler read, and `builtCss` is all the CSS that it wrote.
 */
export async function checkPackaged(
  session: Session,
  files: Iterable<string>,
  builtCss: string,
): Promise<string | undefined> {
  const { css } = await session.update();
  const paths = sheetNames.map(packagedPath);
  const isInCss = holdsPackaged(builtCss, css);
  if (!isInCss && ![...files].some((file) => paths.includes(file))) return undefined;

  const cause = `This build ships the packaged stylesheet, all ${(packagedCss().length / 1e6).toFixed(1)} MB of it`;
  const defined = namesIn(builtCss, variables);
  const lost = isInCss && !hasOwn(builtCss) ? [...namesIn(css, variables)].filter((name) => !defined.has(name)) : [];
  if (lost.length) throw new BuildError(undefined, `${cause}, which lacks your tokens: ${someOf(lost)}.`, fix);
  return `${cause}. It has none of your tokens or conditions, and is not pruned. ${fix}`;
}
