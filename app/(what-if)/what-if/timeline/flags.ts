import { greatest, range, sort } from "d3-array";

export interface Flag {
  /** Where the pole stands and how wide the label is, in one unit. */
  x: number;
  width: number;
}

export interface Hung {
  row: number;
  /** The label runs back from its pole, or if that is too near the start, lies under it from the start. */
  back: boolean;
}

/** A label too near the end runs back from its pole, and so does any whose pole it would then cross. */
function runningBack(flags: readonly Flag[], length: number): Set<Flag> {
  const back = new Set<Flag>();
  let reach = Infinity;
  for (const flag of flags.toSorted((a, b) => b.x - a.x)) {
    if (flag.x + flag.width <= length && flag.x <= reach) continue;
    back.add(flag);
    reach = Math.min(reach, flag.x - flag.width);
  }
  return back;
}

function hangInOrder(order: Flag[], backward: Set<Flag>, rows: number): Map<Flag, Hung> {
  const placed: { x: number; from: number; to: number; row: number }[] = [];
  const hung = new Map<Flag, Hung>();
  for (const flag of order) {
    const [{ x, width }, back] = [flag, backward.has(flag)];
    const from = back ? Math.max(0, x - width) : x;
    const to = from + width;
    const isFree = (row: number): boolean =>
      !placed.some((other) => {
        if (other.row === row) return from < other.to && other.from < to;
        return other.row < row ? other.from < x && x < other.to : from < other.x && other.x < to;
      });
    const row = range(rows).find(isFree);
    if (row === undefined) continue;
    placed.push({ x, from, to, row });
    hung.set(flag, { row, back });
  }
  return hung;
}

/** Hangs labels in rows, so that none meets another or another's pole. Null for one that finds no place. */
export function hangFlags(flags: readonly Flag[], length: number, rows: number): (Hung | null)[] {
  const backward = runningBack(flags, length);
  // Labels that run back step down from the left, and the rest from the right. Either kind may have to go first.
  const tries = [-2, 2].map((first) =>
    hangInOrder(
      sort(flags, (flag) => (backward.has(flag) ? flag.x + first * length : -flag.x)),
      backward,
      rows,
    ),
  );
  const best = greatest(tries, ({ size }) => size);
  return flags.map((flag) => best?.get(flag) ?? null);
}
