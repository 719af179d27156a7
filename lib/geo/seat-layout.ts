import { extent } from "d3-array";
import type { PeriodMap } from "./period-map";
import { type SeatBlock, seatBlocks } from "./seat-blocks";
import { TILES } from "./tiles";
import type { Point } from "./types";

/** In pixels, at the width that it was laid out for. */
export interface SeatLayout {
  height: number;
  cell: number;
  blocks: SeatBlock[];
}

/** The size of a block's label, and the height of its line. */
export const SEAT_LABEL = { size: 12, height: 15 };
/** The area of the picture for each block, as a multiple of its label's. */
const ROOM = 6;

/** How far along each value lies between the least and the greatest, with half a step to spare at each end. */
function shares(values: number[], step: number): number[] {
  const [least = 0, greatest = 0] = extent(values);
  return values.map((value) => (value - least + step / 2) / (greatest - least + step));
}

/** A block of marks for each state, about where it lies. Labels keep their size, so a narrow picture grows taller. */
export function seatLayout(
  { regions }: PeriodMap,
  states: { code: string; change: string; marks: number }[],
  width: number,
): SeatLayout {
  const labelWidth =
    SEAT_LABEL.size * 0.6 * Math.max(2.8, ...states.map(({ change }) => (change ? change.length + 3.2 : 0)));
  const height = Math.round(Math.max(0.62 * width, (ROOM * states.length * labelWidth * SEAT_LABEL.height) / width));
  // Between the map and the tile grid, which spreads out the crowded North-East and keeps its order.
  // Alaska is at the top of one and the bottom of the other.
  const [xs = [], ys = []] = [width, height].map((length, axis) => {
    const onMap = shares(
      states.map(({ code }) => regions.find(({ id }) => id === code)?.anchor[axis] ?? 0),
      120,
    );
    const onGrid = shares(
      states.map(({ code }) => TILES[code]?.[axis] ?? 0),
      1,
    );
    return states.map(({ code }, at) => {
      const weight = code === "AK" ? 1 : 0.4;
      return length * (weight * (onMap[at] ?? 0) + (1 - weight) * (onGrid[at] ?? 0));
    });
  });
  const placed = states.map(({ marks }, at) => ({ marks, anchor: [xs[at], ys[at]] as Point }));
  return { height, ...seatBlocks(placed, [0, 0, width, height], [labelWidth, SEAT_LABEL.height]) };
}
