import { type ReactNode, startTransition, useEffect, useLayoutEffect, useRef, useState } from "react";

// A change is drawn in three steps, so that none holds the page: the controls and the sentence, then the figures
// (`AfterPaint`), then what is far down the page or costly to work out (`Rested`).

/** How the latest change came about. A slider's first step is "starting", and the rest of its run "sliding". */
type Pace = "arriving" | "single" | "starting" | "sliding";

const REST_MS = 120;
const FRAME_MS = 16;

let pace: Pace = "arriving";
/** The later step of this change that has begun. A figure that it reaches has waited already. */
let begun: Queue | null = null;
/** The figures join a slider's own frame if their turn comes before this time. */
let deadline = 0;

/** For each part that is behind, what brings it up to date. */
type Queue = Set<() => void>;

const figures: Queue = new Set();
const rest: Queue = new Set();
let frame = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

export function setPace(latest: Pace): void {
  pace = latest;
  begun = null;
  // Figures that have missed one step may not miss the next.
  deadline = figures.size > 0 ? Infinity : performance.now() + FRAME_MS;
}

/** On arrival nothing may show another scenario, and a moving slider would discard any work that was put off. */
export const answersAtOnce = (): boolean => pace === "arriving" || pace === "sliding";

const drawsAtOnce = (): boolean => pace === "arriving" || (pace === "sliding" && performance.now() < deadline);

function catchUp(queue: Queue): void {
  begun = queue;
  // The figures change together. The rest take a frame each, since laying out several tables would hold the page.
  const due = queue === figures ? [...queue] : [...queue].slice(0, 1);
  const followAll = (): void => {
    for (const follow of due) follow();
  };
  // A slider's next step would interrupt a transition.
  if (queue === figures && pace !== "single") followAll();
  else startTransition(followAll);
}

function scheduleNextStep(): void {
  cancelAnimationFrame(frame);
  clearTimeout(timer);
  const queue = figures.size > 0 ? figures : rest;
  if (queue.size === 0) return;
  const wait = queue === rest && begun !== rest && pace !== "single" ? REST_MS : 0;
  // A timer set at the start of a frame runs once it is painted.
  frame = requestAnimationFrame(() => {
    timer = setTimeout(catchUp, wait, queue);
  });
}

function useFollowing<T>(value: T, queue: Queue, atOnce: boolean): T {
  const [followed, setFollowed] = useState({ value });
  const last = useRef(value);
  const shown = atOnce || followed.value === value ? value : last.current;
  useLayoutEffect(() => {
    last.current = shown;
  });
  useEffect(() => {
    if (shown === value) return;
    const follow = (): void => setFollowed({ value });
    queue.add(follow);
    scheduleNextStep();
    return () => {
      queue.delete(follow);
      scheduleNextStep();
    };
  }, [value, shown, queue]);
  return shown;
}

/** A value as of the second step. It must keep its identity while it waits. */
export const useAfterPaint = <T>(value: T, atOnce = false): T =>
  useFollowing(value, figures, atOnce || begun !== null || drawsAtOnce());

/** A value as of the third step, which a slider puts off until it rests. It must keep its identity while it waits. */
export const useRested = <T>(value: T): T => useFollowing(value, rest, pace === "arriving");

// Until its step a part stays as it was, and costs nothing.

export const AfterPaint = ({ children }: { children: ReactNode }): ReactNode => useAfterPaint(children);

export const Rested = ({ children }: { children: ReactNode }): ReactNode => useRested(children);
