import { globalStyle } from '@vanilla-extract/css';
import { modeAttribute, modeSwitch, type Mode } from './modes.js';

function switches(mode: Mode): Record<string, string> {
  return { [modeSwitch(mode)]: 'initial', [modeSwitch(mode === 'light' ? 'dark' : 'light')]: ' ' };
}

/** Writes the switches that say which mode holds, in the current vanilla-extract file scope. */
export function defineModes(): void {
  const rule = (mode: Mode) => ({ vars: switches(mode), colorScheme: mode });
  globalStyle(':where(:root,:host)', { vars: switches('light') });
  globalStyle(
    (['light', 'dark', 'system'] as const).map((mode) => `[${modeAttribute}=${mode}]`).join(','),
    rule('light'),
  );
  // A printer leaves backgrounds out, so paper is always light.
  globalStyle(`[${modeAttribute}=dark]`, { '@media': { screen: rule('dark') } });
  globalStyle(`[${modeAttribute}=system]`, { '@media': { 'screen and (prefers-color-scheme:dark)': rule('dark') } });
}
