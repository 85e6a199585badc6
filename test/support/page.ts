import 'sheer-ui/styles.css';
import { beforeEach, onTestFinished } from 'vitest';
import { commands, page } from 'vitest/browser';

export const widths = { base: 400, tablet: 800, desktop: 1100, wide: 1400 };

export const setWidth = (breakpoint) => page.viewport(widths[breakpoint], 800);

beforeEach(() => setWidth('desktop'));

export const css = (element, property) => getComputedStyle(element)[property];

/** Adds a host's stylesheet before or after Sheer's, until the test ends. */
export function addStylesheet(text, where: 'before' | 'after') {
  const style = Object.assign(document.createElement('style'), { textContent: text });
  document.head[where === 'before' ? 'prepend' : 'append'](style);
  onTestFinished(() => style.remove());
}

export async function emulateMedia(media) {
  await commands.emulateMedia(media);
  onTestFinished(() => commands.emulateMedia({ colorScheme: null, forcedColors: null, reducedMotion: null }));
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
