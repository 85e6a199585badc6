import { runInNewContext } from 'node:vm';
import { Window } from 'happy-dom';
import { facts, type Fact } from './facts.js';
import type { Accepted } from './accepted.js';

/** Each is optional, since its loss is a break to report and no reason to crash. */
export interface MainEntry {
  vars?: Record<string, Record<string, string>>;
  sprinkles?: (props: object) => string;
  themeScriptSource?: () => string;
}

function tokenFacts({ vars = {} }: MainEntry): Fact[] {
  return Object.entries(vars).flatMap(([scale, tokens]) =>
    Object.entries(tokens).map(([name, variable]) => ({
      subject: `vars.${scale}`,
      claim: `gives ${variable.replace(`-${name})`, '-*)')} for`,
      value: name,
    })),
  );
}

/** Which class a condition gets, with `*` for the prop and its value. */
function classFacts({ sprinkles }: MainEntry, styleProps: Map<string, Accepted>): Fact[] {
  return [...styleProps].flatMap(([prop, { values, conditions }]) => {
    const word = values.map((value) => /^'([a-z]+)'$/i.exec(value)?.[1]).find(Boolean);
    if (!word || !sprinkles) return [];
    const classesFor = (value: unknown) => sprinkles({ [prop]: value }).replace(`${prop}-${word}`, '*');
    const conditional = conditions.map((condition) => `${classesFor({ [condition]: word })} for ${condition}`);
    return facts(prop, 'writes the class', [classesFor(word), ...conditional]);
  });
}

/** What a visitor's browser has stored must still be read. */
function storedModeFacts({ themeScriptSource }: MainEntry): Fact[] {
  return ['light', 'dark', 'system'].flatMap((mode) => {
    const { document, MutationObserver } = new Window();
    const keys = new Set<string>();
    const getItem = (key: string) => {
      keys.add(key);
      return mode;
    };
    const page = { document, MutationObserver, localStorage: { getItem }, addEventListener() {} };
    runInNewContext(themeScriptSource?.() ?? '', page);
    const effects = [...document.documentElement.attributes].map(
      ({ name, value }) => `${name}=${value} when it is ${mode}`,
    );
    return [...keys].flatMap((key) => facts(`localStorage['${key}']`, 'sets', effects));
  });
}

export const runTimeFacts = (main: MainEntry, styleProps: Map<string, Accepted>): Fact[] => [
  ...tokenFacts(main),
  ...classFacts(main, styleProps),
  ...storedModeFacts(main),
];
