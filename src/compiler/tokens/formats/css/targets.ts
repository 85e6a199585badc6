// What selectors and queries say of where a declaration holds: on the whole page, in a mode or in a theme.
import selectorParser, { type Node, type Selector } from 'postcss-selector-parser';
import { modes, type Mode } from '../../../../tokens/modes.js';
import { readContext } from '../contexts.js';

/** A class or an attribute that names a mode, a theme or both. */
export interface Switch {
  label: string;
  isNegated: boolean;
  /** Whether it is a value of `data-theme`, which holds only one at a time. */
  isExclusive: boolean;
}

/** One selector of a list, together with the rules and queries around it. */
export interface Target {
  switches: Switch[];
  /** The modes that the queries around it allow. */
  modes: readonly Mode[];
  specificity: number;
  /** Whether it can only be the root element. Another may lie inside, and then need not outweigh the root. */
  isRoot: boolean;
}

const anywhere: Target = { switches: [], modes, specificity: 0, isRoot: false };
const classWeight = 100;
const asClass: Target = { ...anywhere, specificity: classWeight };

export const rootTarget: Target = { ...asClass, isRoot: true };

function both(first: Target, second: Target): Target {
  return {
    switches: [...first.switches, ...second.switches],
    modes: first.modes.filter((mode) => second.modes.includes(mode)),
    specificity: first.specificity + second.specificity,
    isRoot: first.isRoot || second.isRoot,
  };
}

function switchTo(label: string, isExclusive = false): Target[] {
  // These leave the mode to a media query.
  return [
    /^(auto|system)$/i.test(label) ? asClass : { ...asClass, switches: [{ label, isNegated: false, isExclusive }] },
  ];
}

function isMode(label: string): boolean {
  const { mode, theme } = readContext(label);
  return mode !== undefined && !theme;
}

/** `.dark`, `.is-dark`, `.sl-theme-dark`, `.theme-ocean` and `.ocean-theme`, but not `.button-dark`. */
function readClass(name: string): Target[] {
  const mode = name.replace(/^(is|(\w+-)?(theme|mode|scheme))[-_]+/i, '');
  if (isMode(mode)) return switchTo(mode);
  const [, after, before] = /^theme[-_]+(.+)$|^(.+?)[-_]+theme$/i.exec(name) ?? [];
  return (after ?? before) ? switchTo((after ?? before)!) : [];
}

function readAttribute(name: string, value: string | undefined): Target[] {
  if (name === 'class') return readClass(value ?? '');
  const [, kind] = /(?:^|-)(theme|mode|scheme|appearance)$/i.exec(name) ?? [];
  if (!kind) return [];
  if (!value) return [asClass];
  const isTheme = kind.toLowerCase() === 'theme';
  return isTheme || isMode(value) || /^(auto|system)$/i.test(value) ? switchTo(value, isTheme) : [];
}

function negate(excluded: Target[]): Target[] {
  if (excluded.some(({ switches }) => switches.length > 1)) return [];
  const switches = excluded.flatMap((target) => target.switches.map((one) => ({ ...one, isNegated: !one.isNegated })));
  return [{ ...asClass, switches }];
}

function readPart(node: Node, parents: Target[]): Target[] {
  if (node.type === 'nesting') return parents;
  if (node.type === 'class') return readClass(node.value);
  if (node.type === 'attribute') return readAttribute(node.attribute, node.value);
  if (node.type === 'comment' || node.type === 'universal') return [anywhere];
  const name = node.value?.toLowerCase() ?? '';
  if (node.type === 'tag')
    return /^(html|body)$/.test(name) ? [{ ...anywhere, specificity: 1, isRoot: name === 'html' }] : [];
  if (node.type !== 'pseudo') return [];

  const inner = node.nodes.flatMap((selector) => readSelector(selector, parents));
  if (name === ':is' || name === ':global') return inner;
  if (name === ':where') return inner.map((target) => ({ ...target, specificity: 0 }));
  if (name === ':not') return negate(inner);
  if (!/^:(root|host|host-context)$/.test(name)) return [];
  return node.nodes.length ? inner.map((target) => both(rootTarget, target)) : [rootTarget];
}

/** Far more than any theme's selector gives. Lists inside lists multiply. */
const mostTargets = 256;

function readSelector({ nodes }: Selector, parents: Target[], start = [anywhere]): Target[] {
  const found = nodes.reduce((targets: Target[], node) => {
    if (node.type === 'combinator')
      return /[+~]/.test(node.value) ? [] : targets.map((target) => ({ ...target, isRoot: false }));
    const parts = readPart(node, parents);
    return targets.length * parts.length > mostTargets
      ? []
      : targets.flatMap((target) => parts.map((part) => both(target, part)));
  }, start);
  // `*` alone is a reset, and no theme.
  return nodes.every(({ type }) => type === 'universal') ? [] : found;
}

/** The targets of a rule. It has none if it is for something else, such as a component. */
export function readSelectors(text: string, parents: Target[] | undefined): Target[] {
  let selectors: Selector[];
  try {
    selectors = selectorParser().astSync(text).nodes;
  } catch {
    // A browser drops the rule too, and the summary names it.
    return [];
  }
  const inside = parents?.map((target) => ({ ...target, isRoot: false }));
  return selectors.flatMap((selector) =>
    readSelector(selector, parents ?? [rootTarget], String(selector).includes('&') ? undefined : inside),
  );
}

function modesOfQuery(query: string): readonly Mode[] {
  const plain = query.replace(/^(only )?(screen|all)\b( and\b)?|^not all and\b/, (found) =>
    found.startsWith('not') ? 'not' : '',
  );
  if (!plain) return modes;
  const [, not, scheme] =
    /^\(?(not)?\(+prefers-color-scheme:(dark|light|no-preference)\)+$/.exec(plain.replace(/\s/g, '')) ?? [];
  return scheme ? [(scheme === 'dark') === !not ? 'dark' : 'light'] : [];
}

/** The modes in which a list of media queries holds. It gives none where that depends on anything else. */
export function readMedia(text: string): Mode[] {
  const allowed = text
    .toLowerCase()
    .split(',')
    .flatMap((query) => modesOfQuery(query.trim()));
  return modes.filter((mode) => allowed.includes(mode));
}

/** Whether `@supports` only asks for a colour syntax, which every browser that Sheer runs in has. */
export function isColorSupport(text: string): boolean {
  return /^\(\s*(color|background(-color|-image)?)\s*:/i.test(text) && !/\)\s*(and|or)\b/i.test(text);
}
