// At the end of a build, what the bundler loaded is checked against what the scan read.
import { fromSourceClass } from '../../sprinkles/development/written-rules.js';
import { describe, someOf } from '../tokens/build-error.js';
import type { Loaded } from './app/app-source.js';
import { packageOf } from './app/file-kinds.js';
import { holdsPackaged } from './packaged-sheet.js';
import type { Session } from './session.js';

export interface Missed {
  warning: string;
  /** Gives the text of a built stylesheet with the rules that it lacked. */
  fix(css: string): string;
}

const endOfSheet = new RegExp(`\\.${fromSourceClass}\\s*\\{[^}]*\\}`, 'g');

/** What is to be done if the stylesheet lacks something. `builtCss` is all the CSS that the bundler wrote. */
export async function checkLoaded(
  session: Session,
  loaded: Iterable<Loaded>,
  builtCss: string,
): Promise<Missed | undefined> {
  const before = (await session.update()).css;
  // A bundler's graph does not list the files that one stylesheet takes into another.
  const defined = new Set(before.match(/--sheer-[\w-]+/g));
  const variables = [...new Set(builtCss.match(/(?<=var\(\s*)--sheer-[\w-]+/g))].filter((name) => !defined.has(name));
  // The packaged stylesheet reads every variable, and has a warning of its own.
  const lacksVariables = variables.length > 0 && !holdsPackaged(builtCss, before);
  const missed = session.addLoaded([
    ...loaded,
    ...(lacksVariables ? [{ file: 'a stylesheet', code: variables.join(' ') }] : []),
  ]);
  const { css } = await session.update();
  if (css === before) return undefined;

  const own = missed.filter(({ file }) => !packageOf(file));
  const names = (own.length ? own : missed).map(({ file }) => describe({ file: file.replace('\0', '') }));
  return {
    warning:
      `Styles are used in what the bundler loaded but Sheer had not read: ${someOf(names)}. ` +
      'Name such files in the "content" option, or what they use in "keep". ' +
      'Until then, the built CSS that imports the stylesheet holds it twice.',
    // The whole new stylesheet is added after the first, since the order of rules decides which wins.
    fix: (built) => built.replace(endOfSheet, (end) => end + css),
  };
}
