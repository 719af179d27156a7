import { range } from "d3-array";
import { formatNumber, MOST_SEATS, type Scenario } from "../../history";
import type { Dial } from "./step";
import { ticksBetween } from "./ticks";

const [SIZES_BELOW, SIZES_ABOVE] = [10, 20];

/** The House sizes that a slider covers. */
export const sizesAround = ({ house, states }: Scenario): number[] =>
  range(Math.max(states.length, house - SIZES_BELOW), Math.min(MOST_SEATS, house + SIZES_ABOVE) + 1);

export const sizeSlider = (house: number, min: number, max: number): Omit<Dial, "chart"> => ({
  label: "Size of the House",
  shown: `${formatNumber(house)} seats`,
  min,
  max,
  value: house,
  ticks: ticksBetween(min, max),
});
