import type { Actions } from './actions.js';

/** Room for the widest breakpoint, so that Vitest never scales the frame in which tests run. */
export const windowSize = { width: 1500, height: 900 };

/** As Playwright takes it: `null` ends an emulation, and a feature that is left out stays as it is. */
export interface Media {
  colorScheme?: 'light' | 'dark' | null;
  forcedColors?: 'active' | 'none' | null;
  reducedMotion?: 'reduce' | 'no-preference' | null;
  media?: 'print' | 'screen' | null;
}

/** One page, of `windowSize`, in a browser that Playwright cannot drive. */
export interface Driver {
  /** For how many milliseconds after a click the browser would count another at that place as its second. */
  doubleClickTime: number;
  goto(url: string): Promise<void>;
  /** The awaited value of an expression in the top frame. It must survive JSON. */
  evaluate<Result>(expression: string): Promise<Result>;
  perform(actions: Actions): Promise<void>;
  emulateMedia(media: Media): Promise<void>;
  emulateTouch(on: boolean): Promise<void>;
}

/** Registers work for when the browser closes, or fails to start. The last registered runs first. */
export type Defer = (cleanUp: () => unknown) => void;

/** Starts a browser that sends its requests for any other machine to the proxy at a local port. */
export type Launch = (proxyPort: number, defer: Defer) => Promise<Driver>;
