/** A quoted string, or a `url()` with no quotes. Inside either, `;` and the other signs are mere text. */
const quotedText =
  /"(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*'|(?<![\w#@-])(?<![^ -~\t\n])url\((?:(?!\/\*)[^"'()\\])*\)/gi;

/**
 * Whether CSS text stays inside the one declaration that it is written into, in a `style` attribute or
 * a `<style>` element. Outside quotes, it refuses what changes where a browser sees a token end: a
 * backslash, a comment, and a bare `url(` that has one of those, a quote or a bracket in it.
 */
export function staysInDeclaration(value: string): boolean {
  const bare = value.replace(quotedText, '~');
  if (/<\/(style|script)|\\\f/i.test(value) || /[;{}\\!"']|\/\*|<\/|url\((?![ \t\n]*~[ \t\n]*\))/i.test(bare))
    return false;
  let awaited = '';
  for (const sign of bare) {
    if (sign === '(') awaited = `)${awaited}`;
    if (sign === '[') awaited = `]${awaited}`;
    if (sign === ')' || sign === ']') {
      if (awaited[0] !== sign) return false;
      awaited = awaited.slice(1);
    }
  }
  return !awaited && value.trim() !== '';
}
