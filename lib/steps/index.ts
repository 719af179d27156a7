export interface Progress {
  task: string;
  /** From 0 to 1. */
  share: number;
}

/** A long computation that pauses between small pieces, so that a page can draw. It may say how far it has come. */
export type Steps<T> = Generator<Progress | undefined, T, void>;

export function finish<T>(steps: Generator<unknown, T, void>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** One call that cannot be divided, kept apart from drawing. */
export function* inOneStep<T>(task: string, compute: () => T): Steps<T> {
  yield { task, share: 0 };
  return compute();
}
