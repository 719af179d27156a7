import { type StepsState, useSteps } from "@/app/_state/use-steps";
import { ApportionError } from "@/lib/apportion";
import { TableError } from "@/lib/input";
import { LabError } from "@/lib/lab";
import type { Progress, Steps } from "@/lib/steps";

const SLICE_MS = 12;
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

const REFUSALS = [TableError, LabError, ApportionError];

/** Work on a reader's table, any part of which may be refused. */
export const useLabSteps = <T>(start: (() => Steps<T>) | null, heavy: boolean): StepsState<T> =>
  useSteps(start, heavy, REFUSALS);
