import { type MethodChoice, type SizeVisitor, sweep } from "../../apportion";
import type { Steps } from "../../steps";
import { ONE_SEAT_EACH } from "./plan";

const SIZES_A_STEP = 1000;

/** A sweep of House sizes that pauses now and then. */
export function* sizeSteps(
  populations: number[],
  [from, to]: [number, number],
  method: MethodChoice,
  visit: SizeVisitor,
): Steps<void> {
  for (let start = from; start <= to; start += SIZES_A_STEP) {
    sweep(populations, [start, Math.min(to, start + SIZES_A_STEP - 1)], method, ONE_SEAT_EACH, visit);
    yield;
  }
}
