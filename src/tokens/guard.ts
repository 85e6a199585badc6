/**
 * Whether CSS text stays inside the one declaration that it is written into, in a `style`
 * attribute or a `<style>` element. Backslashes, and quotes inside a bare `url(`, are refused
 * because they change where a browser sees a string end.
 */
export function staysInDeclaration(value: string): boolean {
  if (/[;{}\\]|\/\*|<\/|url\(\s*[^\s"')][^)]*["'([]/i.test(value)) return false;
  let awaited = '';
  for (const sign of value.replace(/"[^"\n\r\f]*"|'[^'\n\r\f]*'/g, '')) {
    if ('"\'!'.includes(sign)) return false;
    if (sign === '(') awaited = `)${awaited}`;
    if (sign === '[') awaited = `]${awaited}`;
    if (sign === ')' || sign === ']') {
      if (awaited[0] !== sign) return false;
      awaited = awaited.slice(1);
    }
  }
  return !awaited && value.trim() !== '';
}
