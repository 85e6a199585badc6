// Resolves aliases, and then does what needs their values: arithmetic, alphas and colour modifiers.
import { BuildError } from '../build-error.js';
import type { RawToken } from '../formats/source.js';
import { asObject, followPointer, mapMembers } from '../json.js';
import { limits } from '../limits.js';
import { isLengthType, narrowestType } from '../names/types.js';
import { calculate } from '../values/arithmetic.js';
import { modifyColor, readAlpha } from '../values/color.js';
import { plainText } from '../values/numbers.js';
import { aliasPattern, circle, tooDeep, wholeAlias } from './alias-syntax.js';
import { tokenIn, type Library, type Situation } from './library.js';
import { tooLong, type Body, type Linker } from './links.js';

export interface Resolved {
  type: string | undefined;
  value: unknown;
  /** The path of the token that it stands for whole, if any. */
  aliasOf: string | undefined;
  /** The longest chain of aliases below it. */
  chain: number;
}

/** The merged sources. */
export interface Tokens {
  library: Library;
  linker: Linker;
  groupType: (token: RawToken) => string | undefined;
}

export interface Evaluator {
  /** The definition that holds for a path. */
  tokenAt(path: string): RawToken;
  resolve(path: string): Resolved;
  /** Works out a token's body, or a piece of it. */
  compute(body: Body, token: RawToken): Resolved;
}

/** Whether a bare number at this place in a CSS function is a factor, and so must stay bare. */
function isFactor(before: string, after: string): boolean {
  return /([a-z%]\s*\*|\/)\s*$/.test(before) || /^([a-z%]|\s*\*\s*[\d.]+[a-z%])/.test(after);
}

/** Makes the function that evaluates the tokens of one situation, each once and only when it is needed. */
export function createEvaluator({ library, linker, groupType }: Tokens, situation: Situation): Evaluator {
  const done = new Map<string, Resolved>();
  const trail: string[] = [];
  const tokenAt = (path: string): RawToken => tokenIn(library.get(path)!, situation);

  function compute(body: Body, token: RawToken): Resolved {
    let [chain, length] = [0, 0];

    function follow(path: string): Resolved {
      if (tokenAt(path).value === undefined)
        throw new BuildError(
          token,
          `it refers to {${path}}, which has no value.`,
          'Give that token a value, or correct the alias.',
        );
      const target = resolve(path);
      chain = Math.max(chain, target.chain + 1);
      length += JSON.stringify(target.value).length;
      if (length > limits.valueLength) throw tooLong(token);
      return target;
    }

    function fillText(text: string): string {
      const plain = text.replace(aliasPattern, (_, path: string) => plainText(follow(path).value));
      // Done now, so that a sum stays a sum where another token multiplies it.
      const sum = calculate(plain);
      if (sum !== undefined || !/^\s*(calc|clamp|min|max)\(/.test(text)) return sum ?? plain;
      // A browser is left to work this out, and takes no bare number for a length.
      return text.split(aliasPattern).reduce((filled, piece, index, pieces) => {
        if (index % 2 === 0) return filled + piece;
        const { type, value } = resolve(piece);
        const isBare = isLengthType(type) && /^-?[\d.]+$/.test(plainText(value));
        return filled + plainText(value) + (isBare && !isFactor(filled, pieces[index + 1]!) ? 'px' : '');
      }, '');
    }

    function fill(value: unknown): unknown {
      if (typeof value === 'object' && value) return mapMembers(value, fill);
      if (typeof value !== 'string') return value;
      const path = wholeAlias(value);
      return path ? follow(path).value : fillText(value);
    }

    const path = wholeAlias(body.value);
    const target = path ? follow(path) : undefined;
    let value = target ? target.value : fill(body.value);
    if (body.pick) value = followPointer(value, ['', ...body.pick].join('/'));
    if (value === undefined)
      throw new BuildError(
        token,
        `it refers to the part ${body.pick?.join('.')} of ${plainText(body.value)}, which has no such part.`,
        'Correct the reference.',
      );

    function modify(key: string, modifier: unknown): void {
      const changed = modifyColor(value, asObject(modifier));
      if (changed === undefined) token.unread.add(key);
      value = changed ?? value;
    }
    if (body.modifier) modify('$extensions.studio.tokens/modify', fill(body.modifier));
    if (body.alpha !== undefined) modify('alpha', { type: 'alpha', value: readAlpha(fill(body.alpha)) });

    if (chain > limits.aliasChain) throw tooDeep(token);
    const isWhole = target && !body.pick;
    return {
      type: isWhole ? target.type : undefined,
      value,
      aliasOf: token.isInherited ? target?.aliasOf : isWhole ? path : undefined,
      chain,
    };
  }

  function resolve(path: string): Resolved {
    const known = done.get(path);
    if (known) return known;
    const token = tokenAt(path);
    const linked = linker.link(token);
    const fault = library.get(path)!.fault ?? linked.fault?.();
    if (fault) throw fault;
    if (trail.includes(path)) throw circle(token, trail.slice(trail.indexOf(path)));
    if (trail.length > limits.aliasChain) throw tooDeep(tokenAt(trail[0]!));

    trail.push(path);
    try {
      const resolved = compute(linked, token);
      resolved.type = token.type ?? narrowestType(resolved.type, groupType(token));
      done.set(path, resolved);
      return resolved;
    } finally {
      trail.pop();
    }
  }

  return { tokenAt, resolve, compute };
}
