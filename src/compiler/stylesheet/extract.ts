import { removeAdapter, setAdapter } from '@vanilla-extract/css/adapter';
import { endFileScope, setFileScope } from '@vanilla-extract/css/fileScope';
import { transformCss } from '@vanilla-extract/css/transformCss';
import { atomName } from '../../sprinkles/css/atoms.js';
import { createRecent } from './recent.js';
import { parseRules, type Rules } from './rules.js';

type CssObjects = Parameters<typeof transformCss>[0]['cssObjs'];

const transformed = createRecent<Rules>();

/** Runs vanilla-extract calls in a file scope of their own, and gives their result and their rules. */
export function extract<Result>(define: () => Result): { result: Result; rules: Rules } {
  const cssObjs: CssObjects = [];
  const localClassNames: string[] = [];
  const ignore = (): void => {};
  setAdapter({
    appendCss: (css) => void cssObjs.push(css),
    registerClassName: (name) => void localClassNames.push(name),
    registerComposition: ignore,
    markCompositionUsed: ignore,
    onEndFileScope: ignore,
    getIdentOption:
      () =>
      ({ debugId = '' }) =>
        atomName(debugId),
  });
  setFileScope('sheer.css.ts', 'sheer-ui');
  try {
    const result = define();
    // The calls are quick beside what follows, and after an edit most of them are the same.
    const rules = transformed(JSON.stringify(cssObjs), () =>
      parseRules(transformCss({ cssObjs, localClassNames, composedClassLists: [] }).join('\n')),
    );
    return { result, rules };
  } finally {
    endFileScope();
    removeAdapter();
  }
}

/** The rules of some vanilla-extract calls. */
export function run(section: () => unknown): Rules {
  return extract(section).rules;
}
