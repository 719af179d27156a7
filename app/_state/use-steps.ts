import { startTransition, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { finish, type Steps } from "@/lib/steps";
import { answersAtOnce } from "./pace";

const SLICE_MS = 8;
// Long enough that a dragged slider starts no work which its next step would throw away.
const WAIT_MS = 60;

interface Job<T> {
  steps: Steps<T>;
  answer: T | null;
}

/** Works for some milliseconds, and says whether the job is done. */
function work<T>(job: Job<T>, allowed: number): boolean {
  const until = performance.now() + allowed;
  while (job.answer === null && performance.now() < until) {
    const { done, value } = job.steps.next();
    if (done) job.answer = value;
  }
  return job.answer !== null;
}

/**
 * Runs a long computation in slices between frames. Null until it is done. `start` must be memoised. One that is
 * `prompt` usually fits in a frame, and is begun in this one.
 */
export function useSteps<T>(start: (() => Steps<T>) | null, prompt = false): T | null {
  const job = useMemo(() => {
    const begun: Job<T> | null = start && { steps: start(), answer: null };
    if (begun && prompt) work(begun, answersAtOnce() ? Infinity : SLICE_MS);
    return begun;
  }, [start, prompt]);
  const [, setFinished] = useState<Job<T>>();
  useEffect(() => {
    if (!job || job.answer !== null) return;
    const slice = (): void => {
      if (work(job, SLICE_MS)) startTransition(() => setFinished(job));
      else timer = setTimeout(slice);
    };
    let timer = setTimeout(slice, prompt ? 0 : WAIT_MS);
    return () => clearTimeout(timer);
  }, [job, prompt]);
  return job?.answer ?? null;
}

/** A page's own result: in the same frame where the machine allows, and otherwise the last until it is done. */
export function useAnswer<T>(start: () => Steps<T>): T {
  const answer = useSteps(start, true);
  const last = useRef(answer);
  const shown = answer ?? last.current ?? finish(start());
  useLayoutEffect(() => {
    last.current = shown;
  });
  return shown;
}
