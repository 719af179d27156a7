import { sum } from "d3-array";
import type { DivisorInterval } from "../apportion";
import { attempt, counted, formatNumber, runScenario, type Scenario, workingOf } from "../history";
import { readTyped } from "./answers";

export interface Trial {
  text: string;
  /** Set if it gives the House exactly. */
  divisor: number | null;
  outcome: string;
  /** The seats that it gives, if it gives any. */
  run?: Scenario;
}

/** Why a scenario has no divisor to search for, or null if it has one. */
export function whyNoSearch({ method, plan, ties }: Scenario): string | null {
  if (method.kind !== "divisor") return `There is no divisor to search for under ${method.phrase}.`;
  if (plan.ratio !== null) return "The divisor is fixed by these settings, so there is none to search for.";
  return ties.length > 0 ? "States tie for the last seat here, so no divisor gives exactly this House." : null;
}

/** A divisor as it is typed, to the four decimals that a ratio may have. NaN if it is no number. */
export const readDivisor = (text: string): number => Number(readTyped(text).toFixed(4));

/** A scenario at a fixed divisor, whatever House that gives. Undefined if it gives none. */
export const runAtDivisor = ({ plan, settings, method }: Scenario, divisor: number): Scenario | undefined =>
  attempt(() =>
    runScenario(plan.census, { ...settings, method: method.id, house: undefined, compare: undefined, ratio: divisor }),
  ).value;

/** What a student's guess at the divisor gives. */
export function tryDivisor(scenario: Scenario, text: string): Trial {
  const { plan, house } = scenario;
  const divisor = readDivisor(text);
  if (!(divisor > 0)) return { text, divisor: null, outcome: "is not a number of people. Try one such as 50,000." };
  const run = runAtDivisor(scenario, divisor);
  if (!run) {
    const larger = divisor < sum(plan.places, ({ population }) => population);
    return { text, divisor: null, outcome: `is far too ${larger ? "small" : "large"}.` };
  }
  const over = run.house - house;
  const gives = `gives ${formatNumber(run.house)} seats`;
  if (over === 0) return { text, divisor, run, outcome: `${gives}. It works.` };
  const advice = over > 0 ? "too many. Try a larger divisor." : "too few. Try a smaller divisor.";
  return { text, divisor: null, run, outcome: `${gives}, ${formatNumber(Math.abs(over))} ${advice}` };
}

/** The divisors that work, by ends that themselves work, in as few decimals as will tell them apart. */
export function rangeInWords({ low, high }: DivisorInterval): string {
  if (!Number.isFinite(high)) return `from ${formatNumber(Math.floor(low) + 1)} up`;
  for (let decimals = 0; ; decimals++) {
    const scale = 10 ** decimals;
    const [from, to] = [Math.floor(low * scale) + 1, Math.ceil(high * scale) - 1];
    if (from < to || decimals === 9)
      return `from ${formatNumber(from / scale, decimals)} to ${formatNumber(to / scale, decimals)}`;
  }
}

/** The key to the search. */
export function searchAnswer(scenario: Scenario): string {
  const { plan, house } = scenario;
  const { interval } = workingOf(scenario);
  const first = tryDivisor(scenario, formatNumber(sum(plan.places, ({ population }) => population) / house));
  const start = `The first try, ${first.text}, ${first.outcome.replace(/ Try.*/, "")}`;
  const range = interval
    ? ` Any divisor ${rangeInWords(interval)} gives ${counted(house, "seat")}, and all give each state the same.`
    : "";
  return start + range;
}
