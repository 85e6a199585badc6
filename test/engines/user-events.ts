// Vitest's `userEvent` over a driver, behaving as it does over Playwright.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseKeyDef } from '@vitest/browser';
import { moveTo, pressButton, pressKeys, type Button, type Direction, type KeyStep, type Point } from './actions.js';
import type { Driver } from './driver.js';

interface Context {
  driver: Driver;
}

interface PointerOptions {
  position?: Point;
  force?: boolean;
  modifiers?: string[];
  button?: Button;
  clickCount?: number;
}

/** The keys that a test holds down from one call to the next. */
interface Keyboard {
  unreleased: string[];
}

/** Calls a function of test-frame.js. */
const inFrame = <Result>(driver: Driver, name: string, ...args: unknown[]): Promise<Result> =>
  driver.evaluate(`window.testFrame.${name}(...${JSON.stringify(args)})`);

async function press(driver: Driver, direction: Direction, keys: string[] = []): Promise<void> {
  if (keys.length > 0) await driver.perform(pressKeys(keys.map((key) => [direction, key])));
}

async function hover({ driver }: Context, selector: string, { position, force }: PointerOptions = {}): Promise<Point> {
  const point = await inFrame<Point>(driver, 'pointAt', selector, { position, force });
  await driver.perform(moveTo(point));
  return point;
}

let lastClick = { x: 0, y: 0, time: 0 };

/** Two calls of `click` are two single clicks, however soon one follows the other. */
async function outwaitLastClick(driver: Driver, { x, y }: Point): Promise<void> {
  const isNear = Math.hypot(x - lastClick.x, y - lastClick.y) < 10;
  if (isNear) await sleep(Math.max(0, lastClick.time + driver.doubleClickTime - Date.now()));
}

async function click(context: Context, selector: string, options: PointerOptions = {}): Promise<void> {
  const { driver } = context;
  const { modifiers, button, clickCount = 1 } = options;
  const point = await hover(context, selector, options);
  await outwaitLastClick(driver, point);
  await press(driver, 'down', modifiers);
  await driver.perform(
    pressButton(Array.from({ length: clickCount }, (): Direction[] => ['down', 'up']).flat(), button),
  );
  lastClick = { ...point, time: Date.now() };
  await press(driver, 'up', modifiers);
}

// WebKit types what an American keyboard would: 'a' for an 'A' without Shift, and nothing for an 'é'.
const isOffKeyboard = (key: string): boolean => /^\P{ASCII}$/u.test(key);
const isShifted = (key: string): boolean => /^[A-Z~!@#$%^&*()_+{}|:"<>?]$/.test(key);
const withShift = (steps: KeyStep[]): KeyStep[] => [['down', 'Shift'], ...steps, ['up', 'Shift']];

async function keyboard({ driver }: Context, text: string, state?: Keyboard): Promise<Keyboard> {
  await inFrame(driver, 'takeFocus');
  const held = new Set(state?.unreleased);
  for (const { keyDef, releasePrevious, releaseSelf, repeat } of parseKeyDef(text)) {
    const key = keyDef.key!;
    const steps: KeyStep[] = held.delete(key) ? [['up', key]] : [];
    if (!releasePrevious) {
      steps.push(...Array.from({ length: repeat }, (): KeyStep => ['down', key]));
      if (releaseSelf) steps.push(['up', key]);
      else held.add(key);
    }
    if (key === 'selectall') await inFrame(driver, 'selectAll');
    else if (isOffKeyboard(key)) await inFrame(driver, 'insertText', key.repeat(repeat));
    else await driver.perform(pressKeys(isShifted(key) && !held.has('Shift') ? withShift(steps) : steps));
  }
  return { unreleased: [...held] };
}

async function fill(context: Context, selector: string, text: string): Promise<void> {
  const isFilled = await inFrame(context.driver, 'fill', selector, text);
  if (!isFilled) await keyboard(context, '{Delete}');
}

/** By the names under which Vitest calls them. It turns `unhover` into a hover over the body. */
export const userEventCommands = {
  hover,
  click,
  dblClick: (context: Context, selector: string, options?: PointerOptions) =>
    click(context, selector, { ...options, clickCount: 2 }),
  tripleClick: (context: Context, selector: string, options?: PointerOptions) =>
    click(context, selector, { ...options, clickCount: 3 }),
  keyboard,
  tab: (context: Context, options?: { shift?: boolean }) =>
    keyboard(context, options?.shift ? '{Shift>}{Tab}{/Shift}' : '{Tab}'),
  async type(context: Context, selector: string, text: string, options: Keyboard & { skipClick?: boolean }) {
    if (!options.skipClick) await inFrame(context.driver, 'focus', selector);
    const { unreleased } = await keyboard(context, text, options);
    await press(context.driver, 'up', unreleased);
    return { unreleased: [] };
  },
  fill,
  clear: (context: Context, selector: string) => fill(context, selector, ''),
  selectOptions: ({ driver }: Context, selector: string, options: unknown[]) =>
    inFrame(driver, 'selectOptions', selector, options),
  cleanup: ({ driver }: Context, { unreleased }: Keyboard) => press(driver, 'up', unreleased),
};
