import { formatCount } from "@/lib/history";
import type { MapMark } from "./map-types";

/** A state's seats or electors for its label, and against what it had for its call-out: "34 seats, not 33". */
export function countLabels(
  now: number,
  before: number,
  noun = "seat",
  against = "not",
): Pick<MapMark, "count" | "callOut"> {
  // A fraction would be rounded otherwise than the change beside it.
  if (!Number.isInteger(now)) return {};
  const count = formatCount(now);
  return { count, callOut: `${count} ${noun}${now === 1 ? "" : "s"}, ${against} ${formatCount(before)}` };
}
