import { nameOf, onlyLaysOut, type Described } from './read-element.js';

export function singleChildLayout(node: Described): string | undefined {
  if (node.children.length !== 1 || !onlyLaysOut(node, 'Stack', 'Inline')) return undefined;
  return `This ${nameOf(node)} lays out one child and does nothing else. Remove it, or add omitForSingleChild if siblings come and go. To keep the child from stretching, give it alignSelf.`;
}
