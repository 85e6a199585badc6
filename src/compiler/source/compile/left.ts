/** Thrown with the reason why a use stays as it is written. `listUncompiled` prints it. */
export class Left extends Error {}

export function leave(reason: string): never {
  throw new Left(reason);
}

/** The result of `work`, or why there is none. */
export function attempt<Result>(work: () => Result): Result | Left {
  try {
    return work();
  } catch (error) {
    if (error instanceof Left) return error;
    throw error;
  }
}
