import { EXACT, METHODS } from "../../apportion";
import type { Steps } from "../../steps";
import type { NationalCount } from "../election/recount";
import type { Settings } from "../settings/entries";
import { attempt } from "../settings/error";
import type { Census, Election } from "../types";
import { whatIf } from "./what-if";

/** The ways in which every election is counted: by each method, in exact shares, and without the Senate's electors. */
export const COUNTINGS: { name: string; settings: Settings }[] = [
  ...[...METHODS, EXACT].map(({ id, name }) => ({ name, settings: { method: id } })),
  { name: "No Senate electors", settings: { senate: 0 } },
];

/** The lead of the candidate who became president, and if the outcome turns, who wins: null for nobody. */
export type Lead = number | [lead: number, winner: string | null];

export function presidentsLead({ winner, candidates }: Election, { votes }: NationalCount): number {
  const rivals = candidates.filter(({ id }) => id !== winner).map(({ id }) => votes[id] ?? 0);
  return Number(((votes[winner] ?? 0) - Math.max(...rivals)).toFixed(2));
}

/** For each of COUNTINGS, each election's lead. Null where there is no answer. */
export function* leadsByMethod(
  censuses: Census[],
  elections: Election[],
  settings: Settings = {},
): Steps<(Lead | null)[][]> {
  const columns: (Lead | null)[][] = [];
  const recounted = elections.filter(({ census }) => census !== null);
  for (const counting of COUNTINGS) {
    const column: (Lead | null)[] = [];
    for (const census of censuses) {
      const part = { censuses: [census], elections: recounted.filter((each) => each.census === census.year) };
      const outcomes = attempt(() => whatIf(part, { ...settings, ...counting.settings })).value?.elections;
      for (const [at, election] of part.elections.entries()) {
        const { count, turns } = outcomes?.[at] ?? {};
        column.push(
          count ? (turns ? [presidentsLead(election, count), count.winner] : presidentsLead(election, count)) : null,
        );
      }
      yield;
    }
    columns.push(column);
  }
  return columns;
}

const yearsTurned = (years: number[], columns: (Lead | null)[][]): number[] =>
  years.filter((_, at) => columns.some((column) => Array.isArray(column[at])));

/** The elections that some named method turns. */
export const turnedByMethod = (years: number[], leads: (Lead | null)[][]): number[] =>
  yearsTurned(years, leads.slice(0, METHODS.length));

/** The elections that change without the electors for senators. */
export const turnedBySenate = (years: number[], leads: (Lead | null)[][]): number[] =>
  yearsTurned(years, leads.slice(-1));
