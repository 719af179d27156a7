import type { Progress } from "@/lib/steps";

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
