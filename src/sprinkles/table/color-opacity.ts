// A colour token with an opacity, such as `accent/50`. Only a stylesheet made from an app's source has these.
import { variable } from '../../tokens/names.js';
import type { Scale } from '../../tokens/scales.js';

type Tens = '' | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** 0 to 100, in steps of 5. */
export type Percentage = `${Tens}${0 | 5}` | '100';

const percentages = Array.from({ length: 21 }, (_, step) => `${step * 5}`);

export interface ColorOpacity {
  token: string;
  percentage: string;
}

/** Splits a name such as `accent/50`, if this is a colour property. The token may not exist. */
export function parseOpacity({ scale }: { scale?: Scale }, name: string): ColorOpacity | undefined {
  const [, token, percentage = ''] = /^(.+)\/(\d+)$/.exec(name) ?? [];
  return scale === 'color' && token && percentages.includes(percentage) ? { token, percentage } : undefined;
}

export function opacityValue({ token, percentage }: ColorOpacity): string {
  return `color-mix(in srgb,${variable('color', token)} ${percentage}%,transparent)`;
}

export function opacitiesOf(token: string): string[] {
  return percentages.map((percentage) => `${token}/${percentage}`);
}
