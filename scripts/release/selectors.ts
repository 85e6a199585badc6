import { isTraversal, stringify, type Selector } from 'css-what';

export function classOf(part: Selector): string | undefined {
  return part.type === 'attribute' && part.name === 'class' && part.action === 'element' ? part.value : undefined;
}

const isNegation = (part: Selector): boolean => part.type === 'pseudo' && part.name === 'not';

/** The selectors inside a `:where` or an `:is`. */
function choicesOf(part: Selector): Selector[][] | undefined {
  return part.type === 'pseudo' && /^(where|is)$/.test(part.name) && Array.isArray(part.data) ? part.data : undefined;
}

/** The classes that a selector asks for. One that it only excludes has no rule there. */
export const classesIn = (selector: Selector[]): string[] =>
  selector.flatMap((part) => choicesOf(part)?.flatMap(classesIn) ?? classOf(part) ?? []);

/** The selector once for each choice in its `:where`s, without its exclusions. */
function spellOut(selector: Selector[]): Selector[][] {
  let spellings: Selector[][] = [[]];
  for (const part of selector.filter((each) => !isNegation(each))) {
    const choices = choicesOf(part)?.flatMap(spellOut) ?? [[part]];
    spellings = spellings.flatMap((start) => choices.map((choice) => [...start, ...choice]));
  }
  return spellings;
}

export interface Target {
  className: string;
  /** What else the element must be, such as `:hover`. */
  state: string;
  /** The class adds no specificity, so the rule is a default that any other beats. */
  isImplied: boolean;
}

/** The ways in which a selector styles an element by one class of its own. */
export function targetsOf(selector: Selector[]): Target[] {
  if (selector.some(isTraversal)) return [];
  return spellOut(selector).flatMap((parts) => {
    const [className, ...others] = classesIn(parts);
    if (className === undefined || others.length > 0) return [];
    const state = stringify([parts.filter((part) => !classOf(part))]);
    return { className, state, isImplied: !selector.some(classOf) };
  });
}
