/** Thrown with the reason why a use stays as it is written. `listUncompiled` prints it. */
export class Bailout extends Error {}

export function bailOut(reason: string): never {
  throw new Bailout(reason);
}

/** The result of `work`, or why there is none. */
export function attempt<Result>(work: () => Result): Result | Bailout {
  try {
    return work();
  } catch (error) {
    if (error instanceof Bailout) return error;
    throw error;
  }
}
