import { max, sort, ticks } from "d3-array";
import { type EventKind, formatNumber, type Timeline, UNANSWERED_LANE } from "@/lib/history";
import { partyColour } from "../party-colours";

/** A census's seats are first filled two years on, and stand for ten. */
const SEATED_AFTER = 2;
const DECADE = 10;

export const LANE_TITLES = {
  censuses: { seats: "Seats moved", share: "Share moved" },
  elections: "President",
  congresses: "House",
  rollCalls: "Close votes",
};

/** How many years a mark covers, around its own. */
export const MARK_YEARS: Record<EventKind, number> = { elections: 4, congresses: 2, rollCalls: 1.2 };

export interface Axis {
  from: number;
  to: number;
  /** A year as a percentage of the axis. */
  at(year: number): number;
  ticks: number[];
  /** The years for which a census's seats stood. */
  term(census: number): [from: number, to: number];
  /** The census whose seats stood at a fraction of the axis. */
  censusAt(fraction: number): number;
}

export function axisOf({ censuses }: Timeline): Axis {
  const [first, last] = [censuses[0]?.[0] ?? 0, censuses.at(-1)?.[0] ?? 0];
  const to = last + SEATED_AFTER + DECADE;
  return {
    from: first,
    to,
    at: (year) => Number(((100 * (year - first)) / (to - first)).toFixed(2)),
    ticks: ticks(first, to, 12),
    term: (census) => [census + SEATED_AFTER, census + SEATED_AFTER + DECADE],
    censusAt(fraction) {
      const decades = Math.floor((fraction * (to - first) - SEATED_AFTER) / DECADE);
      return Math.min(last, Math.max(first, first + DECADE * decades));
    },
  };
}

/** The longest bar stands for at least this much, so that one seat does not fill the lane. */
export const mostMoved = ({ censuses }: Timeline): number => Math.max(4, max(censuses, ([, moved]) => moved) ?? 0);

export function movedLabel(moved: number | null): string {
  if (moved === null) return "×";
  if (moved >= 1000) return `${formatNumber(moved / 1000)}k`;
  return formatNumber(moved, Number.isInteger(moved) || moved >= 10 ? 0 : 1);
}

export function colourOf(kind: EventKind, party: string): string {
  if (party === UNANSWERED_LANE) return "var(--panel)";
  return kind === "rollCalls" ? "var(--ink)" : partyColour(party);
}

/** Text is placed before it can be measured, so widths are estimates. */
export const widthOf = (label: string): number => 10 + 6.5 * label.length;

export interface Flag {
  /** Where the pole stands and how wide the label is, in one unit. */
  x: number;
  width: number;
}

export interface Hung {
  row: number;
  /** The label runs back from its pole. */
  back: boolean;
}

/** A label too near the end runs back from its pole, and so does any whose pole it would then cross. */
function runningBack(flags: readonly Flag[], length: number): Set<Flag> {
  const back = new Set<Flag>();
  let reach = Infinity;
  for (const flag of flags.toSorted((a, b) => b.x - a.x)) {
    if (flag.x + flag.width <= length && (flag.x <= reach || flag.x < flag.width)) continue;
    back.add(flag);
    reach = Math.min(reach, flag.x - flag.width);
  }
  return back;
}

/** Hangs labels in rows, so that none meets another or another's pole. Null for one that finds no place. */
export function hangFlags(flags: readonly Flag[], length: number, rows: number): (Hung | null)[] {
  const backward = runningBack(flags, length);
  const placed: { x: number; from: number; to: number; row: number }[] = [];
  const hang = (flag: Flag): Hung | null => {
    const [{ x, width }, back] = [flag, backward.has(flag)];
    const [from, to] = back ? [x - width, x] : [x, x + width];
    for (let row = 0; row < rows; row++) {
      const clashes = placed.some((other) => {
        if (other.row === row) return from < other.to && other.from < to;
        return other.row < row ? other.from < x && x < other.to : from < other.x && other.x < to;
      });
      if (clashes) continue;
      placed.push({ x, from, to, row });
      return { row, back };
    }
    return null;
  };
  // Labels that run back step down from the left, and then the rest from the right.
  const order = sort(flags, (flag) => (backward.has(flag) ? flag.x - 2 * length : -flag.x));
  const hung = new Map(order.map((flag) => [flag, hang(flag)]));
  return flags.map((flag) => hung.get(flag) ?? null);
}
