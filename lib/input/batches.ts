import type { Steps } from "../steps";

export const ROWS_AT_A_TIME = 500;

export function* each<T>(items: readonly T[], task: string, visit: (item: T, at: number) => void): Steps<void> {
  for (let start = 0; start < items.length; start += ROWS_AT_A_TIME) {
    yield { task, share: start / items.length };
    for (const [offset, item] of items.slice(start, start + ROWS_AT_A_TIME).entries()) visit(item, start + offset);
  }
}

/** Maps the items, leaving out those that give `undefined`. */
export function* collect<T, U>(
  items: readonly T[],
  task: string,
  make: (item: T, at: number) => U | undefined,
): Steps<U[]> {
  const made: U[] = [];
  yield* each(items, task, (item, at) => {
    const result = make(item, at);
    if (result !== undefined) made.push(result);
  });
  return made;
}
