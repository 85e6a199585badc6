// A value that depends on several axes would need writing out for each combination of them. It is written once instead,
// as CSS that a browser computes from pieces that each follow a single axis.
import { byTheme, type Mode } from '../../../tokens/modes.js';
import { UnusableValue } from '../build-error.js';
import type { Axis, Condition, RawToken } from '../formats/source.js';
import { textsIn } from '../json.js';
import { limits } from '../limits.js';
import { aliasesIn, aliasPattern, wholeAlias } from '../resolve/alias-syntax.js';
import type { Evaluator, Tokens } from '../resolve/evaluate.js';
import type { Situation } from '../resolve/library.js';
import type { Body } from '../resolve/links.js';
import { formatNumber, quantitiesIn, type Quantity } from '../values/arithmetic.js';
import { colorToCss, modifierToCss, splitAlpha } from '../values/color.js';
import { createConversion, unusable, type Converter } from '../values/conversion.js';
import { toCss } from '../values/css-value.js';
import { opacity, plainText } from '../values/numbers.js';
import { contestFor, type Dependencies } from './dependencies.js';

export interface Surroundings {
  tokens: Tokens;
  dependencies: Dependencies;
  evaluatorFor: (situation: Situation) => Evaluator;
  themeName: (axis: Axis, option: string) => string;
  /** The variable of the token at a path, if it holds this CSS in the default theme. */
  variableFor: (path: string, css: string) => string | undefined;
}

const unitFactors: Record<string, number> = { 'rem px': 16, 'px rem': 1 / 16 };

/** Gives a quantity as a bare number of a unit. */
function amountIn(unit: string): Converter {
  return (value) => {
    const [quantity, second] = quantitiesIn(plainText(value)) ?? [];
    const factor = quantity?.unit === unit ? 1 : unitFactors[`${quantity?.unit} ${unit}`];
    if (!quantity || second || (!factor && quantity.amount)) throw unusable(value, `a number of ${unit}`);
    return formatNumber(quantity.amount * (factor ?? 1));
  };
}

/** Makes a function that gives a token's CSS for every choice of themes. It throws `UnusableValue` where CSS cannot say that. */
export function createExpresser(surroundings: Surroundings, mode: Mode): (path: string, convert: Converter) => string {
  const { tokens, dependencies, evaluatorFor, themeName, variableFor } = surroundings;
  const initial = evaluatorFor({ mode });
  const trail: string[] = [];
  let work = 0;

  function concrete(body: Body, token: RawToken, convert: Converter, evaluator = initial): string {
    return toCss(convert, evaluator.compute(body, token).value, token).css;
  }

  function alongAxis(axis: Axis, body: Body, token: RawToken, convert: Converter): string {
    const [first = '', ...others] = axis.options.map((option) =>
      concrete(body, token, convert, evaluatorFor({ mode, axis, option })),
    );
    return others.reduce(
      (rest, css, index) => (css === first ? rest : byTheme(themeName(axis, axis.options[index + 1]!), css, rest)),
      first,
    );
  }

  function arithmetic(text: string, token: RawToken, convert: Converter): string | undefined {
    const quantities = quantitiesIn(text, (alias): Quantity | undefined => {
      const [quantity, second] = quantitiesIn(plainText(initial.compute({ value: alias }, token).value)) ?? [];
      return quantity && !second
        ? { ...quantity, formula: express({ value: alias }, token, amountIn(quantity.unit)) }
        : undefined;
    });
    const parts = quantities?.map(({ amount, unit, formula }) => {
      // The converter tells what one of this unit comes to, such as 0.01em for a percent.
      const sample = (formula && amount) || 1;
      const [converted] =
        quantitiesIn(convert(formatNumber(formula ? sample : amount) + unit, createConversion())) ?? [];
      if (!converted) return convert(formatNumber(amount) + unit, createConversion());
      return formula
        ? `calc(${formula} * ${Number((converted.amount / sample).toPrecision(4))}${converted.unit})`
        : formatNumber(converted.amount) + converted.unit;
    });
    return parts?.join(' ');
  }

  function express(body: Body, token: RawToken, convert: Converter): string {
    const { value, alpha, modifier, pick } = body;
    const piece = (part: unknown, converter: Converter): string => express({ value: part }, token, converter);
    const alias = alpha === undefined && !modifier && !pick ? wholeAlias(value) : undefined;
    const variable = alias && !token.isInherited && variableFor(alias, concrete(body, token, convert));
    if (variable) return variable;

    const [axis, second] = new Set(
      textsIn([value, alpha, modifier])
        .flatMap(aliasesIn)
        .flatMap((path) => dependencies.axesOf(path)),
    );
    if (!second) return axis ? alongAxis(axis, body, token, convert) : concrete(body, token, convert);
    if (pick || ++work > limits.valueLength) throw unusable(value, 'something that CSS can work out');
    if (alias) return expressToken(alias, convert);

    if (alpha !== undefined)
      return modifierToCss(
        { type: 'alpha' },
        express({ value, modifier }, token, colorToCss),
        piece(alpha, opacity),
        String,
      );
    if (modifier)
      return modifierToCss(modifier, piece(value, colorToCss), piece(modifier.value, opacity), () =>
        piece(modifier.color, colorToCss),
      );
    if (typeof value !== 'string') return convert(value, { part: piece, drop: () => {} });
    const [color, itsAlpha] = splitAlpha(value) ?? [];
    if (color && convert === colorToCss) return express({ value: color, alpha: itsAlpha }, token, convert);
    return arithmetic(value, token, convert) ?? inText(value, token, convert);
  }

  /** Text such as a shadow, with each alias in it worked out apart. That is right only if the converter would leave the text alone. */
  function inText(text: string, token: RawToken, convert: Converter): string {
    const plain = (value: unknown): string => plainText(value);
    const filled = text.replace(aliasPattern, (alias) => concrete({ value: alias }, token, plain));
    if (concrete({ value: text }, token, convert) !== filled.trim())
      throw unusable(text, 'something that CSS can work out');
    return text.replace(aliasPattern, (alias) => express({ value: alias }, token, plain));
  }

  function under(conditions: Condition[], css: string, rest: string): string {
    const [condition, ...others] = conditions;
    if (!condition) return css;
    const inner = under(others, css, rest);
    return [...condition[mode]].reduce(
      (otherwise, option) => byTheme(themeName(condition.axis, option), inner, otherwise),
      rest,
    );
  }

  function expressToken(path: string, convert: Converter): string {
    if (trail.includes(path) || trail.length > limits.aliasChain) throw unusable(path, 'free of cycles');
    const slot = tokens.library.get(path)!;
    const cssOf = (token: RawToken): string => {
      const linked = tokens.linker.link(token);
      const fault = slot.fault ?? linked.fault?.();
      if (fault) throw fault;
      return express(linked, token, convert);
    };
    trail.push(path);
    try {
      const { base, challengers } = contestFor(slot, mode);
      return challengers.reduce((rest, { token, when }) => {
        const css = cssOf(token);
        const both = css === rest ? rest : under(when, css, rest);
        if (both.length > limits.valueLength * 10) throw unusable(path, 'short enough');
        return both;
      }, cssOf(base));
    } finally {
      trail.pop();
    }
  }

  return (path, convert) => {
    work = 0;
    const css = expressToken(path, convert);
    // A converter that has no parts has taken an alias for text.
    if (css.includes('{')) throw new UnusableValue();
    return css;
  };
}
