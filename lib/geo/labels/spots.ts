import { mean } from "d3-array";
import type { Box, Point } from "../types";
import type { LandGrid } from "./land-grid";

/** A place for a label, in cells. On a wider map the label takes fewer cells, and shrinks toward `point`. */
export interface Spot {
  box: Box;
  point: Point;
  /** If it lies outside its land. */
  leader?: Leader;
}

/** A line from inside some land to the sea. */
export interface Leader {
  from: Point;
  to: Point;
  length: number;
  /** Its length, with others' land counted three times over, and more for each other state that it crosses. */
  cost: number;
  /** Where it meets a label, in shares of the label's width and height. */
  meets: Point;
}

/** How much of a label's box may overhang the coast. None may overhang a neighbour. */
const OVERHANG = { share: 0.04, cells: 8 };
const DIRECTIONS = 40;
/** In cells of length. A leader over several states seems to point at any of them, so this is squared with their number. */
const CROSSING = 15;
/** Spots are tried in about this many rows and columns. */
const TRIALS = 16;
// In cells: between the leaders in one direction, from the map's edge, and from a point that a label must be near.
const [STEP, MARGIN, NEAR] = [3, 3, 5];

/** Where a box fits in a part of the map, the most central first, or else the nearest to a point. */
export function spotsInside(grid: LandGrid, part: string, [width, height]: Point, near?: Point): Spot[] {
  const own = grid.parts.get(part);
  if (!own) return [];
  const around = (x: number, y: number): Box => [
    x - width - NEAR,
    y - height - NEAR,
    x + width + NEAR,
    y + height + NEAR,
  ];
  const [left, top, right, bottom] = near ? around(Math.round(near[0]), Math.round(near[1])) : own.bounds;
  const step = Math.ceil(Math.sqrt(Math.max(1, right - left - width) * Math.max(1, bottom - top - height)) / TRIALS);
  const found: (Spot & { cost: number })[] = [];
  for (let y = top; y + height <= bottom; y += step) {
    for (let x = Math.max(MARGIN, left); x + width <= right; x += step) {
      const covered = own.within(x, y, x + width, y + height);
      const atSea = 1 - covered / (width * height);
      const fits = atSea <= OVERHANG.share && width * height - covered <= OVERHANG.cells;
      if (fits && covered === grid.land.within(x, y, x + width, y + height))
        found.push({ box: [x, y, x + width, y + height], point: [x + width / 2, y + height / 2], cost: 300 * atSea });
    }
  }
  const [middleX = 0, middleY = 0] = near ?? [0, 1].map((axis) => mean(found, ({ point }) => point[axis]));
  for (const spot of found) spot.cost += Math.hypot(spot.point[0] - middleX, spot.point[1] - middleY);
  return found.sort((a, b) => a.cost - b.cost);
}

/** Where a box has its middle, and some share of itself, on a part of the map. Those that stray least come first. */
export function spotsOver(grid: LandGrid, part: string, [width, height]: Point, share: number): Spot[] {
  const own = grid.parts.get(part);
  if (!own) return [];
  const [left, top, right, bottom] = own.bounds;
  const step = Math.ceil(Math.sqrt((right - left) * (bottom - top)) / (2 * TRIALS));
  const found: (Spot & { cost: number })[] = [];
  for (let y = Math.max(MARGIN, top - (height >> 1)); y + height / 2 <= bottom; y += step) {
    for (let x = Math.max(MARGIN, left - (width >> 1)); x + width / 2 <= right; x += step) {
      const point: Point = [x + width / 2, y + height / 2];
      const [covered, land] = [own, grid.land].map((cells) => cells.within(x, y, x + width, y + height)) as Point;
      const onMap = x + width <= grid.columns && y + height <= grid.rows;
      // A neighbour's land counts against it twice, and the sea once.
      if (onMap && covered >= share * width * height && grid.partAt(point) === part)
        found.push({ box: [x, y, x + width, y + height], point, cost: land - 2 * covered });
    }
  }
  return found.sort((a, b) => a.cost - b.cost);
}

/** Leaders of up to some length in every direction, the cheapest first. */
export function leadersFrom(grid: LandGrid, part: string, from: Point, reach: number): Leader[] {
  const found: Leader[] = [];
  for (let turn = 0; turn < DIRECTIONS; turn++) {
    const [dx, dy] = [Math.cos((2 * Math.PI * turn) / DIRECTIONS), Math.sin((2 * Math.PI * turn) / DIRECTIONS)];
    // It meets the side of a label, unless it is steep.
    const sideways = Math.abs(dx) > 0.4;
    const meets: Point = sideways ? [Number(dx < 0), 0.5] : [0.5, Number(dy < 0)];
    const others = new Set<string>();
    // A line to the right, toward the start of the text, reads best.
    let cost = sideways && dx > 0 ? 0 : 2 * STEP;
    for (let length = STEP; length <= reach; length += STEP) {
      const to: Point = [from[0] + dx * length, from[1] + dy * length];
      if (to[0] < 0 || to[1] < 0 || to[0] > grid.columns || to[1] > grid.rows) break;
      const crossed = grid.partAt(to);
      if (crossed && crossed !== part) others.add(crossed);
      cost += crossed && crossed !== part ? 3 * STEP : STEP;
      if (crossed === undefined) found.push({ from, to, length, meets, cost: cost + CROSSING * others.size ** 2 });
    }
  }
  return found.sort((a, b) => a.cost - b.cost);
}

/** The spot at the end of a leader, if a box there is on the map and clear of all land. */
export function spotAtEnd(grid: LandGrid, leader: Leader, width: number, height: number): Spot | undefined {
  const x = leader.to[0] - leader.meets[0] * width;
  const y = leader.to[1] - leader.meets[1] * height;
  if (x < MARGIN || y < MARGIN || x + width > grid.columns - MARGIN || y + height > grid.rows - MARGIN) return;
  const land = grid.land.within(
    Math.floor(x) - 1,
    Math.floor(y) - 1,
    Math.ceil(x + width) + 1,
    Math.ceil(y + height) + 1,
  );
  return land === 0 ? { box: [x, y, x + width, y + height], point: leader.to, leader } : undefined;
}
