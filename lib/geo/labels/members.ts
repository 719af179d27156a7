import { range } from "d3-array";
import type { PeriodMap } from "../period-map";
import type { Point } from "../types";
import { abbreviate } from "./abbreviations";
import { line, type Option } from "./option";
import type { StateFigures } from "./state-options";
import { type LetterWidths, type Line, type Measured, measure } from "./text";

/** A delegation as rows of dots, under its name and a badge for the seats that it gains or loses. */
export interface Dots {
  count: number;
  columns: number;
  /** From one dot to the next, in pixels. */
  pitch: number;
  badge: string;
}

/** Where the parts of such a label lie, in pixels from its top left corner. */
export interface DotsLayout extends Measured {
  nameX: number;
  badge: { x: number; width: number };
  centres: Point[];
}

/** The width of map, in pixels, below which dots would be too small to read. */
export const MEMBERS_FROM = 600;
/** The pixels that the key to the dots takes, in the map's bottom right corner. */
export const KEY_SIZE: Point = [122, 118];
export const BADGE = { height: 15, padding: 4, gap: 3 };
const [NAME_HEIGHT, GAP] = [11, 2];

/** Dots grow with the land, and are one size on a map. */
export const dotPitch = ({ view: [left, , right] }: PeriodMap, width: number): number =>
  Math.max(5, Math.min(9.5, Math.round((32 * width) / (right - left)) / 2));

export function withDots(name: Line[], { count, columns, pitch, badge }: Dots, letters: LetterWidths): DotsLayout {
  const nameWidth = measure(name, letters).width;
  const badgeWidth = badge ? measure([line(badge, "strong")], letters).width + 2 * BADGE.padding : 0;
  const head = { width: nameWidth + (badge ? BADGE.gap + badgeWidth : 0), height: badge ? BADGE.height : NAME_HEIGHT };
  const width = Math.max(head.width, columns * pitch);
  const [nameX, dotsX] = [(width - head.width) / 2, (width - columns * pitch) / 2];
  return {
    width,
    height: head.height + GAP + Math.ceil(count / columns) * pitch,
    baselines: [badge ? 11.5 : 9],
    above: badge ? 1.5 : 4,
    below: 0,
    nameX,
    badge: { x: nameX + nameWidth + BADGE.gap, width: badgeWidth },
    centres: range(count).map((seat) => [
      dotsX + ((seat % columns) + 0.5) * pitch,
      head.height + GAP + (Math.floor(seat / columns) + 0.5) * pitch,
    ]),
  };
}

/** A state with its members: within its borders, or else mostly so, or else out at sea. */
export function delegation(
  name: string,
  { code, change, members }: StateFigures,
  width: number,
  pitch: number,
): Option[] {
  const count = members ? members.yeas + members.nays + members.notVoting : 0;
  // About three times as wide as it is high, or nearly square.
  const [wide, square] = [3, 1.2].map((aspect) => {
    const rows = count <= 2 * aspect ? 1 : Math.round(Math.sqrt(count / aspect));
    return Math.ceil(count / rows);
  }) as Point;
  const worded = (words: string, columns: number): Option => ({
    lines: [line(words, change ? "strong" : "name")],
    dots: { count, columns, pitch, badge: change },
  });
  const short = abbreviate(name);
  const shapes = (words: string): Option[] => [...new Set([wide, square])].map((columns) => worded(words, columns));
  const loosely = (words: string, loose: number): Option[] => shapes(words).map((option) => ({ ...option, loose }));
  return [
    worded(name, wide),
    ...shapes(short),
    ...loosely(short, 0.68),
    { ...worded(short, wide), reach: width / 8 },
    ...loosely(short, 0.5),
    ...loosely(code, 0.5),
    { ...worded(short, wide), reach: width / 4 },
    { ...worded(code, wide), reach: width / 2 },
  ];
}
