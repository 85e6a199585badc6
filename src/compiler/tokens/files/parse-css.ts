import { readSync } from 'node:fs';
import { CssSyntaxError, parse, type Declaration, type Root } from 'postcss';
import valueParser from 'postcss-value-parser';
import { InvalidSyntax } from './data-builder.js';
import { readText } from './text.js';
import { withFile } from './with-file.js';

export const stylesheetEnding = /\.(p|post)?css$/i;

export function startsAsSheerOutput(text: string): boolean {
  return /^(@layer sheer\s*\{\s*)?:where\(:root,\s*:host\)\s*\{\s*--sheer-/.test(text);
}

/** Whether Sheer wrote a stylesheet. That may be huge, so only its start is read. */
export function isSheerOutput(file: string): boolean {
  const start = Buffer.alloc(100);
  const length = withFile(file, 'r', (descriptor) => readSync(descriptor, start));
  return startsAsSheerOutput(start.toString('utf8', 0, length));
}

/** What pasting from a page leaves in place of spaces. CSS would take it for part of a name. */
const unseen = /[\u00a0\u200b\ufeff]/g;

const slashes = '"//" starts no comment here, so write /* … */';

export function parseCss(file: string): Root {
  const text = readText(file).replace(unseen, ' ').replace(/\r\n?/g, '\n');
  try {
    const root = parse(text, { map: false });
    // Such a comment becomes part of the next selector, and a browser drops that rule.
    root.each((node) => {
      if (node.type === 'rule' && node.selector.startsWith('//')) throw node.error(slashes);
    });
    return root;
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const { line = 1, column = 1, reason } = error;
    const isComment = /(^|[\s;{}])\/\//.test(text.split('\n')[line - 1]?.slice(0, column + 1) ?? '');
    const fault = isComment ? slashes : reason.replace(/^./, (letter) => letter.toLowerCase());
    throw new InvalidSyntax(file, 'CSS', fault, line, column);
  }
}

export function unescapeName(name: string): string {
  return name.replace(/\\(?:([\da-f]{1,5}) ?|(.))/gi, (_, hex?: string, sign?: string) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : sign!,
  );
}

/** A custom property may hold any text, so CSS would take the next declaration for part of this one. */
export function checkEnded({ prop, value, source }: Declaration, file: string): void {
  const nodes = value.includes(':') ? valueParser(value).nodes : [];
  if (value[0] === '{' || !nodes.some((node, at) => node.value === ':' && nodes[at - 1]?.value.includes('--'))) return;
  const { line = 1, column = 1 } = source?.start ?? {};
  throw new InvalidSyntax(file, 'CSS', `a ";" is missing after the value of ${prop}`, line, column);
}
