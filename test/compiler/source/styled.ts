import { classesWithRules, stylesheetFor } from '../stylesheet/build-app.js';

/** The classes of props and variants, without `sh-`. */
export const styled = (css): string[] =>
  [...classesWithRules(css)]
    .map((name) => name.slice(3))
    .filter((name) => name.includes('-') && name !== 'from-source');

/** The files of an app whose script is `code`. In it, `u` stands for a value that is not known. */
export const appOf = (code, files = {}) => ({
  'src/app.tsx': `import { Badge, Box, Button, Stack, Text, Theme, boxProps, createComponent, vars } from 'sheer-ui';\n${code}`,
  ...files,
});

export const styledIn = async (files, config?, options?) =>
  styled(await stylesheetFor(files, config, options)).toSorted();

export const listed = (names) => (names.match(/\S+/g) ?? []).toSorted();
