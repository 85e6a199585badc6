/** The first letters of a name's first and last words. "ada king-noel (admin)" gives "AK". */
export function initialsOf(name: string): string {
  const words = name.replace(/(?<=\S)\s*\(.*?\)/g, '').split(/\s+/);
  // An accent may be a character of its own, after its letter.
  const letters = words.flatMap((word) => /[\p{L}\p{N}]\p{M}*/u.exec(word)?.[0] ?? []);
  const [first = '', ...others] = letters;
  return (first + (others.at(-1) ?? '')).toUpperCase();
}
