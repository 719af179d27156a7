import { startTransition, useEffect, useMemo, useState } from "react";
import { ApportionError, recover } from "@/lib/apportion";
import { TableError } from "@/lib/input";
import { LabError } from "@/lib/lab";
import { finish, type Progress, type Steps } from "@/lib/steps";

const SLICE_MS = 12;
/** Long enough that typing starts no work which the next key would throw away. */
const WAIT_MS = 100;
const REFUSALS = [TableError, LabError, ApportionError] as const;
const STARTING: Progress = { task: "Starting", share: 0 };

export interface Outcome<T> {
  value?: T;
  fault?: TableError | LabError | ApportionError;
  /** Set while the work goes on. */
  progress?: Progress;
}

/** Does light work at once, and heavy work in slices between frames. `start` must be memoised. */
export function useWork<T>(start: (() => Steps<T>) | null, heavy: boolean): Outcome<T> {
  const atOnce = useMemo(
    (): Outcome<T> =>
      start && !heavy
        ? recover(
            () => ({ value: finish(start()) }),
            REFUSALS,
            (fault) => ({ fault }),
          )
        : {},
    [start, heavy],
  );
  const [latest, setLatest] = useState<{ start: unknown; outcome: Outcome<T> }>();
  useEffect(() => {
    if (!start || !heavy) return;
    let work: Steps<T> | undefined;
    const advance = (): Outcome<T> => {
      const until = performance.now() + SLICE_MS;
      work ??= start();
      let step = work.next();
      while (!step.done && performance.now() < until) step = work.next();
      return step.done ? { value: step.value } : { progress: step.value };
    };
    const slice = (): void => {
      const outcome: Outcome<T> = recover(advance, REFUSALS, (fault) => ({ fault }));
      if (outcome.progress) {
        setLatest({ start, outcome });
        timer = setTimeout(slice);
      } else startTransition(() => setLatest({ start, outcome }));
    };
    let timer = setTimeout(slice, WAIT_MS);
    return () => clearTimeout(timer);
  }, [start, heavy]);
  if (!start || !heavy) return atOnce;
  return latest?.start === start ? latest.outcome : { progress: STARTING };
}

/** Lets the page draw, if the caller has held it for a slice of time. */
export function makePause(show: (progress: Progress) => void): (progress: Progress) => Promise<void> {
  let until = 0;
  return async (progress) => {
    if (performance.now() < until) return;
    show(progress);
    await new Promise((resume) => setTimeout(resume));
    until = performance.now() + SLICE_MS;
  };
}
