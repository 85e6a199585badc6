// Development only. A line is a pseudo-element of a child, and this warns where the app's own CSS uses the same one.
import { warnOnce } from '../../sprinkles/development/warn.js';

const divided = 'sh-dividers-between';
const seen = /* @__PURE__ */ new WeakSet<Element>();

const exists = (child: Element, pseudo: string): boolean => getComputedStyle(child, pseudo).content !== 'none';

function pseudoWithLine(child: Element): string | undefined {
  const isLine = (pseudo: string): boolean => getComputedStyle(child, pseudo).getPropertyValue('--sh-line') === '1';
  return ['::after', '::before'].find(isLine);
}

export function checkDividers(): void {
  const children = Array.from(document.querySelectorAll(`.${divided}>*`)).filter((child) => !seen.has(child));
  const pseudos = children.map(pseudoWithLine);
  const stacks = new Map(children.map(({ parentElement }) => [parentElement!, parentElement!.getAttribute('class')!]));

  // What is left without the lines is the app's.
  for (const stack of stacks.keys()) stack.classList.remove(divided);
  const taken = pseudos.find((pseudo, index) => pseudo && exists(children[index]!, pseudo));
  for (const [stack, classes] of stacks) stack.setAttribute('class', classes);

  for (const child of children) seen.add(child);
  if (taken)
    warnOnce(`A Stack's dividers take the ${taken} of a child that has one of its own. Put that child in a <Box>.`);
}
