import { sort } from "d3-array";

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
