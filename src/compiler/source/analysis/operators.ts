// JavaScript's operators, applied to lists of possible values.
import { anyNumber, anyText, each, literals, primitivesOf, union } from './values.js';
import type { Primitive, Value, Values } from './values.js';

/** Past this many combinations, the result is "any string" or "any number" in place of a list. */
export const mostCombinations = 1000;

const booleans = literals(true, false);
const falsyValues = literals(false, 0, 0n, NaN, '', null, undefined);

const isOpaque = ({ kind }: Value): boolean => kind === 'unknown' || kind === 'import';

export function truthyOf(values: Values): Values {
  return values.filter((value) => value.kind !== 'literal' || value.value);
}

export function falsyOf(values: Values): Values {
  return each(values, (value) => {
    if (value.kind === 'literal') return value.value ? [] : [value];
    if (value.kind === 'text') return value.parts.some(Boolean) ? [] : literals('');
    if (value.kind === 'number') return literals(0, NaN);
    return isOpaque(value) ? falsyValues : [];
  });
}

export function logical(operator: string, left: Values, right: () => Values): Values {
  if (operator === '&&') return union([falsyOf(left), truthyOf(left).length ? right() : []]);
  if (operator === '||') return union([truthyOf(left), falsyOf(left).length ? right() : []]);
  const present = left.filter((value) => value.kind !== 'literal' || (value.value ?? null) !== null);
  return union([present, present.length < left.length || left.some(isOpaque) ? right() : []]);
}

function partsOf(value: Value): readonly string[] {
  return value.kind === 'literal' ? [String(value.value)] : value.kind === 'text' ? value.parts : ['', ''];
}

function joined(left: Value, right: Value): Values {
  const [start, end] = [partsOf(left), partsOf(right)];
  const parts = [...start.slice(0, -1), start.at(-1)! + end[0]!, ...end.slice(1)];
  if (parts.length === 1) return literals(parts[0]);
  // Two unknown parts in a row are one.
  return [{ kind: 'text', parts: parts.filter((part, index) => part || !index || index === parts.length - 1) }];
}

/** Joins each left value with each right value, as strings. */
export function concatenate(left: Values, right: Values): Values {
  if (left.length * right.length > mostCombinations)
    return left.length > right.length ? concatenate(anyText, right) : concatenate(left, anyText);
  return each(left, (start) => each(right, (end) => joined(start, end)));
}

function isString(value: Value): boolean {
  return value.kind === 'text' || (value.kind === 'literal' && typeof value.value === 'string');
}

function add(left: Value, right: Value): Values {
  if (isString(left) || isString(right)) return joined(left, right);
  const isSimple = ({ kind }: Value): boolean => kind === 'literal' || kind === 'number';
  return isSimple(left) && isSimple(right) ? anyNumber : [...anyNumber, ...joined(left, right)];
}

const arithmetic: Readonly<Record<string, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
};

const areNumbers = (list: Primitive[] | undefined): list is number[] =>
  !!list?.every((value) => typeof value === 'number');

export function binary(operator: string, left: () => Values, right: () => Values): Values {
  if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(operator)) return booleans;
  const calculate = arithmetic[operator];
  if (!calculate) return anyNumber;
  const [starts, ends] = [left(), right()];
  if (starts.length * ends.length > mostCombinations) return operator === '+' ? [...anyNumber, ...anyText] : anyNumber;
  return each(starts, (start) =>
    each(ends, (end) => {
      const pair = primitivesOf([start, end]);
      if (areNumbers(pair)) return literals(calculate(pair[0]!, pair[1]!));
      return operator === '+' ? add(start, end) : anyNumber;
    }),
  );
}

export function unary(operator: string, argument: () => Values): Values {
  if (operator === 'void') return literals(undefined);
  if (operator === 'typeof') return anyText;
  if (operator === '!' || operator === 'delete') return booleans;
  const numbers = primitivesOf(argument());
  if (operator === '~' || !areNumbers(numbers)) return anyNumber;
  return literals(...numbers.map((number) => (operator === '-' ? -number : number)));
}
