import { startTransition, useEffect, useMemo, useState } from "react";
import { ApportionError, recover } from "@/lib/apportion";
import { ScenarioError } from "@/lib/history";
import { TableError } from "@/lib/input";
import { LabError } from "@/lib/lab";
import type { Progress, Steps } from "@/lib/steps";

const SLICE_MS = 12;
/** Long enough that typing, or a dragged slider, starts no work which its next step would throw away. */
const WAIT_MS = 100;
const REFUSALS = [ScenarioError, TableError, LabError, ApportionError] as const;
const STARTING: Progress = { task: "Starting", share: 0 };

export interface StepsState<T> {
  value?: T;
  fault?: InstanceType<(typeof REFUSALS)[number]>;
  /** Set while the work goes on. */
  progress?: Progress;
}

/** Works for some milliseconds, or until the work is done or refused. */
function advance<T>(steps: Steps<T>, allowed: number): StepsState<T> {
  const until = performance.now() + allowed;
  const work = (): StepsState<T> => {
    let step = steps.next();
    while (!step.done && performance.now() < until) step = steps.next();
    return step.done ? { value: step.value } : { progress: step.value ?? STARTING };
  };
  return recover(work, REFUSALS, (fault) => ({ fault }));
}

/** Puts off `start` until the first step, so that a refusal by it is caught like any other. */
function* begin<T>(start: () => Steps<T>): Steps<T> {
  return yield* start();
}

/** Does light work at once, and heavy work in slices between frames. `start` must be memoised. */
export function useSteps<T>(start: (() => Steps<T>) | null, heavy: boolean): StepsState<T> {
  const atOnce = useMemo(() => (start && !heavy ? advance(begin(start), Infinity) : {}), [start, heavy]);
  const [latest, setLatest] = useState<{ start: unknown; state: StepsState<T> }>();
  useEffect(() => {
    if (!start || !heavy) return;
    const steps = begin(start);
    const slice = (): void => {
      const state = advance(steps, SLICE_MS);
      if (state.progress) timer = setTimeout(slice);
      else startTransition(() => setLatest({ start, state }));
      if (state.progress && state.progress !== STARTING) setLatest({ start, state });
    };
    let timer = setTimeout(slice, WAIT_MS);
    return () => clearTimeout(timer);
  }, [start, heavy]);
  if (!start || !heavy) return atOnce;
  return latest?.start === start ? latest.state : { progress: STARTING };
}
