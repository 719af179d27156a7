import { greatest, sort } from "d3-array";
import type { PeriodMap, Region } from "../period-map";
import type { Point } from "../types";
import { otherArea, proposedArea } from "./area-options";
import { exclaveOf, type LandGrid } from "./land-grid";
import { delegation, dotPitch } from "./members";
import { line, NARROW, type Option } from "./option";
import { calledOutState, changedState, exclave, type StateFigures, unchangedState } from "./state-options";
import { wrap } from "./text";

export interface Wanted {
  /** The part of the map that it names, or a landmark. */
  id: string;
  region?: string;
  anchor: Point;
  weight: number;
  /** The best first. */
  options: Option[];
}

/** No more changes than this are called out by name. */
const FEW = 6;
/** What the map is about outweighs the rest. */
const WEIGHT = { subject: 4, background: 1, delegation: 8 };
/** Later maps speak of Native nations in their key alone, which covers the past too. */
const REMARK_UNTIL = "1850";

/** By its western end, in whichever land there has room. Its caption stands over it, if that fits too. */
function landmarkLabel(
  { name, caption, points }: PeriodMap["landmarks"][number],
  grid: LandGrid,
  width: number,
): Wanted {
  const anchor = points[0] as Point;
  const [x, y] = grid.toCells(anchor);
  const around: Point[] = [
    [x + 3, y - 2],
    [x - 3, y + 3],
    [x + 3, y + 3],
  ];
  const options = around.flatMap((point) =>
    [name, name.replace(/ line$/, "")].map((text) => ({
      lines: [line(text, "strong")],
      part: grid.partAt(point) ?? "",
    })),
  );
  const captioned = (width < NARROW ? [] : [3, 4, 5, 6, 7]).map((count) => ({
    lines: [...wrap(caption, count, "name"), line(name, "strong")],
    part: options[0]?.part,
  }));
  return { id: name, anchor, weight: WEIGHT.subject, options: [...captioned, ...options] };
}

/** Every label that a map could have, the most important first. With `dotted`, states show their members. */
export function wantedLabels(
  map: PeriodMap,
  grid: LandGrid,
  figures: StateFigures[],
  width: number,
  dotted: boolean,
): Wanted[] {
  const sizeOf = ({ id }: Region): number => grid.parts.get(id)?.within(0, 0, grid.columns, grid.rows) ?? 0;
  const changes = figures.filter(({ change }) => change);
  const callsOut = changes.length <= FEW && changes.every(({ callOut }) => callOut);
  const unionLand = map.regions.filter(({ role }) => role === "territory" || role === "unorganized");
  const remarked = map.date < REMARK_UNTIL ? greatest(unionLand, sizeOf) : undefined;

  function labelsOf(region: Region): Wanted[] {
    const { id, role, anchor, area } = region;
    const label = (weight: number, options: Option[]): Wanted => ({ id, region: id, anchor, weight, options });
    if (role === "proposed") return [label(WEIGHT.subject, proposedArea(region, width))];
    if (role === "district") return [];
    if (role !== "counted" && role !== "state")
      return [label(WEIGHT.background, otherArea(region, width, region === remarked))];
    const own = figures.find(({ code }) => code === id) ?? { code: String(area.state), change: "" };
    const worded = own.change
      ? label(WEIGHT.subject, (callsOut ? calledOutState : changedState)(area.name, own, width))
      : label(WEIGHT.background, unchangedState(area.name, own, width, changes.length === 0));
    const main =
      dotted && own.members
        ? label(WEIGHT.delegation, delegation(area.name, own, width, dotPitch(map, width)))
        : worded;
    if (!region.exclave) return [main];
    return [
      main,
      {
        ...label(WEIGHT.background, exclave(region.exclave.name, area.name, width)),
        id: exclaveOf(id),
        anchor: region.exclave.anchor,
      },
    ];
  }

  // From north to south, so that the labels of small states stack up along the coast.
  const labels = [
    ...sort(map.regions, ({ anchor }) => anchor[1]).flatMap(labelsOf),
    ...map.landmarks.map((each) => landmarkLabel(each, grid, width)),
  ];
  return sort(labels, ({ weight }) => -weight);
}
