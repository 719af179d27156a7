import { startTransition, useEffect, useMemo, useState } from "react";
import { recover } from "@/lib/apportion";
import { ScenarioError } from "@/lib/history";
import type { Progress, Steps } from "@/lib/steps";

const SLICE_MS = 12;
/** Long enough that typing, or a dragged slider, starts no work which its next step would throw away. */
const WAIT_MS = 100;
const SCENARIO_REFUSALS: Refusals = [ScenarioError];
const STARTING: Progress = { task: "Starting", share: 0 };

/** The kinds of error that are an answer to the reader, and not a bug. */
type Refusals = Parameters<typeof recover>[1];

export interface StepsState<T> {
  value?: T;
  fault?: Error;
  /** Set while the work goes on. */
  progress?: Progress;
}

/** Works for some milliseconds, or until the work is done or refused. */
function advance<T>(steps: Steps<T>, allowed: number, refusals: Refusals): StepsState<T> {
  const until = performance.now() + allowed;
  const work = (): StepsState<T> => {
    let step = steps.next();
    while (!step.done && performance.now() < until) step = steps.next();
    return step.done ? { value: step.value } : { progress: step.value ?? STARTING };
  };
  return recover(work, refusals, (fault) => ({ fault }));
}

/** Puts off `start` until the first step, so that a refusal by it is caught like any other. */
function* begin<T>(start: () => Steps<T>): Steps<T> {
  return yield* start();
}

/** Does light work at once, and heavy work in slices between frames. `start` must be memoised. */
export function useSteps<T>(
  start: (() => Steps<T>) | null,
  heavy: boolean,
  refusals = SCENARIO_REFUSALS,
): StepsState<T> {
  const atOnce = useMemo(
    () => (start && !heavy ? advance(begin(start), Infinity, refusals) : {}),
    [start, heavy, refusals],
  );
  const [latest, setLatest] = useState<{ start: unknown; state: StepsState<T> }>();
  useEffect(() => {
    if (!start || !heavy) return;
    const steps = begin(start);
    const slice = (): void => {
      const state = advance(steps, SLICE_MS, refusals);
      if (state.progress) timer = setTimeout(slice);
      else startTransition(() => setLatest({ start, state }));
      if (state.progress && state.progress !== STARTING) setLatest({ start, state });
    };
    let timer = setTimeout(slice, WAIT_MS);
    return () => clearTimeout(timer);
  }, [start, heavy, refusals]);
  if (!start || !heavy) return atOnce;
  return latest?.start === start ? latest.state : { progress: STARTING };
}
