import type { Place } from "../types";
import { counted, formatNumber, listOf, namesOf } from "../words";
import type { Scenario } from "./scenario";
import type { Working } from "./working";

export const divisorOf = ({ divisor, divisorDecimals }: Working): string => formatNumber(divisor, divisorDecimals);

/** The heading of the column that decides the rounding, if the method has one. */
export const testLabel = ({ kind }: Working): string | undefined =>
  ({ signpost: "Signpost", remainder: "Remainder", priority: "Priority", sequence: undefined, none: undefined })[kind];

const PLAIN_ROUNDING: Partial<Record<string, string>> = {
  jefferson: "Drop the quotient’s fraction.",
  adams: "Round the quotient up.",
  webster: "Round the quotient to the nearest whole number.",
};

/** The steps by which a reader can redo a scenario with a calculator. */
export function stepsOf({ house, method, plan }: Scenario, working: Working): string[] {
  const seats = formatNumber(house);
  const total = formatNumber(
    plan.places.reduce((sum, { population }) => sum + population, 0),
    plan.scale === 1 ? 0 : 1,
  );
  const quota = `Find each state’s quota: its population times ${seats}, divided by the total of ${total}.`;
  const whole = "Give each state the whole part of its quota, and at least one seat.";
  const ranking =
    method.id === "lowndes"
      ? "its population divided by the seats that it has so far"
      : "its population divided by the method’s signpost above the seats that it has so far";
  return {
    signpost: [
      `Divide each state’s population by ${divisorOf(working)}, the divisor. The answer is the state’s quotient.`,
      PLAIN_ROUNDING[method.id] ??
        "Round the quotient up if it has passed the signpost between the two whole numbers around it, and down if not.",
      `Give every state at least one seat. The seats add up to ${seats}.`,
    ],
    remainder: [
      quota,
      whole,
      `Give the spare seats, one each, to the other states with the largest remainders, until there are ${seats}. A state that was raised to one seat gets no more.`,
    ],
    priority: [
      quota,
      whole,
      `Rank each state that is still below its quota by ${ranking}. Give the spare seats, one each, from the top until there are ${seats}.`,
    ],
    sequence: [
      "Give each state one seat.",
      `For each further seat, numbered t, consider only the states whose seats are fewer than t times their population divided by the total of ${total}.`,
      `Give it to the one with the largest population divided by one more than its seats. Stop at ${seats}.`,
    ],
    none: [quota, "That is its number of seats. Nothing is rounded."],
  }[working.kind];
}

/** How the divisor was come by, and which others would do. Empty for a method that has none. */
export function divisorNote({ plan, ties, allocation, states }: Scenario, working: Working): string {
  const { interval, divisorDecimals } = working;
  if (!interval) return "";
  if (ties.length > 0)
    return `No divisor avoids the tie: at ${divisorOf(working)} the tied states sit exactly on their signposts.`;
  const decimals = Math.max(2, divisorDecimals + 1);
  // Rounded inwards, so that every number in the printed range does give these seats.
  const [low, high] = [Math.ceil(interval.low * 10 ** decimals), Math.floor(interval.high * 10 ** decimals)].map(
    (bound) => formatNumber(bound / 10 ** decimals, decimals),
  );
  const onSignpost = states.filter((_, unit) => allocation.onSignpost?.includes(unit));
  return [
    plan.ratio === null
      ? "The divisor is found by trial, until the seats add up."
      : "The divisor is the ratio that you fixed.",
    `Any divisor ${Number.isFinite(interval.high) ? `between ${low} and ${high}` : `above ${low}`} gives the same seats.`,
    onSignpost.length > 0 &&
      `The quotient is exactly on the signpost for ${namesOf(onSignpost)}: a whole number stands, and any other is rounded up.`,
  ]
    .filter(Boolean)
    .join(" ");
}

const MOST_NAMED = 10;

export function namedOrCounted(states: Place[]): string {
  if (states.length === 0) return "None";
  return states.length > MOST_NAMED ? counted(states.length, "state") : listOf(states.map(({ name }) => name));
}
