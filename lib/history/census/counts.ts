import type { Fraction } from "../../apportion";
import type { Census, StateCount } from "../types";

/** The ways of counting people, each as a phrase. */
export const COUNTS = {
  apportionment: "apportionment counts",
  resident: "resident counts",
  citizens: "only citizens counted",
  "adult-citizens": "only adult citizens counted",
  corrected: "counts corrected for significant coverage errors",
  "corrected-all": "every state’s count corrected for coverage",
} as const;

export type CountKind = keyof typeof COUNTS;

export const COUNT_KINDS = Object.keys(COUNTS) as CountKind[];

function corrected({ apportionment, coverage }: StateCount, all: boolean): number | undefined {
  if (!coverage) return undefined;
  return all || coverage.significant ? Math.round((100 * apportionment) / (100 + coverage.error)) : apportionment;
}

/** Each count of a state, or undefined where the record lacks it. */
export const COUNTERS: Record<CountKind, (state: StateCount) => number | undefined> = {
  apportionment: (state) => state.apportionment,
  resident: (state) => state.resident,
  citizens: (state) => state.citizens,
  "adult-citizens": (state) => state.adultCitizens,
  corrected: (state) => corrected(state, false),
  "corrected-all": (state) => corrected(state, true),
};

/** The values of `count` that a census has. */
export const countsOf = ({ states }: Pick<Census, "states">): CountKind[] =>
  COUNT_KINDS.filter((count) => states.every((state) => COUNTERS[count](state) !== undefined));

/** A count of residents holds enslaved people in full, and the law's count holds three-fifths of them. */
export const usualWeight = (count?: CountKind): Fraction =>
  count === "resident" ? { n: 1n, d: 1n } : { n: 3n, d: 5n };
