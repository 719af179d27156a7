import { pairs } from "d3-array";
import type { PeriodMap } from "../period-map";
import { remembering } from "../remembering";
import type { Box, Point } from "../types";
import { arrange, type Contender, type IsFree, type Placement } from "./arrange";
import { type Dots, KEY_SIZE, MEMBERS_FROM, withDots } from "./members";
import type { Option } from "./option";
import { type Search, searchOf } from "./search";
import { type Leader, type Spot, spotAtEnd } from "./spots";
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
  /** In the same shares. */
  leader?: { from: Point; to: Point };
  align: "start" | "middle" | "end";
  /** In pixels from the point: the box of its ink, and the baseline of each line. */
  box: Box;
  baselines: number[];
  dots?: Dots;
}

/** The scale of a map at one width. */
interface Scale {
  /** Pixels to a cell. */
  pixels: number;
  /** Clear space around a label's ink, in pixels. */
  padding: number;
  letters: LetterWidths;
}

/** Costlier leaders than the first so many are not worth trying. */
const MOST_LEADERS = 160;
/** Blocks of dots have many more spots to try, and must keep up with a slider. */
const DOTTED_ROUNDS = 5;

// In pixels: the gap before a leader's text, and the width of map below which labels are packed more tightly.
const [LEADER_GAP, TIGHT_BELOW] = [2, 720];

function shortOf({ from, to, length }: Leader, gap: number): Point {
  return [to[0] - ((to[0] - from[0]) * gap) / length, to[1] - ((to[1] - from[1]) * gap) / length];
}

interface Placed extends Placement {
  lines: Line[];
  dots?: Dots;
  text: Measured;
}

/** Finds the first free spot for one wording of a label. */
function finderOf(
  { lines, reach, part, loose, dots, shortfall = 0 }: Option,
  { id, anchor }: Wanted,
  search: Search,
  { pixels, padding, letters }: Scale,
): Contender<Placed>["find"] {
  const { grid } = search;
  const text = dots ? withDots(lines, dots, letters) : measure(lines, letters);
  const [width, height] = [text.width + 2 * padding, text.height + 2 * padding].map((each) =>
    Math.ceil(each / pixels),
  ) as Point;
  const [above, below] = [text.above, text.below].map((each) => Math.max(0, each - padding) / pixels) as Point;
  const start = grid.toCells(anchor);
  const spots: Spot[] = [];
  if (reach) {
    for (const leader of search.leaders(id, start, Math.round(reach / pixels))) {
      const spot = spotAtEnd(grid, leader, width, height);
      if (spot && spots.push(spot) === MOST_LEADERS) break;
    }
  } else if (loose) spots.push(...search.over(id, [width, height], loose));
  else spots.push(...search.inside(part ?? id, [width, height], part === undefined ? undefined : start));
  return (isFree) => {
    const spot = spots.find((each) => isFree(each, above, below));
    return spot && { spot, above, below, shortfall, lines, dots, text };
  };
}

function contenderOf(wanted: Wanted, search: Search, scale: Scale): Contender<Placed> {
  // Most labels never need their later wordings.
  const finders: Contender<Placed>["find"][] = [];
  function find(isFree: IsFree): Placed | undefined {
    for (const [rank, option] of wanted.options.entries()) {
      finders[rank] ??= finderOf({ ...option, shortfall: rank + (option.shortfall ?? 0) }, wanted, search, scale);
      const placed = finders[rank](isFree);
      if (placed) return placed;
    }
  }
  return { weight: wanted.weight, find };
}

/** Where the text stands in its spot, in pixels from the spot's point. */
function setText(
  { text, spot: { box, point } }: Placed,
  { pixels, padding }: Scale,
): Pick<Label, "align" | "box" | "baselines"> {
  const along = (point[0] - box[0]) / (box[2] - box[0]);
  const align = along < 0.25 ? "start" : along > 0.75 ? "end" : "middle";
  const x = { start: padding, middle: -text.width / 2, end: -text.width - padding }[align];
  const y = Math.round(((box[1] + box[3]) / 2 - point[1]) * pixels - text.height / 2);
  return {
    align,
    box: [x, y, x + text.width, y + text.height],
    baselines: text.baselines.map((baseline) => y + baseline),
  };
}

function layOut(
  map: PeriodMap,
  figures: StateFigures[],
  width: number,
  letters: LetterWidths,
  dotted: boolean,
): Label[] {
  const search = searchOf(map);
  const { grid } = search;
  const scale: Scale = { pixels: width / grid.columns, padding: width < TIGHT_BELOW ? 1 : 2, letters };
  const wanted = wantedLabels(map, grid, figures, width, dotted);
  const lines = map.landmarks.flatMap(({ points }) => pairs(points.map(grid.toCells), (from, to) => ({ from, to })));
  const [keyWidth, keyHeight] = KEY_SIZE.map((side) => side / scale.pixels) as Point;
  const key: Box = [grid.columns - keyWidth, grid.rows - keyHeight, grid.columns, grid.rows];
  const placed = arrange(
    wanted.map((each) => contenderOf(each, search, scale)),
    { lines, boxes: dotted ? [key] : [] },
    dotted ? DOTTED_ROUNDS : undefined,
  );
  const [left, top, right, bottom] = map.view;
  const share = ([x, y]: Point): Point => [x / grid.columns, ((y / grid.columns) * (right - left)) / (bottom - top)];
  return wanted.flatMap(({ id, region }, at) => {
    const placement = placed[at];
    if (!placement) return [];
    const {
      lines,
      dots,
      spot: { point, leader },
    } = placement;
    return {
      id,
      region,
      lines,
      dots,
      point: share(point),
      leader: leader && { from: share(leader.from), to: share(shortOf(leader, LEADER_GAP / scale.pixels)) },
      ...setText(placement, scale),
    };
  });
}

/** Figures are all one width, so a slider's steps share a placing for as long as no badge gains a digit. */
const withMembers = remembering(
  (map: PeriodMap, figures: StateFigures[], width: number, letters: LetterWidths) =>
    layOut(map, figures, width, letters, true),
  ({ key, date }, figures, width) =>
    JSON.stringify([key, date, width, figures.map(({ change, members }) => [change.replace(/\d/g, "0"), members])]),
);

/**
 * Labels for a map of this width in pixels, which also serve at any greater width. One that has no room is left out.
 * Members are shown for every state or for none, since a map that lacked some would miscount the vote.
 */
export function placeLabels(map: PeriodMap, figures: StateFigures[], width: number, letters: LetterWidths): Label[] {
  if (width >= MEMBERS_FROM && figures.some(({ members }) => members)) {
    const labels = withMembers(map, figures, width, letters);
    const changes = new Map(figures.map(({ code, change }) => [code, change]));
    if (labels.filter(({ dots }) => dots).length === figures.length)
      return labels.map((label) =>
        label.dots ? { ...label, dots: { ...label.dots, badge: changes.get(label.id) ?? "" } } : label,
      );
  }
  return layOut(map, figures, width, letters, false);
}
