import { expect } from 'vitest';
import { userEvent } from 'vitest/browser';

/** The label of what has the focus, real or virtual. */
export function active() {
  const focused = document.activeElement!;
  const node = document.getElementById(focused.getAttribute('aria-activedescendant') ?? '') ?? focused;
  return node.ariaLabel ?? (node === document.body ? 'body' : node.textContent || node.localName);
}

/** Presses each key in turn, and checks where it leaves the focus: `'ArrowDown: Apple'`. */
export async function walk(...steps: string[]) {
  for (const step of steps) {
    const [key, expected] = step.split(': ');
    await userEvent.keyboard(key.includes('{') ? key : `{${key}}`);
    await twoFrames();
    await expect.poll(active, { message: step }).toBe(expected);
  }
}

export const shiftTab = '{Shift>}{Tab}{/Shift}';

/** Gives whatever must not happen the time in which it could have. */
export const twoFrames = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
