import { show, UnusableValue } from '../build-error.js';
import { isProse, type JsonObject } from '../json.js';

/** What a converter is given beside the value. */
export interface Conversion {
  /** Converts a part of a composite value. */
  part(value: unknown, convert: Converter): string;
  /** Is called with what the CSS leaves out. */
  drop(what: string): void;
}

/** Turns a value, in any of the forms that files use, into CSS. It throws `UnusableValue` for one that does not suit. */
export type Converter = (value: unknown, conversion: Conversion) => string;

export function createConversion(drop: Conversion['drop'] = () => {}): Conversion {
  const conversion: Conversion = { drop, part: (value, convert) => convert(value, conversion) };
  return conversion;
}

export function unusable(value: unknown, what: string): UnusableValue {
  return new UnusableValue(`${show(value)} is not ${what}`);
}

/** Exports write every property of a style, most of them with a value that does nothing. */
function isIdle(value: unknown): boolean {
  return typeof value === 'object'
    ? value === null
    : /^(|none|normal|original|false|0(px|%)?)$/i.test(`${value as string}`);
}

/**
 * The parts of a composite value. Each pattern is tried on the keys in lower case and without signs.
 * A key that none takes is reported, so that no converter can pass over one.
 */
export function readParts<Name extends string>(
  value: JsonObject,
  patterns: Record<Name, RegExp>,
  conversion?: Conversion,
): Partial<Record<Name, unknown>> {
  const names = Object.keys(patterns) as Name[];
  const parts: Partial<Record<Name, unknown>> = {};
  for (const [key, member] of Object.entries(value)) {
    // Tokens Studio writes an unset part as empty text.
    if ((member ?? '') === '' || isProse(key)) continue;
    const plain = key.toLowerCase().replace(/[^a-z\d]/g, '');
    const name = names.find((candidate) => patterns[candidate].test(plain));
    if (name !== undefined && !(name in parts)) parts[name] = member;
    else if (!isIdle(member)) conversion?.drop(`"${key}" in the value`);
  }
  return parts;
}
