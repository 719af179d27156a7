import type { PeriodMap } from "../period-map";
import { remembering } from "../remembering";
import type { Point } from "../types";
import { type LandGrid, landGrid } from "./land-grid";
import { type Leader, leadersFrom, type Spot, spotsInside, spotsOver } from "./spots";

/** Where labels can go on one map. */
export interface Search {
  grid: LandGrid;
  inside(part: string, size: Point, near?: Point): Spot[];
  over(part: string, size: Point, share: number): Spot[];
  leaders(part: string, from: Point, reach: number): Leader[];
}

/** Enough for every census, at about a megabyte each. */
const MOST_KEPT = 24;
const searches = new Map<string, Search>();

/** A slider changes a map's figures and not its land, so the answers are kept. */
export function searchOf(map: PeriodMap): Search {
  const known = searches.get(map.key);
  if (known) return known;
  const grid = landGrid(map);
  const search: Search = {
    grid,
    inside: remembering((part, size, near) => spotsInside(grid, part, size, near)),
    over: remembering((part, size, share) => spotsOver(grid, part, size, share)),
    leaders: remembering((part, from, reach) => leadersFrom(grid, part, from, reach)),
  };
  if (searches.size === MOST_KEPT) searches.clear();
  searches.set(map.key, search);
  return search;
}
