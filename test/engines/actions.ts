// Input in the form that WebDriver and WebDriver BiDi share: https://w3c.github.io/webdriver/#actions

export interface Actions {
  type: 'key' | 'pointer';
  id: string;
  actions: object[];
}

export interface Point {
  x: number;
  y: number;
}

export type Direction = 'down' | 'up';
export type KeyStep = [direction: Direction, key: string];

const buttons = { left: 0, middle: 1, right: 2 };
export type Button = keyof typeof buttons;

const functionKeys = Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, String.fromCharCode(0xe031 + index)]);

const namedKeys: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  ControlOrMeta: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(functionKeys),
};

function keyValue(key: string): string {
  const value = namedKeys[key] ?? key;
  if (!/^.$/u.test(value)) throw new Error(`WebDriver has no key "${key}". See test/engines/actions.ts for its names.`);
  return value;
}

export const pressKeys = (steps: KeyStep[]): Actions => ({
  type: 'key',
  id: 'keyboard',
  actions: steps.map(([direction, key]) => ({
    type: direction === 'down' ? 'keyDown' : 'keyUp',
    value: keyValue(key),
  })),
});

export const moveTo = ({ x, y }: Point): Actions => ({
  type: 'pointer',
  id: 'mouse',
  actions: [{ type: 'pointerMove', duration: 0, x: Math.floor(x), y: Math.floor(y) }],
});

export const pressButton = (directions: Direction[], button: Button = 'left'): Actions => ({
  type: 'pointer',
  id: 'mouse',
  actions: directions.map((direction) => ({
    type: direction === 'down' ? 'pointerDown' : 'pointerUp',
    button: buttons[button],
  })),
});
