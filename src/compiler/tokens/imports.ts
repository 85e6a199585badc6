/** The specifiers that a text seems to import, whatever its language. */
export function importsIn(text: string): string[] {
  return [...text.matchAll(/\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g)].map(
    ([, specifier = '']) => specifier,
  );
}
