import type { Node } from 'oxc-parser';
import type { Sources } from './links.js';
import type { Change, Frame, Values } from './values.js';

/** Whether a list or an object can change, and the files through which it was followed to find out, its own first. */
export interface Answer {
  change: Change;
  files: ReadonlySet<string>;
}

/** For each list or object, and then for the items of each. */
export type Answers = readonly [Map<Node, Answer>, Map<Node, Answer>];

/** What the parts of the evaluator ask of each other. It lasts until a file changes. */
export interface Context {
  sources: Sources;
  /** The frame outside any call. */
  top: Frame;
  evaluate(node: Node, frame: Frame): Values;
  /** Hears of a file whose function is followed from a call in another file. */
  noteCall(file: string): void;
  /** What may happen to the list or object that an expression makes, or to those that it holds `depth` levels down. */
  changeOf(node: Node, depth?: number): Change;
  /** What `changeOf` has said so far. */
  answers: Answers;
}
