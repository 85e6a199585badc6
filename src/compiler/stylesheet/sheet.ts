/**
 * A stylesheet's bytes, in pieces. One for many tokens can be hundreds of MB, which is too much to hold as rules,
 * and may be more than a string takes.
 */
export type Sheet = readonly Buffer[];

export const sheetOf = (texts: Iterable<string>): Sheet => Array.from(texts, (text) => Buffer.from(text));

export const textOf = (sheet: Sheet): string => Buffer.concat(sheet).toString();

export const sizeOf = (sheet: Sheet): number => sheet.reduce((sum, piece) => sum + piece.length, 0);

export function inLayer(sheet: Sheet): Sheet {
  return [Buffer.from('@layer sheer{\n'), ...sheet, Buffer.from('}\n')];
}
