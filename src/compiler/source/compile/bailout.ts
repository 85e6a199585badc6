/** Thrown when a use cannot be compiled, and so stays as it is written. `listUncompiled` prints the message. */
export class Bailout extends Error {}

export function bailOut(reason: string): never {
  throw new Bailout(reason);
}

/** Runs `work`, and returns its result or its Bailout. */
export function attempt<Result>(work: () => Result): Result | Bailout {
  try {
    return work();
  } catch (error) {
    if (error instanceof Bailout) return error;
    throw error;
  }
}
