import { mean, sort } from "d3-array";
import type { Box, Point } from "../types";
import type { LandGrid } from "./land-grid";

/** A place for a label, in cells. On a wider map the label takes fewer cells, and shrinks toward `point`. */
export interface Spot {
  box: Box;
  point: Point;
  /** Where its leader line starts, if it lies outside its land. */
  from?: Point;
  /** The length of that line, with others' land counted three times over. */
  cost?: number;
}

/** A label may overhang the coast by this share of its box, and a neighbour by none. */
const OVERHANG = 0.04;
const DIRECTIONS = 40;
// In cells: between the spots along a leader, from the map's edge, and from a point that a label must be near.
const [STEP, MARGIN, NEAR] = [3, 3, 5];

/** Where a box fits in a part of the map, the most central first, or else the nearest to a point. */
export function spotsInside(grid: LandGrid, part: string, [width, height]: Point, near?: Point): Spot[] {
  const own = grid.parts.get(part);
  if (!own) return [];
  const [x0, y0, x1, y1] = near ? [near[0] - width - NEAR, near[1] - height - NEAR, near[0] + width + NEAR, near[1] + height + NEAR].map(Math.round) as Box : own.bounds;
  const [left, top, right, bottom] = [Math.max(MARGIN, x0), y0, x1, y1];
  const step = Math.ceil(Math.sqrt(Math.max(1, right - left - width) * Math.max(1, bottom - top - height)) / 20);
  const found: (Spot & { atSea: number })[] = [];
  for (let y = top; y + height <= bottom; y += step) {
    for (let x = left; x + width <= right; x += step) {
      const covered = own.within(x, y, x + width, y + height);
      const atSea = 1 - covered / (width * height);
      if (atSea <= OVERHANG && covered === grid.land.within(x, y, x + width, y + height))
        found.push({ box: [x, y, x + width, y + height], point: [x + width / 2, y + height / 2], atSea });
    }
  }
  const [middleX = 0, middleY = 0] = near ?? [0, 1].map((axis) => mean(found, ({ point }) => point[axis]));
  return sort(found, ({ point: [x, y], atSea }) => Math.hypot(x - middleX, y - middleY) + 300 * atSea);
}

/** Where a box lies clear of all land, at the end of a leader line. Short lines that cross few others' land come first. */
export function spotsOutside(grid: LandGrid, part: string, from: Point, [width, height]: Point, reach: number): Spot[] {
  const found: Spot[] = [];
  for (let turn = 0; turn < DIRECTIONS; turn++) {
    const [dx, dy] = [Math.cos((2 * Math.PI * turn) / DIRECTIONS), Math.sin((2 * Math.PI * turn) / DIRECTIONS)];
    // The line meets the side of a label, unless it is steep.
    const sideways = Math.abs(dx) > 0.4;
    const shiftX = sideways ? (dx > 0 ? 0 : width) : width / 2;
    const shiftY = sideways ? height / 2 : dy > 0 ? 0 : height;
    let cost = sideways ? 0 : 2 * STEP;
    for (let length = STEP; length <= reach; length += STEP) {
      const point: Point = [from[0] + dx * length, from[1] + dy * length];
      const crossed = grid.partAt(point);
      cost += crossed && crossed !== part ? 3 * STEP : STEP;
      const [x, y] = [point[0] - shiftX, point[1] - shiftY];
      if (x < MARGIN || y < MARGIN || x + width > grid.columns - MARGIN || y + height > grid.rows - MARGIN) continue;
      if (
        grid.land.within(Math.floor(x) - 1, Math.floor(y) - 1, Math.ceil(x + width) + 1, Math.ceil(y + height) + 1) ===
        0
      )
        found.push({ box: [x, y, x + width, y + height], point, from, cost });
    }
  }
  return sort(found, ({ cost }) => cost);
}
