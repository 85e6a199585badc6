// The half of user-events.ts that needs the DOM. It runs in the frame that holds the tests.
import { selectorEngine } from '@vitest/browser/locators';

// Kept from before a test can fake them.
const { Date } = window;
const requestAnimationFrame = window.requestAnimationFrame.bind(window);

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** The element, once it is there and `problemOf` finds nothing to wait for. */
async function ready(selector, problemOf = async () => undefined) {
  const end = Date.now() + 30_000;
  for (;;) {
    const element = selectorEngine.querySelector(selectorEngine.parseSelector(selector), document, true);
    const problem = element ? await problemOf(element) : 'matches no element';
    if (!problem) return element;
    if (Date.now() > end) throw new Error(`${selector} ${problem}.`);
    await nextFrame();
  }
}

/** A position from the corner of the padding box, or the middle of the part that is in view. */
function pointIn(element, position) {
  const box = [...element.getClientRects()].find(({ width, height }) => width > 0 && height > 0);
  if (!box) return undefined;
  if (position) return { x: box.x + element.clientLeft + position.x, y: box.y + element.clientTop + position.y };
  return {
    x: (Math.max(box.left, 0) + Math.min(box.right, innerWidth)) / 2,
    y: (Math.max(box.top, 0) + Math.min(box.bottom, innerHeight)) / 2,
  };
}

function isHit(element, point) {
  const target = element.closest('button, a, [role=button], [role=link]') ?? element;
  return point !== undefined && target.contains(element.getRootNode().elementFromPoint(point.x, point.y));
}

/** Where in the window the pointer must go, once the element is still and nothing covers it. */
async function pointAt(selector, { position, force }) {
  let point;
  await ready(selector, async (element) => {
    if (!isHit(element, pointIn(element, position))) element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const before = pointIn(element, position);
    await nextFrame();
    point = pointIn(element, position);
    if (!point) return 'is not visible';
    if (force) return undefined;
    if (point.x !== before?.x || point.y !== before.y) return 'keeps moving';
    return isHit(element, point) ? undefined : 'is covered, or takes no pointer events';
  });
  const frame = frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  return { x: frame.x + point.x * scale, y: frame.y + point.y * scale };
}

function takeFocus() {
  if (top.document.activeElement !== frameElement) window.focus();
}

async function focus(selector) {
  const element = await ready(selector);
  takeFocus();
  element.focus();
}

const selectAll = () => void document.execCommand('selectAll');

const insertText = (text) => document.execCommand('insertText', false, text);

function announceChange(element) {
  for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
}

const controlOf = (element) => element.control ?? element;

const pickers = ['color', 'date', 'datetime-local', 'month', 'range', 'time', 'week'];

/** Replaces a field's text in one edit. Returns false if the text is selected and is left for a key to delete. */
async function fill(selector, text) {
  const isLocked = (element) => controlOf(element).matches(':disabled, [readonly]');
  const field = controlOf(await ready(selector, async (element) => isLocked(element) && 'is not editable'));
  takeFocus();
  field.focus();
  if (pickers.includes(field.type)) {
    // React hides a value that is set through the element's own property.
    Reflect.set(HTMLInputElement.prototype, 'value', text, field);
    announceChange(field);
    return true;
  }
  selectAll();
  return text !== '' && insertText(text);
}

/** Each choice is a value, a label or `{ element: selector }`. */
async function selectOptions(selector, choices) {
  const select = controlOf(await ready(selector));
  const chosen = [];
  for (const choice of choices) {
    const option = choice.element
      ? await ready(choice.element)
      : [...select.options].find(({ value, label }) => value === choice || label === choice);
    if (!option) throw new Error(`${selector} has no option "${choice}".`);
    chosen.push(option);
  }
  for (const option of select.options) option.selected = chosen.includes(option);
  announceChange(select);
}

top.testFrame = { pointAt, takeFocus, focus, selectAll, insertText, fill, selectOptions };
