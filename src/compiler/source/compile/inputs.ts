// Inputs are the expressions that the author wrote in a use. Generated code holds a placeholder for each, which
// rewrite.ts replaces with the original text.
import type { Node } from 'oxc-parser';
import { isBracketed } from '../../../tokens/names.js';
import type { Primitive } from '../analysis/values.js';
import { bailOut } from './bailout.js';

/** An expression, or with no `type` all that is written between two tags. */
export type Input = Node | { type?: undefined; start: number; end: number };

/** Holds an input's index. */
export const placeholder = /\0(\d+)\0/g;

/** Marks a generated name. rewrite.ts replaces it with a prefix that does not occur in the file. */
export const namePrefix = '\x01';

/** Stands in for a value that the components pass on without reading, such as an `onClick`. */
export class PassThrough {
  readonly code: string;

  constructor(code: string) {
    this.code = code;
  }

  toString(): never {
    return bailOut('one of its props is not known at build time');
  }
}

/** A value that is known only at run time, but has few possibilities. */
export interface Variable {
  /** Each possibility: the code that tests for it, and its value. Exactly one test is true. */
  options: readonly (readonly [test: string, value: unknown])[];
  /**
   * A path, such as `12/` for an element and `12/gap/` for a family of its props. Two variables can affect one another
   * only if one's path starts with the other's.
   */
  group?: string | undefined;
}

/** The option that each variable has in one case. */
export type Case = readonly number[];
export type Build<Result = unknown> = (chosen: Case) => Result;

export function literal(value: Primitive): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `BigInt("${value}")`;
  return value === undefined ? 'void 0' : String(value);
}

export class Inputs {
  readonly list: Input[] = [];
  readonly variables: Variable[] = [];

  /** Gives the code that stands for an input. */
  add(input: Input): string {
    const code = `\0${this.list.push(input) - 1}\0`;
    return /^(JSX.*|Identifier|(Member|Call)Expression|undefined)$/.test(`${input.type}`) ? code : `(${code})`;
  }

  vary(variable: Variable): Build {
    const index = this.variables.push(variable) - 1;
    return (chosen) => variable.options[chosen[index]!]![1];
  }

  /** A variable with two possibilities, chosen by whether an expression is truthy. */
  either(test: Node, ifTrue: unknown, ifFalse: unknown, group?: string): Build {
    const code = this.add(test);
    return this.vary({
      options: [
        [code, ifTrue],
        [`!${code}`, ifFalse],
      ],
      group,
    });
  }

  oneOf(node: Node, values: readonly Primitive[], group?: string): Build {
    const code = this.add(node);
    const testFor = (value: Primitive): string =>
      Number.isNaN(value) ? `${code} !== ${code}` : `${code} === ${literal(value)}`;
    // While other groups vary, this one has its first option. So the first should render the most: a class and an
    // inline style.
    const rank = (value: Primitive): number => (isBracketed(value) ? 0 : value ? 1 : 2);
    const sorted = values.toSorted((one, other) => rank(one) - rank(other));
    return this.vary({ options: sorted.map((value) => [testFor(value), value]), group });
  }
}
