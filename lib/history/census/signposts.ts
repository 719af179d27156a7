import { least, sort } from "d3-array";
import { formatNumber } from "../format";
import type { Place } from "../types";
import type { Scenario } from "./scenario";
import { divisorOf, roundestWithin, spareSeatOrder, type Working } from "./working";

/** A state against the signpost of one seat: the point that it must pass to earn that seat. */
export interface SignpostBar extends Place {
  /** The state's people over the divisor, or under a quota method its quota. */
  quotient: number;
  seat: number;
  /** Null where a method has none, or the seat is the one that every state is due. */
  signpost: number | null;
  earned: boolean;
  tied: boolean;
  /** Its seats, less those compared with. */
  change: number;
}

export type SignpostOf = (seat: number) => number | null;

/** Two decimals, or as many as tell a figure from each of some marks. */
export function decimalsApart(value: number, marks: (number | null | undefined)[], most: number): number {
  let decimals = 2;
  while (decimals < most && marks.some((mark) => mark !== value && mark?.toFixed(decimals) === value.toFixed(decimals)))
    decimals++;
  return decimals;
}

/** Where each seat's signpost stands. A quota method has them too, once it is known where its spare seats ran out. */
export function signpostsOf({ method }: Scenario, working: Working): SignpostOf {
  const { kind, divisor } = working;
  const { rule } = method;
  if (kind === "signpost" && rule) return (seat) => rule.signpost(seat - 1);
  if (kind !== "remainder" && kind !== "priority") return () => null;
  // A state that is exactly at its quota cannot be rounded up, however high its priority.
  const running = spareSeatOrder(working).filter(({ quotient, whole }) => quotient > whole);
  const [lastIn, firstOut] = [running.findLast((row) => row.roundedUp), running.find((row) => !row.roundedUp)];
  if (!lastIn || !firstOut) return (seat) => (lastIn ? seat - 1 : seat);
  const [low, high] = [firstOut.test ?? 0, lastIn.test ?? 0];
  const cutOff = low < high ? roundestWithin({ low, high }) : low;
  if (!rule) return (seat) => seat - 1 + cutOff;
  return (seat) => Math.min(seat, Math.max(seat - 1, (cutOff * rule.signpost(seat - 1)) / divisor));
}

/** For each state, the last seat that it earns and the first that it misses. */
function everyBar(scenario: Scenario, working: Working): SignpostBar[] {
  const signpostOf = signpostsOf(scenario, working);
  return working.rows.flatMap(({ code, name, quotient, seats, change, tied }) =>
    [true, false].map((earned) => {
      const seat = earned ? seats : seats + 1;
      const signpost = seat === 1 ? null : signpostOf(seat);
      const onSignpost = tied && signpost !== null && Math.abs(quotient - signpost) < 1e-6;
      return { code, name, quotient, seat, signpost, earned, tied: onSignpost, change };
    }),
  );
}

/** Why each changed state changes: gains and then losses, the largest first. */
export function changedBars(scenario: Scenario, working: Working): SignpostBar[] {
  return sort(
    everyBar(scenario, working).filter(
      ({ change, earned, tied }) => (tied && change === 0) || (earned ? change > 0 : change < 0),
    ),
    ({ earned }) => -earned,
    ({ change }) => -Math.abs(change),
    ({ quotient }) => -quotient,
  );
}

/** The seat most narrowly earned, and the one most narrowly missed. */
export function narrowestBars(scenario: Scenario, working: Working): SignpostBar[] {
  const bars = everyBar(scenario, working);
  const gap = ({ quotient, signpost }: SignpostBar): number | undefined =>
    signpost === null ? undefined : Math.abs(quotient / signpost - 1);
  return [true, false].flatMap(
    (earned) =>
      least(
        bars.filter((bar) => bar.earned === earned),
        gap,
      ) ?? [],
  );
}

/** How to read the bars. */
export function signpostsNote({ house, ties }: Scenario, working: Working): string {
  if (working.kind === "signpost")
    return `Allow a seat for every ${ties.length > 0 ? `${formatNumber(working.divisor)} or so` : divisorOf(working)} people, then round. A bar that passes its mark earns the seat.`;
  const quota = `A state’s quota is its unrounded share of ${formatNumber(house)} seats.`;
  return working.kind === "sequence"
    ? `${quota} This method rounds it up or down, seat by seat.`
    : `${quota} The mark is where the spare seats ran out.`;
}
