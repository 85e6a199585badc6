import { closeSync, openSync } from 'node:fs';

/** Keeps a file open while `act` reads or writes a part of it at a time. */
export function withFile<Result>(path: string, flags: string, act: (file: number) => Result): Result {
  const file = openSync(path, flags);
  try {
    return act(file);
  } finally {
    closeSync(file);
  }
}
