import { ticks } from "d3-array";
import { formatNumber } from "../../history";
import type { Dial } from "./step";

/** Round numbers along a slider, few enough for a phone. */
export const ticksBetween = (min: number, max: number): Dial["ticks"] =>
  ticks(min, max, 4)
    .filter(Number.isInteger)
    .map((value) => [value, formatNumber(value)]);
