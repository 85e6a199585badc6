// Tokens Studio's arithmetic. It is parsed, and never run as code.
import { limits } from '../limits.js';

interface Quantity {
  amount: number;
  unit: string;
}

class NotArithmetic extends Error {}

const functions = new Map<string, (...amounts: number[]) => number>([
  ['roundTo', (amount = NaN, digits = 0) => Math.round(amount * 10 ** digits) / 10 ** digits],
  ...(['round', 'floor', 'ceil', 'abs', 'sqrt', 'pow', 'min', 'max'] as const).map(
    (name) => [name, Math[name]] as const,
  ),
]);

const operators = new Map<string, { precedence: number; apply: (left: number, right: number) => number }>([
  ['+', { precedence: 1, apply: (left, right) => left + right }],
  ['-', { precedence: 1, apply: (left, right) => left - right }],
  ['*', { precedence: 2, apply: (left, right) => left * right }],
  ['/', { precedence: 2, apply: (left, right) => left / right }],
  ['^', { precedence: 3, apply: (left, right) => left ** right }],
]);

/** Enough digits for any length, and few enough to hide the noise of binary fractions. */
export function formatNumber(amount: number): string {
  return `${Number(amount.toFixed(6))}`;
}

function commonUnit(quantities: Quantity[]): string {
  const units = new Set(quantities.map(({ unit }) => unit).filter(Boolean));
  if (units.size > 1) throw new NotArithmetic();
  return [...units][0] ?? '';
}

function operate(sign: string, left: Quantity, right: Quantity): Quantity {
  // Tokens Studio takes a rem for 16px where the two meet.
  const mixed = [left.unit, right.unit].toSorted().join() === 'px,rem';
  const [a, b] = [left, right].map((side) =>
    mixed && side.unit === 'rem' ? { amount: side.amount * 16, unit: 'px' } : side,
  ) as [Quantity, Quantity];
  const unit = commonUnit([a, b]);
  return { amount: operators.get(sign)!.apply(a.amount, b.amount), unit: sign === '/' && a.unit && b.unit ? '' : unit };
}

function evaluate(text: string): Quantity[] {
  let rest = text.trim();
  const take = (pattern: RegExp): string[] | undefined => {
    const match = pattern.exec(rest) ?? undefined;
    if (match) rest = rest.slice(match[0].length);
    return match;
  };

  function operand(depth: number): Quantity {
    if (depth > limits.depth) throw new NotArithmetic();
    const [, digits, unit = ''] = take(/^\s*((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]+|%)?/i) ?? [];
    if (digits) return { amount: Number(digits), unit };
    if (take(/^\s*-/)) return operate('*', { amount: -1, unit: '' }, expression(3, depth + 1));

    const [, name] = take(/^\s*([a-zA-Z]*)\(/) ?? [];
    const apply = name === '' ? (amount = NaN) => amount : functions.get(name ?? '');
    if (!apply) throw new NotArithmetic();
    const operands = [expression(1, depth + 1)];
    while (name && take(/^\s*,/)) operands.push(expression(1, depth + 1));
    const [closed, suffix] = take(/^\s*\)([a-z]+|%)?/) ?? [];
    if (!closed) throw new NotArithmetic();
    return { amount: apply(...operands.map(({ amount }) => amount)), unit: suffix ?? commonUnit(operands) };
  }

  function expression(least: number, depth: number): Quantity {
    let left = operand(depth);
    for (;;) {
      // In `0 -4` the minus starts a second value.
      const sign = /^\s+-\S/.test(rest) && !depth ? '' : (/^\s*([-+*/^])/.exec(rest)?.[1] ?? '');
      const precedence = operators.get(sign)?.precedence ?? 0;
      if (precedence < least) return left;
      take(/^\s*./);
      left = operate(sign, left, sign === '^' ? expression(precedence, depth + 1) : expression(precedence + 1, depth));
    }
  }

  const values = [expression(1, 0)];
  while (take(/^\s+/)) values.push(expression(1, 0));
  if (rest) throw new NotArithmetic();
  return values;
}

/** The result of one or more expressions, such as `4px * 2 16`, or `undefined` for any other text. */
export function calculate(text: string): string | undefined {
  try {
    const values = evaluate(text);
    return values.every(({ amount }) => Number.isFinite(amount))
      ? values.map(({ amount, unit }) => formatNumber(amount) + unit).join(' ')
      : undefined;
  } catch (error) {
    if (error instanceof NotArithmetic) return undefined;
    throw error;
  }
}
