// Breaks the long lines of a summary, whatever wrote them.

const width = 120;

/** Where code to copy starts: an option of the config, such as `sets: [`, or an element. */
const codeStart = /^(\w+: [{[]|<[A-Z])/;

/** The length of the code at the start of some text, up to its closing bracket. It is 0 where there is none. */
function codeLength(text: string): number {
  if (!codeStart.test(text)) return 0;
  let depth = 0;
  for (const { 0: sign, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|'[^']*'|[{}[\]<>]/g)) {
    if ('{[<'.includes(sign)) depth++;
    else if ('}]>'.includes(sign) && !--depth) return index + 1;
  }
  return 0;
}

/** The pieces that stay whole, each with the spaces before it. A word that fills a line may break, best in a path. */
function piecesOf(text: string, room: number): string[] {
  const longWordPart = new RegExp(`^ *(\\S{1,${room - 1}}[/.,]|\\S{${room}})`, 'u');
  const pieces: string[] = [];
  for (let rest = text.trimEnd(); rest; rest = rest.slice(pieces.at(-1)!.length)) {
    const start = rest.search(/[^ ]/);
    const code = codeLength(rest.slice(start));
    const end = start + code + rest.slice(start + code).search(/ |$/);
    pieces.push((!code && end - start > room && longWordPart.exec(rest)?.[0]) || rest.slice(0, end));
  }
  return pieces;
}

/** Joins the pieces of each sentence that fits on a line. */
function bySentence(pieces: string[], room: number): string[] {
  const sentences: string[][] = [[]];
  for (const piece of pieces) {
    sentences.at(-1)!.push(piece);
    if (piece.endsWith('.')) sentences.push([]);
  }
  return sentences.flatMap((some) => (some.join('').length <= room ? some.join('') : some));
}

function wrap(line: string): string[] {
  if (line.length <= width) return [line];
  const indent = `${/^ */.exec(line)![0]}  `;
  const room = width - indent.length;
  const lines: string[] = [];
  for (const piece of bySentence(piecesOf(line, room), room).filter(Boolean)) {
    const last = lines.at(-1);
    if (last === undefined) lines.push(piece);
    else if (last.length + piece.length <= width) lines[lines.length - 1] += piece;
    else lines.push(indent + piece.trimStart());
  }
  return lines;
}

/** The text of a summary. A line goes on below, indented. Code to copy stays on one line, however long. */
export function printSummary(lines: readonly string[]): string {
  return lines
    .flatMap((text) => text.split('\n'))
    .flatMap(wrap)
    .join('\n');
}
