import { removeAdapter, setAdapter } from '@vanilla-extract/css/adapter';
import { endFileScope, setFileScope } from '@vanilla-extract/css/fileScope';
import { transformCss } from '@vanilla-extract/css/transformCss';
import { atomName } from '../../sprinkles/css/atoms.js';

type CssObjects = Parameters<typeof transformCss>[0]['cssObjs'];

/** Runs vanilla-extract calls in a file scope of their own, and gives their result and their CSS. */
export function extract<Result>(define: () => Result): { result: Result; css: string } {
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
    return { result, css: transformCss({ cssObjs, localClassNames, composedClassLists: [] }).join('\n') };
  } finally {
    endFileScope();
    removeAdapter();
  }
}

/** Puts vanilla-extract's output, which has a declaration a line, on one line a top-level rule. */
export function compact(css: string): string {
  let depth = 0;
  const lines = css.split('\n').map((text, index, all) => {
    const line = text.trim();
    if (line.endsWith(' {')) {
      depth++;
      return `${line.slice(0, -2)}{`;
    }
    if (line === '}') return --depth ? '}' : '}\n';
    // An empty custom property keeps its space, which older parsers need.
    const declaration = line.replace(/: +(?!;| )/, ':').replace(/: +;$/, ': ;');
    return all[index + 1]?.trim() === '}' ? declaration.replace(/;$/, '') : declaration;
  });
  return lines.join('');
}

/** The compact CSS of some vanilla-extract calls. */
export function run(section: () => unknown): string {
  return compact(extract(section).css);
}
