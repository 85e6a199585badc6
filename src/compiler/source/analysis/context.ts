import type { Node } from 'oxc-parser';
import type { Sources } from './links.js';
import type { Change, Frame, Values } from './values.js';

/** Whether a collection can be mutated, and the files that were read to find out. Its own file is the first. */
export interface Answer {
  change: Change;
  files: ReadonlySet<string>;
}

/** Two maps: one for each collection itself, and one for its items. */
export type Answers = readonly [Map<Node, Answer>, Map<Node, Answer>];

/** What the parts of the evaluator share. It is valid until a file changes. */
export interface Context {
  sources: Sources;
  /** The frame outside any call. */
  top: Frame;
  evaluate(node: Node, frame: Frame): Values;
  /** Records that a function in this file was evaluated for a call in another file. */
  noteCall(file: string): void;
  /** Whether the collection that an expression creates can be mutated. With a `depth` of 1, whether its items can. */
  changeOf(node: Node, depth?: number): Change;
  /** The cached results of `changeOf`. */
  answers: Answers;
}
