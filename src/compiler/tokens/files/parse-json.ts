import { printParseErrorCode, visit } from 'jsonc-parser';
import { createDataBuilder, InvalidSyntax } from './data-builder.js';

/** Parses JSON that may have comments and trailing commas. */
export function parseJson(file: string, text: string): unknown {
  const data = createDataBuilder(file);
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => data.enter('object', line + 1),
      onArrayBegin: (_offset, _length, line) => data.enter('array', line + 1),
      onObjectEnd: () => data.leave(),
      onArrayEnd: () => data.leave(),
      onLiteralValue: (value: unknown) => data.value(value),
      onObjectProperty: (name, _offset, _length, line) => data.key(name, line + 1),
      onError(code, _offset, _length, line, column) {
        const fault = printParseErrorCode(code)
          .replace(/(?<=.)[A-Z]/g, ' $&')
          .toLowerCase();
        throw new InvalidSyntax(file, 'JSON', fault, line + 1, column + 1);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return data.result();
}
