/** The same test, which works each answer out once. */
export function memoize(test: (name: string) => boolean): (name: string) => boolean {
  const answers = new Map<string, boolean>();
  return (name) => answers.get(name) ?? answers.set(name, test(name)).get(name)!;
}
