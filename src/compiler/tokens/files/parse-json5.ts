import { createRequire } from 'node:module';
import type Json5 from 'json5';
import { createDataBuilder, InvalidSyntax, nestedTooDeep } from './data-builder.js';
import { limits } from '../limits.js';

/** A comment, a string, a bracket or a bare word. Commas, colons and spaces say nothing once the text is known to be valid. */
const piecePattern = /\/\/.*|\/\*[^]*?(?:\*\/|$)|(["'])(?:(?!\1)[^\\\n]|\\\r?[^])*\1?|[{}[\]]|[^\s{}[\],:"'/]+|\n/g;

function* piecesOf(text: string): Generator<[piece: string, line: number]> {
  let line = 1;
  for (const [piece] of text.matchAll(piecePattern)) {
    if (piece !== '\n' && piece[0] !== '/') yield [piece, line];
    if (piece.includes('\n')) line += piece.split('\n').length - 1;
  }
}

function checkDepth(file: string, text: string): void {
  let depth = 0;
  for (const [piece, line] of piecesOf(text)) {
    if (piece === '}' || piece === ']') depth--;
    else if ((piece === '{' || piece === '[') && ++depth > limits.depth) throw nestedTooDeep(file, line);
  }
}

/** The library checks the syntax and reads each key and value. It would let a repeated key hide a token, so the tree is built here. */
export function parseJson5(file: string, text: string): unknown {
  const { parse } = createRequire(import.meta.url)('json5') as typeof Json5;
  if (piecesOf(text).next().done) return undefined;
  checkDepth(file, text);
  try {
    parse(text);
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & { lineNumber: number; columnNumber: number };
    throw new InvalidSyntax(file, 'JSON5', message.replace(/^JSON5: | at \d+:\d+$/g, ''), lineNumber, columnNumber);
  }

  const data = createDataBuilder(file);
  const open: string[] = [];
  let hasKey = false;
  for (const [piece, line] of piecesOf(text)) {
    const isKey: boolean = open.at(-1) === '{' && !hasKey && piece !== '}';
    hasKey = isKey;
    if (isKey) data.key(Object.keys(parse<object>(`{${piece}:0}`))[0]!, line);
    else if (piece === '{' || piece === '[') {
      open.push(piece);
      data.enter(piece === '{' ? 'object' : 'array', line);
    } else if (piece === '}' || piece === ']') {
      open.pop();
      data.leave();
    } else data.value(parse(piece));
  }
  return data.result();
}
