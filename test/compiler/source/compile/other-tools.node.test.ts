// Tools that read JSX after Sheer has compiled it. React Compiler is in the differential test.
import { setupI18n } from '@lingui/core';
import * as lingui from '@lingui/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { compile, run, withBabel } from './harness.js';

vi.hoisted(() => void (process.env.NODE_ENV = 'production'));

const linguiConfig = {
  macro: { corePackage: ['@lingui/core/macro'], jsxPackage: ['@lingui/react/macro'] },
  runtimeConfigModule: {
    i18n: ['@lingui/core', 'i18n'],
    Trans: ['@lingui/react', 'Trans'],
    useLingui: ['@lingui/react', 'useLingui'],
  },
};

test("Lingui's macro finds the same messages", async () => {
  const text = `import { Trans } from '@lingui/react/macro';
import { Card, Text } from 'sheer-ui';
export const App = ({ name }) => (
  <Card>
    <Text asChild><Trans>Hello {name}</Trans></Text>
    <Text><Trans>Read <Text as="b">the terms</Text> first</Trans></Text>
  </Card>
);`;
  const { code, compiled } = compile(text);
  async function html(source) {
    const translated = withBabel(source, '@lingui/babel-plugin-lingui-macro', { linguiConfig });
    const ids = [...translated.matchAll(/id: "(.*?)"/g)].map(([, id]) => id);
    const i18n = setupI18n({
      locale: 'de',
      messages: { de: { [ids[0]]: ['Hallo ', ['name']], [ids[1]]: ['Lies <0>sie</0>'] } },
    });
    const App = await run(translated, { '@lingui/react': lingui });
    return [ids, renderToString(createElement(lingui.I18nProvider, { i18n }, createElement(App, { name: 'you' })))];
  }
  const expected = await html(text);
  expect(expected[1]).toMatch(/Hallo you.*<b class="sh-Text">sie/);
  expect([compiled, await html(code)]).toEqual([3, expected]);
});

test("Sentry's annotator names the same components", async () => {
  const text = `import { Card, Heading, Text } from 'sheer-ui';
function Title({ children }) { return <Heading>{children}</Heading>; }
const Note = ({ on, note }) => { return on ? <Text>{note}</Text> : null; };
export function App({ name = 'you' }) { return <Card><Title>Hello</Title><Text>{name}</Text><Note on note="a" /></Card>; }`;
  const { code, compiled } = compile(text);
  async function names(source) {
    const App = await run(withBabel(source, '@sentry/babel-plugin-component-annotate'));
    return [...renderToString(createElement(App)).matchAll(/data-sentry-component="(.*?)"/g)].map(([, name]) => name);
  }
  expect(await names(text)).toEqual(['App', 'Title', 'Note']);
  expect([compiled, await names(code)]).toEqual([3, ['App', 'Title', 'Note']]);
});
