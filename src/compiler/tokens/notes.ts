import type { Place } from './build-error.js';

export interface Skipped extends Place {
  reason: string;
}

export interface UnreadKey extends Place {
  /** As the summary names it. */
  key: string;
}

/** All that reading passed over or had to decide, for the summary to tell. */
export interface Notes {
  /** Tokens that were left out. */
  skipped: Skipped[];
  unreadFiles: Skipped[];
  unreadKeys: UnreadKey[];
  /** Whole sentences. The summary breaks long ones. A further line in one is code to copy, which stays whole. */
  remarks: string[];
}
