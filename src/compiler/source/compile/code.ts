// Code with gaps, and how the results for all the cases of a use become one expression.
import type { Primitive } from '../analysis/values.js';

/** `text` has one more entry than `gaps`, which stand between them. */
export interface Code {
  text: string[];
  gaps: Code[];
}

export function code(...pieces: (string | Code)[]): Code {
  const result: Code = { text: [''], gaps: [] };
  for (const piece of pieces) {
    if (typeof piece === 'string') result.text[result.gaps.length] += piece;
    else result.text[result.gaps.push(piece)] = '';
  }
  return result;
}

export function literal(value: Primitive): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `BigInt("${value}")`;
  return value === undefined ? 'void 0' : String(value);
}

/** Something that is known only at run time: a test for each of its options, of which exactly one holds. */
export type Variable = readonly string[];

/** A case is a number whose digits are the options of the variables, the first variable's being the lowest. */
export function optionsIn(index: number, variables: readonly Variable[]): number[] {
  let rest = index;
  return variables.map(({ length }) => {
    const option = rest % length;
    rest = (rest - option) / length;
    return option;
  });
}

function isAlike(one: Code, other: Code): boolean {
  return one.text.length === other.text.length && one.text.every((text, index) => text === other.text[index]);
}

/**
 * One expression that gives `cases[n]` in case n. It tests a variable as deep inside as it can, so mostly an
 * element is written once and only its class string is chosen. Earlier variables are tested first, since a later
 * one may be part of a child that is absent.
 */
export function choose(cases: readonly Code[], variables: readonly Variable[]): string {
  const first = cases[0]!;
  if (cases.every((one) => isAlike(one, first))) {
    const fill = (gap: number): string =>
      choose(
        cases.map(({ gaps }) => gaps[gap]!),
        variables,
      );
    return first.text.map((text, index) => (index ? fill(index - 1) : '') + text).join('');
  }

  let stride = 1;
  const optionAt = (index: number, { length }: Variable): number => Math.floor(index / stride) % length;
  const place = variables.findIndex((variable) => {
    const matters = cases.some((one, index) => !isAlike(one, cases[index - optionAt(index, variable) * stride]!));
    if (!matters) stride *= variable.length;
    return matters;
  });
  const tests = variables[place]!;
  const testsByResult = new Map<string, string[]>();
  tests.forEach((test, option) => {
    const result = choose(
      cases.filter((_, index) => optionAt(index, tests) === option),
      variables.toSpliced(place, 1),
    );
    testsByResult.set(result, [...(testsByResult.get(result) ?? []), test]);
  });
  // The result with the most tests needs none.
  const branches = [...testsByResult].toSorted(([, one], [, other]) => one.length - other.length);
  const [otherwise] = branches.pop()!;
  return `${branches.map(([result, when]) => `${when.join(' || ')} ? ${result} : `).join('')}${otherwise}`;
}
