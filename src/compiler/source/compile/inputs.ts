// The expressions of a use. They stay where they are written, as the arguments of the function that takes its place.
import type { Node } from 'oxc-parser';
import type { Primitive } from '../analysis/values.js';
import { leave } from './chain.js';
import { literal, type Variable } from './code.js';

export interface Argument {
  node: Node;
  /** The elements that it chooses among. Each becomes a list: its number, and then its own arguments. */
  branches?: Map<Node, Argument[]>;
}

/** Stands in for a value that the run time only hands on. */
export class Passed {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }

  toString(): never {
    return leave('the run time reads a value that is not known');
  }
}

/** What something is in one case, given the option that each variable has there. */
export type Build<Result = unknown> = (options: readonly number[]) => Result;

export class Inputs {
  readonly list: Argument[] = [];
  readonly variables: Variable[];
  readonly #holder: string | undefined;

  constructor(variables: Variable[] = [], holder?: string) {
    this.variables = variables;
    this.#holder = holder;
  }

  /** Adds an argument, and gives the code that reads it. Its capital lets it stand as a tag in JSX. */
  add(argument: Argument): string {
    const count = this.list.push(argument);
    return this.#holder ? `${this.#holder}[${count}]` : `A${count}`;
  }

  /** Adds a variable, as a test and a value for each option. */
  vary<Value>(options: readonly (readonly [test: string, value: Value])[]): Build<Value> {
    const index = this.variables.push(options.map(([test]) => test)) - 1;
    return (chosen) => options[chosen[index]!]![1];
  }

  oneOf(name: string, values: readonly Primitive[]): Build<Primitive> {
    const testFor = (value: Primitive): string =>
      Number.isNaN(value) ? `${name} !== ${name}` : `${name} === ${literal(value)}`;
    return this.vary(values.map((value) => [testFor(value), value]));
  }
}
