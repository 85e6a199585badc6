import { invalidNesting, surroundingsInside, type Surroundings } from './invalid-nesting.js';
import { mergeableWrapper } from './mergeable-wrapper.js';
import { nestedStacks } from './nested-stack.js';
import { describe, type Described } from './read-element.js';
import { singleChildLayout } from './single-child-layout.js';

export type Rule = 'invalid-nesting' | 'mergeable-wrapper' | 'nested-stack' | 'single-child-layout';

export interface Finding {
  rule: Rule;
  /** The element to remove or to change. */
  element: Element;
  /** What is wrong, and how to fix it. */
  message: string;
}

interface Visit {
  node: Described;
  surroundings: Surroundings;
  /** The message for it, if its parent found it to be a needless nested Stack. */
  nested?: string | undefined;
  /** Its parent is reported for wrapping it. */
  wrapped?: boolean;
}

/**
 * Finds the wrappers in rendered markup, in document order, with at most one finding an element.
 *
 * @example expect(auditMarkup(document.body)).toEqual([]);
 */
export function auditMarkup(root: ParentNode): Finding[] {
  if (typeof (root as Partial<ParentNode> | null | undefined)?.querySelector !== 'function') {
    throw new TypeError('Sheer: auditMarkup takes an element, a document or a fragment, such as document.body.');
  }
  const findings: Finding[] = [];
  const tops = 'localName' in root ? [root as Element] : Array.from(root.children);
  const surroundings = { parent: undefined, control: undefined, reported: false };
  // A list and not recursion, so that no depth overflows the call stack.
  const pending: Visit[] = tops.map((element) => ({ node: describe(element), surroundings })).toReversed();

  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { node } = visit;
    const children = node.children.map(describe);
    const verdicts: [Rule, string | undefined][] = [
      ['invalid-nesting', invalidNesting(node, visit.surroundings)],
      ['nested-stack', visit.nested],
      ['single-child-layout', visit.wrapped ? undefined : singleChildLayout(node)],
      ['mergeable-wrapper', mergeableWrapper(node, children)],
    ];
    const [rule, message] = verdicts.find(([, verdict]) => verdict) ?? [];
    if (rule && message) findings.push({ rule, element: node.element, message });

    const inside = surroundingsInside(node, visit.surroundings, rule === 'invalid-nesting');
    const nested = rule === 'single-child-layout' ? undefined : nestedStacks(node, children);
    for (const child of children.toReversed()) {
      pending.push({
        node: child,
        surroundings: inside,
        nested: nested?.get(child.element),
        wrapped: rule === 'mergeable-wrapper',
      });
    }
  }
  return findings;
}
