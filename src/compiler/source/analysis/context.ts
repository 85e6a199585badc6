import type { Node } from 'oxc-parser';
import type { Sources } from './links.js';
import type { Change, Frame, Values } from './values.js';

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
}
