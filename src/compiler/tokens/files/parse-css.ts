import { closeSync, openSync, readSync } from 'node:fs';
import { CssSyntaxError, parse, type Root } from 'postcss';
import { InvalidSyntax } from './data-builder.js';
import { readText } from './text.js';

export const stylesheetEnding = /\.(p|post)?css$/i;

export function startsAsSheerOutput(text: string): boolean {
  return /^(@layer sheer\s*\{\s*)?:where\(:root,\s*:host\)\s*\{\s*--sheer-/.test(text);
}

/** Whether Sheer wrote a stylesheet. That may be huge, so only its start is read. */
export function isSheerOutput(file: string): boolean {
  const [start, descriptor] = [Buffer.alloc(100), openSync(file, 'r')];
  try {
    return startsAsSheerOutput(start.toString('utf8', 0, readSync(descriptor, start)));
  } finally {
    closeSync(descriptor);
  }
}

/** What pasting from a page leaves in place of spaces. CSS would take it for part of a name. */
const unseen = /[\u00a0\u200b\ufeff]/g;

export function parseCss(file: string): Root {
  try {
    return parse(readText(file).replace(unseen, ' ').replace(/\r\n?/g, '\n'), { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const fault = error.reason.replace(/^./, (letter) => letter.toLowerCase());
    throw new InvalidSyntax(file, 'CSS', fault, error.line ?? 1, error.column ?? 1);
  }
}
