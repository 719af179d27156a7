import type { PeriodMap } from "../period-map";
import type { Point } from "../types";
import { type LandGrid, landGrid } from "./land-grid";
import { type Spot, spotsInside, spotsOutside } from "./spots";

/** Where boxes of any size can go on one map. */
export interface Search {
  grid: LandGrid;
  inside(part: string, size: Point, near?: Point): Spot[];
  outside(part: string, from: Point, size: Point, reach: number): Spot[];
}

const searches = new WeakMap<PeriodMap, Search>();

/** A slider changes a map's figures and not its land, so each answer is kept. */
export function searchOf(map: PeriodMap): Search {
  const known = searches.get(map);
  if (known) return known;
  const grid = landGrid(map);
  const answers = new Map<string, Spot[]>();
  function kept<Asked extends unknown[]>(
    find: (grid: LandGrid, ...asked: Asked) => Spot[],
  ): (...asked: Asked) => Spot[] {
    return (...asked) => {
      const key = asked.join(" ");
      if (!answers.has(key)) answers.set(key, find(grid, ...asked));
      return answers.get(key) as Spot[];
    };
  }
  const search = { grid, inside: kept(spotsInside), outside: kept(spotsOutside) };
  searches.set(map, search);
  return search;
}
