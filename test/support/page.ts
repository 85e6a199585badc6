import 'sheer-ui/styles.css';
import { beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import { commands, page } from 'vitest/browser';
import type { Media } from '../engines/driver.js';
import { engine } from './engine.js';

export const widths = { base: 400, tablet: 800, desktop: 1100, wide: 1400 };

export const setWidth = (breakpoint) => page.viewport(widths[breakpoint], 800);

// An earlier file may have left the pointer where this one renders, and Ariakit takes a page's first `mousemove` for a movement.
beforeAll(() => commands.parkMouse());

// Resizing waits for a frame, which would be most of a short test's time.
beforeEach(async () => {
  if (innerWidth !== widths.desktop || innerHeight !== 800) await setWidth('desktop');
});

export const css = (element, property) => getComputedStyle(element)[property];

/** Adds a host's stylesheet before or after Sheer's, until the test ends. */
export function addStylesheet(text, where: 'before' | 'after') {
  const style = Object.assign(document.createElement('style'), { textContent: text });
  document.head[where === 'before' ? 'prepend' : 'append'](style);
  onTestFinished(() => style.remove());
}

const matches = (query) => expect.poll(() => matchMedia(query).matches, { message: query, timeout: 30_000 }).toBe(true);

const queries = {
  colorScheme: (value) => `(prefers-color-scheme: ${value ?? 'light'})`,
  forcedColors: (value) => `(forced-colors: ${value ?? 'none'})`,
  reducedMotion: (value) => `(prefers-reduced-motion: ${value ?? 'no-preference'})`,
  media: (value) => value ?? 'screen',
};

async function setMedia(media: Media) {
  await commands.emulateMedia(media);
  for (const [feature, value] of Object.entries(media)) await matches(queries[feature](value));
  // WebKitGTK applies a changed preference to stylesheets only at the next resize.
  if (engine === 'webkit') {
    const [width, height] = [innerWidth, innerHeight];
    for (const next of [height - 1, height]) {
      await page.viewport(width, next);
      await matches(`(height: ${next}px)`);
    }
  }
}

/** Emulates preferences, or `{ media: 'print' }`, until the test ends. See `needs` for what an engine lacks. */
export async function emulateMedia(media: Media) {
  onTestFinished(() => setMedia(Object.fromEntries(Object.keys(media).map((feature) => [feature, null]))));
  await setMedia(media);
}

async function setTouch(on: boolean) {
  await commands.emulateTouch(on);
  await matches(on ? '(hover: none) and (pointer: coarse)' : '(hover: hover) and (pointer: fine)');
}

/**
 * Makes the device a touch screen with no hover, until the test ends. `userEvent.hover` still sets `:hover`,
 * as a tap does on a phone. Call `needs('touch')` first.
 */
export async function emulateTouch() {
  onTestFinished(() => setTouch(false));
  await setTouch(true);
}

/** The computed value of a colour token at an element. */
export function tokenColor(name, at = document.body) {
  const probe = at.appendChild(document.createElement('i'));
  probe.style.color = `var(--sheer-color-${name})`;
  const color = css(probe, 'color');
  probe.remove();
  return color;
}

/** The space before, between and after the children in flow, along an axis. */
export function gapsOf(parent, axis: 'down' | 'right' | 'left' = 'down') {
  const [start, end] = { down: ['top', 'bottom'], right: ['left', 'right'], left: ['right', 'left'] }[axis];
  const inFlow = (child) => child.getClientRects().length && !/absolute|fixed/.test(css(child, 'position'));
  const boxes = [...parent.children].filter(inFlow).map((child) => child.getBoundingClientRect());
  const outer = parent.getBoundingClientRect();
  const from = [outer[start], ...boxes.map((box) => box[end])];
  const to = [...boxes.map((box) => box[start]), outer[end]];
  return to.map((edge, index) => Math.abs(Math.round((edge - from[index]) * 10) / 10));
}
