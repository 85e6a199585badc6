import { isAtRule, printRules, withoutKeyframes, type AtRule, type Rules } from './rules.js';

/** The variables of tokens and stand-ins, the classes of variants with their dots, and the names of animations. */
const mention = /--sh(eer|-role)-[\w-]+|\.sh-[A-Z][\w-]*|(?<=[: ,])sh-[^\s,;}]+/g;

/** Prints the sections of an app's stylesheet one by one, and notes the names in them, which decide what else it needs. */
export class Mentions {
  readonly names: Set<string> = new Set();
  readonly #keyframes: AtRule[] = [];

  /** Keyframes are held back. */
  print(rules: Rules): string {
    this.#keyframes.push(...rules.filter(isAtRule).filter(({ name }) => name === 'keyframes'));
    return this.#print(withoutKeyframes(rules));
  }

  /** Those that a declaration has named, or that are wanted anyway. */
  printKeyframes(isWanted: (name: string) => boolean): string {
    return this.#print(this.#keyframes.filter(({ params }) => this.names.has(params) || isWanted(params)));
  }

  #print(rules: Rules): string {
    const css = printRules(rules);
    for (const name of css.match(mention) ?? []) this.names.add(name);
    return css;
  }
}
