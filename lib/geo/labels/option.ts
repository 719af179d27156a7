import type { Dots } from "./members";
import type { Line, TextStyle } from "./text";

/** One way to word a label. */
export interface Option {
  lines: Line[];
  /** If given, it stands clear of the land, at the end of a leader line of up to this many pixels. */
  reach?: number;
  /** If given, it stands in this part of the map, as near as it can to what it names. */
  part?: string;
  /** If given, it may lap over its neighbours, so long as this share of it lies on its own land. */
  loose?: number;
  /** A delegation's members, under the words. */
  dots?: Dots;
  /** How much poorer it is than its place in the list would say. */
  shortfall?: number;
}

/** In pixels. A map under the first width is on a phone, and one over the second has room for larger type. */
export const [NARROW, ROOMY] = [480, 860];

export const inside = (...lines: Line[]): Option => ({ lines });
export const outside = (reach: number, ...lines: Line[]): Option => ({ lines, reach });
export const line = (text: string, style: TextStyle): Line => [[text, style]];
