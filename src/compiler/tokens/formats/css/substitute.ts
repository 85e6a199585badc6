// Works out a custom property on one page. CSS fills in a `var()` as text, so it may stand for any piece of a value.
import valueParser, { type FunctionNode, type Node } from 'postcss-value-parser';
import { nestedTooDeep } from '../../files/data-builder.js';
import { unescapeName } from '../../files/parse-css.js';
import { limits } from '../../limits.js';
import { circle, tooDeep } from '../../resolve/alias-syntax.js';
import { tooLong } from '../../resolve/links.js';
import { calculate } from '../../values/arithmetic.js';
import { isColor } from '../../values/color.js';
import type { Page } from './cascade.js';
import type { Declaration } from './declarations.js';
import { tailwindFunctions } from './tailwind.js';

export interface Substituted {
  /** A variable that no stylesheet declares stays in it, since the app may set that. */
  css: string;
  /** The properties that it reads first, each leading to the next. It may be an alias of one. */
  trail: string[];
}

/** Gives what a declaration comes to. */
export type Substitute = (declaration: Declaration) => Substituted;

const colorFunction = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)$/;

function argumentsOf({ nodes }: FunctionNode): [first: Node[], rest: Node[] | undefined] {
  const comma = nodes.findIndex(({ type, value }) => type === 'div' && value === ',');
  return comma < 0 ? [nodes, undefined] : [nodes.slice(0, comma), nodes.slice(comma + 1)];
}

/** A colour is only known as one once the sums in its channels are done. */
function colorOf(name: string, channels: string): string {
  // Themes that moved from channels to whole colours often keep `hsl()` around them.
  if (isColor(channels)) return channels;
  const done = valueParser.stringify(valueParser(channels).nodes, (node) =>
    node.type === 'function' ? calculate(valueParser.stringify(node).replace(/\bcalc\(/g, '(')) : undefined,
  );
  return `${name}(${done})`;
}

/** A value as it is where the app sets none of the variables that are left in it. */
export function withFallbacks(css: string): string {
  if (!css.includes('var(')) return css;
  const fallBack = (node: Node): string | undefined => {
    const [, fallback] = node.type === 'function' && node.value === 'var' ? argumentsOf(node) : [];
    return fallback && valueParser.stringify(fallback, fallBack);
  };
  return valueParser.stringify(valueParser(css).nodes, fallBack);
}

/** `elsewhere` gives a property's declaration on the nearest page that has one. */
export function createSubstitute(
  { mode, winners }: Page,
  elsewhere: (name: string) => Declaration | undefined,
): Substitute {
  const done = new Map<Declaration, Substituted>();
  const open: Declaration[] = [];

  function compute(declaration: Declaration): Substituted {
    let trail: string[] | undefined;

    function readVariable(node: FunctionNode, depth: number): string {
      const [first, fallback] = argumentsOf(node);
      const written = valueParser.stringify(first).trim();
      const name = unescapeName(written);
      const isOwnName = name === declaration.path;
      const target = isOwnName ? undefined : (winners.get(name) ?? (fallback ? undefined : elsewhere(name)));
      if (target) {
        const value = substitute(target);
        trail ??= [name, ...value.trail];
        return value.css;
      }
      if (!fallback) return `var(${written})`;
      const otherwise = write(fallback, depth);
      return !isOwnName && elsewhere(name) ? otherwise : `var(${written}, ${otherwise})`;
    }

    function write(nodes: Node[], depth: number): string {
      if (depth > limits.depth) throw nestedTooDeep(declaration.file, declaration.lineNumber ?? 1);
      const text = valueParser.stringify(nodes, (node) => {
        if (node.type !== 'function' || node.unclosed) return undefined;
        const name = node.value.toLowerCase();
        if (name === 'url') return undefined;
        if (name === 'var') return readVariable(node, depth + 1);
        const [light, dark] = argumentsOf(node);
        if (name === 'light-dark' && dark) return write(mode === 'light' ? light : dark, depth + 1);
        const asCss = tailwindFunctions.get(name)?.(valueParser.stringify(node.nodes));
        if (asCss) return write(valueParser(asCss).nodes, depth + 1);
        const inner = write(node.nodes, depth + 1);
        return colorFunction.test(name) ? colorOf(name, inner) : `${name}(${inner})`;
      });
      if (text.length > Math.max(limits.valueLength, declaration.value.length * 2)) throw tooLong(declaration);
      return text.trim();
    }

    const { value } = declaration;
    const css = value.includes('(') ? write(valueParser(value).nodes, 0) : value;
    return { css: css.replace(/\s+/g, ' '), trail: trail ?? [] };
  }

  function substitute(declaration: Declaration): Substituted {
    const known = done.get(declaration);
    if (known) return known;
    if (open.includes(declaration))
      throw circle(
        declaration,
        open.slice(open.indexOf(declaration)).map(({ path }) => path),
      );
    open.push(declaration);
    const result = open.length > limits.aliasChain + 1 ? undefined : compute(declaration);
    if (!result || result.trail.length > limits.aliasChain) throw tooDeep(open[0]!);
    open.pop();
    done.set(declaration, result);
    return result;
  }

  return substitute;
}
