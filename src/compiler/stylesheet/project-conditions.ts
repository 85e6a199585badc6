/*
 * A project's own conditions. Their text never goes through vanilla-extract, which refuses some valid selectors and
 * queries. Each has a placeholder while rules are made, and its text replaces that afterwards. So do the built-in
 * conditions that are more than one selector for the element: the pseudo-elements and the modes.
 */
import { classStem, prefixOf } from '../../sprinkles/class-names.js';
import { conditions, packagedConditions, type ConditionRow } from '../../sprinkles/table/conditions.js';
import { staysInDeclaration } from '../../tokens/guard.js';
import { readSelectors, type ConditionSelectors } from './condition-selectors.js';
import { modeStandIn, withModeSelectors } from './mode-selectors.js';
import { isAtRule, mapSelectors, type AtRule, type Rules } from './rules.js';
import { parseSelector, printSelector } from './selectors.js';

export interface ProjectCondition extends ConditionRow, ConditionSelectors {
  /** Its at-rule, if it is one. */
  readonly query?: Omit<AtRule, 'rules'>;
}

export interface ConditionFault {
  cause: string;
  fix: string;
}

const examples = `Write a selector such as '&[data-busy]' or '& > svg', or a query such as '@media (height < 40em)'.`;

const standIn = (name: string): string => `sh-condition-${name}`;

/** In a quoted string, every sign that means something in CSS or HTML is spelt as an escape. Outside, white space is one space. */
function normalise(text: string): string {
  return text.trim().replace(/(["'])([^\\]*?)\1|\s+/g, (_, _quote, content?: string) => {
    const escaped = content?.replace(/[^\p{L}\p{N} ./:#=?_-]/gu, (sign) => `\\${sign.codePointAt(0)!.toString(16)} `);
    return escaped === undefined ? ' ' : `"${escaped}"`;
  });
}

export function readCondition(name: string, given: string): ProjectCondition | ConditionFault {
  if (packagedConditions.some((row) => row.name === name))
    return { cause: `Sheer has a condition called "${name}" already.`, fix: 'Give yours another name.' };
  if (prefixOf(name) !== name) {
    const fix = 'Use two or more letters and digits, starting with a small letter, as in "dataBusy".';
    return { cause: 'this name cannot be part of a class.', fix };
  }

  const text = normalise(given);
  const bare = text.replace(/"[^"]*"/g, '""');
  if (!staysInDeclaration(bare) || /.@|\burl\(/i.test(bare)) {
    const fix =
      'Close every quote and bracket, and outside quotes use no ";", "{", "}", "!", second "@" or comment, and no backslash at all.';
    return { cause: `${JSON.stringify(given)} is empty or could leave its rule.`, fix };
  }
  if (text.startsWith('@')) {
    const [, atRule, params] = /^@(media|container|supports)(?: |(?=\())(.+)/s.exec(text) ?? [];
    if (!atRule || !params || bare.includes('&'))
      return { cause: `${JSON.stringify(given)} is no @media, @container or @supports query.`, fix: examples };
    return { name, prefix: name, kind: 'print', container: standIn(name), query: { name: atRule, params } };
  }

  const selectors = readSelectors(text);
  if ('fault' in selectors)
    return { cause: `a selector of ${JSON.stringify(given)} ${selectors.fault}.`, fix: examples };
  return { name, prefix: name, kind: 'state', selector: `[${standIn(name)}]`, ...selectors };
}

const builtIn = conditions.map((row: ConditionRow): ProjectCondition => {
  if (row.mode) return { ...row, selector: modeStandIn(row.mode) };
  return row.pseudoElement ? { ...row, selector: `[${standIn(row.name)}]`, targets: [['', row.pseudoElement]] } : row;
});

/** Every condition that a project has, from the weakest to the strongest. */
export function withBuiltIn(own: readonly ProjectCondition[]): ProjectCondition[] {
  return [...builtIn.filter((row) => !own.some(({ name }) => name === row.name)), ...own];
}

/**
 * Moves a rule for one of the condition's classes to its targets. Any other rule is for the element's place among
 * others, which the condition leaves alone: there the stand-in stays, and matches nothing.
 */
function atTargets(
  selector: string,
  { prefix, selector: marker, targets = [], pseudoElement }: ProjectCondition,
): string[] {
  const [scope, atom] = [`:where(${marker})`, `.${classStem('', prefix)}`];
  const around = (element: string, rest = ''): string[] =>
    targets.map(([before, after]) => before + element + after + rest);
  if (selector.startsWith(scope + atom)) {
    const [, element, ...rest] = parseSelector(selector);
    // A pseudo-element has no classes or children for the rest to match.
    return pseudoElement && rest.length ? [] : around(element!.text, printSelector(rest));
  }
  // What an atom implies has no specificity, and no scope.
  const isImplied = selector.startsWith(`:where(${atom}`) && parseSelector(selector).length === 1;
  return isImplied ? around(selector) : [selector];
}

function withQueries(rules: Rules, own: readonly ProjectCondition[]): Rules {
  return rules.map((rule) => {
    if (!isAtRule(rule)) return rule;
    const condition = own.find(({ container }) => container === rule.params);
    return { ...rule, ...condition?.query, rules: withQueries(rule.rules, own) };
  });
}

/** Puts each condition's text in the place of its stand-in. */
export function withConditionTexts(rules: Rules, all: readonly ProjectCondition[]): Rules {
  const standing = all.filter(({ own, targets, query }) => own ?? targets ?? query);
  const withTexts = mapSelectors(withQueries(rules, standing), (selector) => {
    let selectors = [selector];
    for (const condition of standing) {
      const { selector: marker = '', own: text, targets } = condition;
      if (text) selectors = selectors.map((one) => one.replaceAll(marker, () => text));
      if (targets) selectors = selectors.flatMap((one) => atTargets(one, condition));
    }
    return selectors;
  });
  return withModeSelectors(withTexts);
}
