import { describe, expect, test } from 'vitest';
import { writeTree } from '../../support/scratch.js';
import { sessionFor, stylesheetFor } from '../stylesheet/build-app.js';

const values = {
  files: {
    'app.jsx':
      'import { Box } from "sheer-ui"; import { sizes, pick, Own } from "./index.js"; <Box padding={sizes[0]} gap={pick()} />; <Own size="large" />',
    'index.js': 'export * from "./sizes.js"; export * from "./pick.js"; export * from "./own.js";',
    'sizes.js': 'export const sizes = ["small"];',
    'pick.js': 'export const pick = () => "small";',
    'own.js': 'export function Own() {}',
    'other.js': 'export function other() {}',
  },
  edits: [
    ['sizes.js', 'export const sizes = ["large"];'],
    ['pick.js', 'export const pick = () => "xlarge";'],
    ['own.js', 'export { Badge as Own } from "sheer-ui";'],
    ['other.js', 'import { sizes } from "./index.js"; export function other() { sizes.unshift(u); }'],
    ['other.js', 'export function other() {}'],
    ['pick.js', 'export const pick = ('],
    ['pick.js', 'export const pick = () => "none";'],
    ['other.js', 'export function other() { import("./sizes.js"); }'],
  ],
};

const dot = (body) => `import { Box } from "sheer-ui"; export const Dot = ${body};`;
const row = (body) => `import { Dot } from "./dot.jsx"; export const Row = ${body};`;
const page = (element) => `import { Row } from "./row.jsx"; import { look } from "./look.js"; ${element}`;
const callers = {
  files: {
    'dot.jsx': dot('({ size }) => <Box gap={size} />'),
    'row.jsx': row('({ space }) => <Dot size={space} />'),
    'page.jsx': page('<Row space="small" color="accent" {...look} />'),
    'look.js': 'export const look = {};',
    'other.jsx': '',
  },
  edits: [
    ['page.jsx', page('<Row space="large" color="accent" {...look} />')],
    ['look.js', 'export const look = { space: "none" };'],
    ['dot.jsx', dot('({ size, ...rest }) => <Box padding={size} {...rest} />')],
    ['row.jsx', row('({ space, ...rest }) => <Dot size={space} {...rest} />')],
    ['dot.jsx', dot('({ size }) => <Box padding={size} />')],
    ['other.jsx', 'import { Row } from "./row.jsx"; <Row space="xlarge" />'],
    ['other.jsx', 'import { Row } from "./row.jsx"; rows.map(Row)'],
    ['other.jsx', 'import { look } from "./look.js"; export function show() { return look.space; }'],
    ['other.jsx', 'import { look } from "./look.js"; export function show() { look.space = u; }'],
    ['other.jsx', 'export const copy = (child) => cloneElement(child, { size: "xxsmall" })'],
    ['other.jsx', ''],
  ],
};

describe.each([true, 'tight'])('with prune: %s, the stylesheet is what a new build would make', (prune) => {
  test.each(Object.entries({ values, callers }))('after each edit to %s', async (_, app) => {
    const files = { ...app.files };
    const session = sessionFor(files, undefined, { prune });
    let last = (await session.update()).css;
    for (const [name, text] of app.edits) {
      writeTree(session.root, { [name]: (files[name] = text) });
      session.notice(`${session.root}/${name}`, true);
      const { css } = await session.update();
      expect([css === (await stylesheetFor(files, undefined, { prune })), css === last], text).toEqual([true, false]);
      last = css;
    }
  });
});
