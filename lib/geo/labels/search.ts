import type { PeriodMap } from "../period-map";
import { remembering } from "../remembering";
import type { Point } from "../types";
import { type LandGrid, landGrid } from "./land-grid";
import { type Leader, leadersFrom, type Spot, spotsInside } from "./spots";

/** Where labels can go on one map. */
export interface Search {
  grid: LandGrid;
  inside(part: string, size: Point, near?: Point): Spot[];
  leaders(part: string, from: Point): Leader[];
}

let latest: [PeriodMap, Search][] = [];

/** A slider changes a map's figures and not its land, so the answers for the last few maps are kept. */
export function searchOf(map: PeriodMap): Search {
  const known = latest.find(([each]) => each === map);
  if (known) return known[1];
  const grid = landGrid(map);
  const search: Search = {
    grid,
    inside: remembering((part, size, near) => spotsInside(grid, part, size, near)),
    leaders: remembering((part, from) => leadersFrom(grid, part, from)),
  };
  latest = [[map, search], ...latest.slice(0, 3)];
  return search;
}
