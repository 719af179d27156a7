import type { ReactNode } from "react";
import type { StateFigures } from "@/lib/geo/labels/state-options";
import type { Outlines } from "@/lib/geo/outlines";
import type { PeriodMap } from "@/lib/geo/period-map";
import { formatCount } from "@/lib/history";

export interface MapMark extends StateFigures {
  name: string;
  fill: string;

  /** What hover, focus or a tap tells. */
  readout: string;
  hatched?: boolean;
  /** Drawn paler, so that the states that change stand out. */
  pale?: boolean;
  /** Between 0 and 1, to show a degree. */
  opacity?: number;
  /** The reader has changed its figures, so it is outlined in dashes. */
  edited?: boolean;
  /** What a click or Enter does to it: "give it to Tilden". */
  pick?: { does: string; act(): void };
  /** For one mark a seat. */
  seats: number;
  baseline: number;
}

export interface LayerProps {
  map: PeriodMap;
  fine?: Outlines;
  marks: MapMark[];
  /** The room that there is, in pixels, if that is known. */
  width?: number;
  /** Fills for a divided state, and for a claim. */
  hatch: string;
  ruling: string;
}

export interface Layer {
  viewBox: [x: number, y: number, width: number, height: number];
  /** In pixels. */
  widest: number;
  shapes: ReactNode;
  /** What lies over the shapes, placed in percentages so that it keeps its size. */
  labels?: ReactNode;
  /** A path around a state, to show that it is highlighted. */
  outline(code: string): string | undefined;
}

export const boxPath = (x: number, y: number, width: number, height: number): string =>
  `M${x.toFixed(1)} ${y.toFixed(1)}h${width.toFixed(1)}v${height.toFixed(1)}h${(-width).toFixed(1)}z`;

/** A state's seats or electors for its label, and against what it had for its call-out: "34 seats, not 33". */
export function counts(
  now: number,
  before: number,
  noun = "seat",
  against = "not",
): Pick<MapMark, "count" | "callOut"> {
  // A fraction would be rounded otherwise than the change beside it.
  if (!Number.isInteger(now)) return {};
  const count = formatCount(now);
  return { count, callOut: `${count} ${noun}${now === 1 ? "" : "s"}, ${against} ${formatCount(before)}` };
}

/** A state or other land that the reader can point at. */
export type Readable = Pick<MapMark, "code" | "name" | "readout" | "pick">;
