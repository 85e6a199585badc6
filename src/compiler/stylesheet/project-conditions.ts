/*
 * A project's own conditions. Their text never goes through vanilla-extract, which refuses some valid selectors and
 * queries. Each has a stand-in while rules are made, and its text takes that one's place afterwards.
 */
import { prefixOf } from '../../sprinkles/class-names.js';
import { conditions, type ConditionRow } from '../../sprinkles/table/conditions.js';
import { staysInDeclaration } from '../../tokens/guard.js';
import { mapSelectors, scan, splitList } from './rules.js';

export interface ProjectCondition extends ConditionRow {
  /** The whole at-rule, if it is one. */
  readonly query?: string;
  /** What the element must match, if the condition is about the element itself. */
  readonly own?: string;
  /** Otherwise its selectors, which weigh what their `&` does. */
  readonly targets?: readonly string[];
}

export interface ConditionFault {
  cause: string;
  mend: string;
}

const examples = `Write a selector such as '&[data-busy]' or '& > svg', or a query such as '@media (height < 40em)'.`;

const pseudoElementAtEnd = /::[^\]]*$|:(before|after)$/;

const standIn = (name: string): string => `sh-condition-${name}`;

/** In a quoted string, every sign that means something outside one is spelt as an escape. */
function escapeStrings(text: string): string {
  return text.replace(/(["'])([^\\\n]*?)\1/g, (_, _quote, content: string) => {
    const escaped = content.replace(/[^\p{L}\p{N} ./:#=?_-]/gu, (sign) => `\\${sign.codePointAt(0)!.toString(16)} `);
    return `"${escaped}"`;
  });
}

/** A selector's compounds, with the combinators between them. */
function compoundsOf(selector: string): string[] {
  const parts = [''];
  let last = 0;
  scan(selector, '>+~ ', (sign, at, depth) => {
    if (depth) return;
    if (at > last) parts.splice(-1, 1, selector.slice(last, at), '', '');
    if (parts.length > 1) parts[parts.length - 2] += sign;
    last = at + 1;
  });
  parts.splice(-1, 1, selector.slice(last));
  return parts.map((part, index) => (index % 2 ? part.trim() || ' ' : part));
}

/** The selector with all but its `&` and its pseudo-element inside `:where`, so that the config's order alone decides who wins. */
function weightless(compounds: string[]): string {
  const parts = compounds.map((part, index) => {
    if (index % 2) return part;
    const [pseudoElement = ''] = pseudoElementAtEnd.exec(part) ?? [];
    const rest = part.slice(0, part.length - pseudoElement.length);
    const others = rest.replace('&', '');
    return (rest.includes('&') ? '&' : '') + (others ? `:where(${others})` : '') + pseudoElement;
  });
  return parts.join('');
}

function selectorFault(selector: string, compounds: string[]): string | undefined {
  const depths: number[] = [];
  scan(selector, '&', (_sign, _at, depth) => depths.push(depth));
  if (depths.length !== 1 || depths[0])
    return 'does not have just one "&" outside any brackets, which stands for the element';
  if (/&[\w-]/.test(selector)) return 'has a name right after its "&"';
  const isWhole = compounds.every((part, index) => (index % 2 ? /^[ >+~]$/.test(part) : part));
  return isWhole ? undefined : 'has a combinator with nothing on one side';
}

export function readCondition(name: string, given: string): ProjectCondition | ConditionFault {
  if (conditions.some((row) => row.name === name))
    return { cause: `Sheer has a condition called "${name}" already.`, mend: 'Give yours another name.' };
  if (prefixOf(name) !== name) {
    const mend = 'Use two or more letters and digits, starting with a small letter, as in "dataBusy".';
    return { cause: 'this name cannot be part of a class.', mend };
  }

  const text = escapeStrings(given.trim().replace(/\s+/g, ' '));
  const bare = text.replace(/"[^"]*"/g, '""');
  if (!staysInDeclaration(bare) || /.@|\burl\(/i.test(bare)) {
    const mend =
      'Close every quote and bracket, and outside quotes use no ";", "{", "}", "!", second "@" or comment, and no backslash at all.';
    return { cause: `${JSON.stringify(given)} is empty or could leave its rule.`, mend };
  }
  if (text.startsWith('@')) {
    if (!/^@(media|container|supports)( \S|\()/.test(text) || bare.includes('&'))
      return { cause: `${JSON.stringify(given)} is no @media, @container or @supports query.`, mend: examples };
    return { name, prefix: name, kind: 'print', container: standIn(name), query: text };
  }

  const selectors = splitList(text);
  const compounds = selectors.map(compoundsOf);
  const fault = selectors.map((selector, index) => selectorFault(selector, compounds[index]!)).find(Boolean);
  if (fault) return { cause: `a selector of ${JSON.stringify(given)} ${fault}.`, mend: examples };

  const row = { name, prefix: name, kind: 'state', selector: `[${standIn(name)}]` } as const;
  const isAboutElement = (last: string): boolean => last.includes('&') && !pseudoElementAtEnd.test(last);
  if (!compounds.every((parts) => isAboutElement(parts.at(-1)!))) return { ...row, targets: compounds.map(weightless) };
  const own = compounds.map((parts) => [...parts.slice(0, -1), parts.at(-1)!.replace('&', '') || '*'].join(''));
  return { ...row, own: own.join(',') };
}

/** Puts each condition's text in the place of its stand-in. */
export function withConditionTexts(css: string, own: readonly ProjectCondition[]): string {
  let result = css;
  for (const { name, query, own: selector, targets } of own) {
    if (!result.includes(standIn(name))) continue;
    if (query) result = result.replaceAll(`@container ${standIn(name)}{`, () => `${query}{`);
    if (selector) result = result.replaceAll(`[${standIn(name)}]`, () => selector);
    if (!targets) continue;
    const classOfCondition = new RegExp(`\\.sh-${name}_[\\w-]+`);
    result = mapSelectors(result, (given) => {
      const plain = given.replace(`:where([${standIn(name)}])`, '');
      const [atom] = classOfCondition.exec(plain) ?? [];
      // What is left of the stand-in is in a rule for the element's place among others, which this condition leaves alone.
      if (!atom || plain.includes(`${standIn(name)}]`)) return [given];
      if (plain === `:where(${atom})`) return targets.map((target) => target.replace('&', plain));
      return plain.startsWith(atom)
        ? targets.map((target) => target.replace('&', atom) + plain.slice(atom.length))
        : [given];
    });
  }
  return result;
}
