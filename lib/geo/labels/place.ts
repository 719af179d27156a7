import { pairs } from "d3-array";
import type { PeriodMap } from "../period-map";
import type { Box, Point } from "../types";
import { arrange, type Choice, type Placement } from "./arrange";
import { NARROW, type Option } from "./option";
import { type Search, searchOf } from "./search";
import type { StateFigures } from "./state-options";
import { type LetterWidths, type Line, type Measured, measure } from "./text";
import { type Wanted, wantedLabels } from "./wanted";

export interface Label {
  /** The part of the map that it names, or a landmark. */
  id: string;
  /** The region that pointing at it lights. */
  region?: string;
  lines: Line[];
  /** In shares of the map's width and height. The text keeps its place beside this point as the map grows. */
  point: Point;
  /** Where its leader line starts, if it has one. */
  from?: Point;
  align: "start" | "middle" | "end";
  /** In pixels from the point: the box of its ink, and the baseline of each line. */
  box: Box;
  baselines: number[];
}

/** The least width of each range for which a map is labelled, in pixels. The maps' stylesheet has the same. */
export const LABEL_WIDTHS = { narrow: 320, medium: 560, wide: 760 };

interface Wording extends Choice {
  lines: Line[];
  text: Measured;
}

/** The scale of a map at one width. */
interface Scale {
  /** Pixels to a cell. */
  pixels: number;
  /** Clear space beside a label's ink and above it, in pixels. */
  padding: Point;
}

function wordingOf(
  { lines, reach, part }: Option,
  wanted: Wanted,
  search: Search,
  scale: Scale,
  letters: LetterWidths,
): Wording {
  const { pixels, padding } = scale;
  const { toCells } = search.grid;
  const text = measure(lines, letters);
  const size = [text.width + 2 * padding[0], text.height + 2 * padding[1]].map((each) =>
    Math.ceil(each / pixels),
  ) as Point;
  let spots: ReturnType<Choice["spots"]> | undefined;
  return {
    lines,
    text,
    clearance: [Math.max(0, text.above - padding[1]) / pixels, Math.max(0, text.below - padding[1]) / pixels],
    spots() {
      spots ??= reach
        ? search.outside(wanted.id, toCells(wanted.anchor), size, Math.round(reach / pixels))
        : search.inside(part ?? wanted.id, size, part === undefined ? undefined : toCells(wanted.anchor));
      return spots;
    },
  };
}

/** Where the text stands in its spot, in pixels from the spot's point. */
function setText(
  { choice: { text }, spot: { box, point } }: Placement<Wording>,
  { pixels, padding }: Scale,
): Pick<Label, "align" | "box" | "baselines"> {
  const along = (point[0] - box[0]) / (box[2] - box[0]);
  const align = along < 0.25 ? "start" : along > 0.75 ? "end" : "middle";
  const x = { start: padding[0], middle: -text.width / 2, end: -text.width - padding[0] }[align];
  const y = Math.round(((box[1] + box[3]) / 2 - point[1]) * pixels - text.height / 2);
  return {
    align,
    box: [x, y, x + text.width, y + text.height],
    baselines: text.baselines.map((baseline) => y + baseline),
  };
}

/** Labels for a map of this width in pixels, which also serve at any greater width. One that has no room is left out. */
export function placeLabels(map: PeriodMap, figures: StateFigures[], width: number, letters: LetterWidths): Label[] {
  const search = searchOf(map);
  const { grid } = search;
  const scale: Scale = { pixels: width / grid.columns, padding: width < NARROW ? [1, 1] : [2, 2] };
  const contenders = wantedLabels(map, grid, figures, width).map((wanted) => ({
    ...wanted,
    choices: wanted.options.map((option) => wordingOf(option, wanted, search, scale, letters)),
  }));
  const placed = arrange(
    contenders,
    map.landmarks.flatMap(({ points }) => pairs(points.map(grid.toCells))),
  );
  const [left, top, right, bottom] = map.view;
  const share = ([x, y]: Point): Point => [x / grid.columns, ((y / grid.columns) * (right - left)) / (bottom - top)];
  return contenders.flatMap((contender) => {
    const placement = placed.get(contender);
    if (!placement) return [];
    const { id, region } = contender;
    const { choice, spot } = placement;
    return {
      id,
      region,
      lines: choice.lines,
      point: share(spot.point),
      from: spot.from && share(spot.from),
      ...setText(placement, scale),
    };
  });
}
