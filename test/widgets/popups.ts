// What the tests of popups ask about the page.
import { HtmlValidate, StaticConfigLoader } from 'html-validate/browser';
import { expect } from 'vitest';
import { userEvent } from 'vitest/browser';
import { motionEnds } from '../support/axe.js';
import { twoFrames } from '../support/keys.js';
import { byId } from '../support/render.js';

/** The control, item or option with this text. */
export const named = (text) =>
  [...document.querySelectorAll<HTMLElement>('button,[role^=menuitem],[role=option]')].find(
    (node) => (node.ariaLabel ?? node.textContent) === text,
  )!;

/** Whether a pointer would reach the middle of an element: nothing clips it, covers it or makes it inert. */
export function canPointAt(element) {
  if (!element) return false;
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

export const isGone = (id) => expect.poll(() => byId(id), { message: `#${id} closes` }).toBeNull();

/** Waits until a popup has been placed and has finished fading in. */
export async function isShown(id) {
  await expect.poll(() => byId(id)?.hasAttribute('data-enter'), { message: `#${id} opens` }).toBe(true);
  await motionEnds();
  await expect.poll(() => canPointAt(byId(id)), { message: `#${id} is on top` }).toBe(true);
}

export async function staysOpen(id) {
  await twoFrames();
  expect(byId(id)?.hasAttribute('data-open'), `#${id} stays open`).toBe(true);
}

/** Clicks far below the content: on the blank page, or on the backdrop of a modal dialog. */
export async function clickBlank() {
  const mark = document.body.appendChild(document.createElement('i'));
  mark.style.cssText = 'position:fixed;left:2px;top:780px;width:8px;height:8px;pointer-events:none';
  await userEvent.click(mark, { force: true });
  mark.remove();
}

const validator = new HtmlValidate(
  new StaticConfigLoader({
    extends: ['html-validate:standard', 'html-validate:a11y'],
    rules: {
      'no-redundant-role': ['error', { exclude: ['separator'] }],
      // The widgets follow ARIA patterns that no native element covers.
      'prefer-native-element': ['error', { exclude: ['listbox', 'combobox'] }],
    },
  }),
);

/** What html-validate finds wrong inside an element. */
export async function invalidHtml(element) {
  const { results } = await validator.validateString(element.innerHTML);
  return results.flatMap(({ messages }) => messages.map(({ ruleId, message }) => `${ruleId}: ${message}`));
}
