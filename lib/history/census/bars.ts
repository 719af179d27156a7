import { range, sort } from "d3-array";
import { formatNumber } from "../format";
import type { Place } from "../types";
import type { Scenario } from "./scenario";
import { decimalsApart, type SignpostOf, signpostsOf } from "./signposts";
import type { Working } from "./working";

/** One state's row in a picture of every state. */
export interface StateBar extends Place {
  population: number;
  length: number;
  /** How far its scale must reach. A picture that moves keeps this fixed. */
  room: number;
  /** The signposts of the seats that it has earned, and of the next. */
  passed: number[];
  next: number | null;
  /** The figure at the bar's end. */
  label: string;
  seats: number;
  /** Seats gained or lost, against whatever the picture compares with. */
  change?: number;
  tone?: "gain" | "loss";
  /** Its name stands out, though its bar has no colour. */
  leads?: boolean;
  note?: string;
}

export const toneOf = (change: number): StateBar["tone"] => (change > 0 ? "gain" : change < 0 ? "loss" : undefined);

export const largestFirst = (bars: StateBar[]): StateBar[] => sort(bars, ({ population }) => -population);

const MOST_DECIMALS = 6;

export function barOf(
  { code, name, population }: Place & { population: number },
  quotient: number,
  seats: number,
  signpostOf: SignpostOf,
): StateBar {
  // The seat that every state is due needs no signpost, so its dot stands at the start if the bar falls short.
  const passed = range(1, seats + 1)
    .flatMap((seat) => signpostOf(seat) ?? [])
    .map((signpost, held) => (held === 0 && signpost > quotient ? 0 : signpost));
  const next = signpostOf(seats + 1);
  const label = formatNumber(quotient, decimalsApart(quotient, [passed.at(-1), next], MOST_DECIMALS));
  return { code, name, population, length: quotient, room: Math.max(quotient, next ?? 0), passed, next, label, seats };
}

/** Every state's quotient against its signposts. */
export function quotientBars(scenario: Scenario, working: Working): StateBar[] {
  const signpostOf = signpostsOf(scenario, working);
  return largestFirst(working.rows.map((row) => barOf(row, row.quotient, row.seats, signpostOf)));
}
