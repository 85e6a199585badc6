// What the playground's page and its frame say to each other. Each frame runs one version of the source.

/** The frame's document, from the root of the site. */
export const frameFile = 'playground/frame.txt';

export type Mode = 'light' | 'dark';

/** To the frame. It runs the source of the first message, and takes the mode of each. */
export interface Request {
  source: string;
  mode: Mode;
}

export interface Failure {
  message: string;
  /** The line number, counted from 1, if it is known. */
  line: number | undefined;
}

/** From the frame, after the first render and whenever the page changes. */
export interface Report {
  html: string;
  elements: number;
  /** The audit's findings, and then the warnings of Sheer and React. */
  findings: { label: string; message: string }[];
  failure: Failure | undefined;
}
