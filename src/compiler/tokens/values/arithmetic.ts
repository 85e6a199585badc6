// Tokens Studio's arithmetic. It is parsed, and never run as code.
import { limits } from '../limits.js';

export interface Quantity {
  amount: number;
  unit: string;
  /** For an amount that differs by theme: how a browser works it out. */
  formula?: string | undefined;
}

class NotArithmetic extends Error {}

/** An operand has been rounded to six places, so three times a third must still reach a whole. */
const slack = 0.0001;

interface Operation {
  apply: (...amounts: number[]) => number;
  inCss: (...formulas: string[]) => string;
}

const asInCss = (name: 'sqrt' | 'pow' | 'min' | 'max'): [string, Operation] => [
  name,
  { apply: Math[name], inCss: (...formulas) => `${name}(${formulas.join(', ')})` },
];

const functions = new Map<string, Operation>([
  ['', { apply: (amount = NaN) => amount, inCss: (formula = '') => formula }],
  [
    'roundTo',
    {
      apply: (amount = NaN, digits = 0) => Math.round(amount * 10 ** digits) / 10 ** digits,
      inCss: (formula, digits = '0') => `round(${formula}, pow(10, -1 * ${digits}))`,
    },
  ],
  ['round', { apply: Math.round, inCss: (formula) => `round(${formula}, 1)` }],
  [
    'floor',
    {
      apply: (amount = NaN) => Math.floor(amount + slack),
      inCss: (formula) => `round(down, ${formula} + ${slack}, 1)`,
    },
  ],
  [
    'ceil',
    { apply: (amount = NaN) => Math.ceil(amount - slack), inCss: (formula) => `round(up, ${formula} - ${slack}, 1)` },
  ],
  ['abs', { apply: Math.abs, inCss: (formula) => `max(${formula}, -1 * ${formula})` }],
  ...(['sqrt', 'pow', 'min', 'max'] as const).map(asInCss),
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

function formulaOf(operands: Quantity[], inCss: Operation['inCss']): string | undefined {
  if (!operands.some(({ formula }) => formula)) return undefined;
  return inCss(...operands.map(({ amount, formula }) => formula ?? formatNumber(amount)));
}

/** Tokens Studio takes a rem for 16px where the two meet. */
function inOneUnit(quantities: Quantity[]): Quantity[] {
  if (!quantities.some(({ unit }) => unit === 'px')) return quantities;
  return quantities.map((quantity) =>
    quantity.unit === 'rem' ? operate('*', { ...quantity, unit: '' }, { amount: 16, unit: 'px' }) : quantity,
  );
}

function operate(sign: string, left: Quantity, right: Quantity): Quantity {
  const [a, b] = inOneUnit([left, right]) as [Quantity, Quantity];
  const unit = commonUnit([a, b]);
  return {
    amount: operators.get(sign)!.apply(a.amount, b.amount),
    unit: sign === '/' && a.unit && b.unit ? '' : unit,
    formula: formulaOf([a, b], (x, y) => (sign === '^' ? `pow(${x}, ${y})` : `(${x} ${sign} ${y})`)),
  };
}

/** Gives the quantity that an alias in an expression stands for. */
type ReadAlias = (alias: string) => Quantity | undefined;

function evaluate(text: string, readAlias: ReadAlias | undefined): Quantity[] {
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

    const [, alias, aliasUnit] = take(/^\s*(\{[^{}]+\})([a-z]+|%)?/) ?? [];
    if (alias) {
      const quantity = readAlias?.(alias);
      if (!quantity) throw new NotArithmetic();
      return { ...quantity, unit: aliasUnit ?? quantity.unit };
    }

    const [, name] = take(/^\s*([a-zA-Z]*)\(/) ?? [];
    const operation = name === undefined ? undefined : functions.get(name);
    if (!operation) throw new NotArithmetic();
    const operands = [expression(1, depth + 1)];
    while (name && take(/^\s*,/)) operands.push(expression(1, depth + 1));
    const [closed, suffix] = take(/^\s*\)([a-z]+|%)?/) ?? [];
    if (!closed) throw new NotArithmetic();
    return {
      amount: operation.apply(...operands.map(({ amount }) => amount)),
      unit: suffix ?? commonUnit(operands),
      formula: formulaOf(operands, operation.inCss),
    };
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

/** The results of one or more expressions, such as `4px * 2 16`, or `undefined` for any other text. */
export function quantitiesIn(text: string, readAlias?: ReadAlias): Quantity[] | undefined {
  // `calc(8 * 2)` is no length to a browser. With a unit in it, it is the browser's to work out.
  const bare = /\d[a-z%]/i.test(text.replace(/\{[^{}]+\}/g, '')) ? text : text.replace(/\bcalc\(/g, '(');
  try {
    const values = evaluate(bare, readAlias);
    return values.every(({ amount }) => Number.isFinite(amount)) ? values : undefined;
  } catch (error) {
    if (error instanceof NotArithmetic) return undefined;
    throw error;
  }
}

/** The same, as text. */
export function calculate(text: string): string | undefined {
  return quantitiesIn(text)
    ?.map(({ amount, unit }) => formatNumber(amount) + unit)
    .join(' ');
}
