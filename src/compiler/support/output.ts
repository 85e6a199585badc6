// Text that is put together from new pieces and ranges of a source, in any order, with its source map.
import { SourceMap, type SourceMapSegment } from 'magic-string';

export class Output {
  #code = '';
  #column = 0;
  readonly #mappings: SourceMapSegment[][] = [[]];
  readonly #source: string;
  readonly #lineStarts: number[];

  constructor(source: string) {
    this.#source = source;
    this.#lineStarts = [0, ...[...source.matchAll(/\n/g)].map(({ index }) => index + 1)];
  }

  /** The line and the column of an index in the source, both from 0. */
  placeOf(index: number): [line: number, column: number] {
    let [low, high] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#lineStarts[middle]! <= index) low = middle;
      else high = middle - 1;
    }
    return [low, index - this.#lineStarts[low]!];
  }

  /** Adds text, which stands for what is at `origin` in the source. */
  write(text: string, origin?: number): void {
    text.split('\n').forEach((line, index) => {
      if (index) {
        this.#mappings.push([]);
        this.#column = 0;
      }
      if (line && origin !== undefined) this.#mappings.at(-1)!.push([this.#column, 0, ...this.placeOf(origin)]);
      this.#column += line.length;
    });
    this.#code += text;
  }

  copy(start: number, end: number): void {
    for (const { 0: word, index } of this.#source.slice(start, end).matchAll(/\s+|[\w$]+|[^]/g))
      this.write(word, word.trim() ? start + index : undefined);
  }

  finish(file: string): { code: string; map: SourceMap } {
    const map = new SourceMap({ sources: [file], sourcesContent: [this.#source], names: [], mappings: this.#mappings });
    return { code: this.#code, map };
  }
}
