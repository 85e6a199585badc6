import { expect, test } from 'vitest';
import { Mentions } from '../../../src/compiler/stylesheet/mentions.js';
import { pruneSelectors } from '../../../src/compiler/stylesheet/prune-selectors.js';
import { parseRules, printCompactly, printRules } from '../../../src/compiler/stylesheet/rules.js';

test('printing drops white space, but not that of a string or an empty variable', () => {
  const css = `@media print {\n  a, [b="c, d"] {\n    --e: ;\n    content: "f: {\\"; }";\n    top: 0 !important;\n  }\n}`;
  expect(printRules(parseRules(css))).toBe(`@media print{a,[b="c, d"]{--e: ;content:"f: {\\"; }";top:0!important}}\n`);
});

test('compact printing joins equal queries only where they are neighbours, and never keyframes', () => {
  const apart = [
    '@media print{c{top:0}}',
    '@container (a){d{top:0}}',
    '@media (a){e{top:0}}f{top:0}g{top:0}',
    '@media (a){h{top:0}}',
    '@keyframes i{to{top:0}}',
    '@keyframes i{to{left:0}}',
  ];
  const sections = ['@media (a){a{top:0}}', `@media (a){b{top:0}}${apart.join('')}`].map(parseRules);
  expect([...printCompactly(sections)].join('').trim().split('\n')).toEqual(['@media (a){a{top:0}b{top:0}}', ...apart]);
});

const possible = { has: (name) => name === 'sh-used', hasPart: (part) => part === 'sh-used' };

test.each([
  ['.sh-used,.sh-unused', '.sh-used'],
  ['.other>.sh-used', '.other>.sh-used'],
  ['[title=".sh-unused"]', '[title=".sh-unused"]'],
  [':where([class*=sh-used],[class*=sh-unused])', ':where([class*=sh-used])'],
  ['a:where(:not(.sh-unused))', 'a'],
  ['a>:where(:not(.sh-unused))', 'a>*'],
  // Outside `:where`, a shorter list could weigh less.
  [':is(a,.sh-unused):not(.sh-unused)', ':is(a,.sh-unused):not(.sh-unused)'],
])('%s is pruned to %s', (selector, left) => {
  expect(printRules(pruneSelectors(parseRules(`${selector}{top:0}`), possible))).toBe(`${left}{top:0}\n`);
});

test('a query goes with its last rule', () => {
  expect(pruneSelectors(parseRules('@media print{a:has(>.sh-unused){top:0}}'), possible)).toEqual([]);
});

test('keyframes stay if a declaration or the app names them in full', () => {
  const keyframes = ['fade', 'fade-in', 'spin', 'pulse'].map((name) => `@keyframes sh-${name}{to{top:0}}`).join('');
  const mentions = new Mentions();
  mentions.print(parseRules(keyframes));
  mentions.print(parseRules('a{animation:1s sh-fade-in,sh-spin 2s}'));
  const kept = mentions.printKeyframes((name) => name === 'sh-pulse');
  expect(kept.match(/(?<=@keyframes sh-)[\w-]+/g)).toEqual(['fade-in', 'spin', 'pulse']);
});
