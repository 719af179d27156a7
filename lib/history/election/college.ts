import { sum } from "d3-array";
import { type Allocation, apportion, at, type Method, unlessNoAnswer } from "../../apportion";
import type { Plan } from "../census/plan";
import { counted, listOf } from "../format";
import { pledgedVotes } from "../lookup";
import {
  type Body,
  bodyOf,
  type Delegation,
  delegationOf,
  type Range,
  soleLeader,
  type Tally,
  total,
} from "../recount/blocs";
import { type SizeRule, unitsOf } from "../recount/seating";
import { DIVIDE_THRESHOLD, type ParsedSettings } from "../settings/entries";
import { checkStates, ScenarioError } from "../settings/error";
import { BLANK, type Election, UNAPPOINTED } from "../types";

/** In a state's popular vote, all who are not named. */
export const OTHER_VOTES = "other";

type VotingState = Election["states"][number];

/** An election made ready to be counted again and again on other seats. */
export interface College extends Body {
  election: Election;
  /** Candidates, those with most pledged ballots first, then BLANK and UNAPPOINTED. */
  columns: string[];
  divide: Method | null;
  /** Candidates' ids by the codes of the states given to them. */
  awards: Record<string, string>;
}

function checkAwards({ year, states, candidates }: Election, awards: Record<string, string>): void {
  checkStates("award", awards, states, `the election of ${year}`);
  const codes = states.map(({ code }) => code);
  const ids = candidates.map(({ id }) => id);
  for (const [code, id] of Object.entries(awards)) {
    if (!ids.includes(id))
      throw new ScenarioError("award", `There is no candidate “${id}” in ${year}. Choose ${listOf(ids, "or")}.`);
    const { name, ballots } = at(states, codes.indexOf(code));
    if (ballots[UNAPPOINTED]) throw new ScenarioError("award", `${name} had no electors to give in ${year}.`);
  }
}

/** A sweep meets each size of a delegation many times. */
function remembering(round: (size: number) => number[]): (size: number) => number[] {
  const known: number[][] = [];
  return (size) => (known[size] ??= round(size));
}

export const electorsOf = ({ ballots }: VotingState, { ballotsPerElector }: Election): number =>
  sum(Object.values(ballots)) / ballotsPerElector;

/** In historical proportions, by largest remainders. The columns' order settles equal ones. */
function asPledged(state: VotingState, election: Election, columns: string[]): Delegation {
  const blocs = columns.flatMap((id, column): [number, number][] =>
    state.ballots[id] ? [[column, state.ballots[id]]] : [],
  );
  const counts = blocs.map(([, count]) => count);
  const round = remembering((size) => apportion(counts, size * election.ballotsPerElector, "hamilton").seats);
  return delegationOf(electorsOf(state, election), blocs, round);
}

/** Those who reach the threshold, most votes first. */
export function contenders(popular: Record<string, number>): [id: string, votes: number][] {
  const whole = sum(Object.values(popular));
  return Object.entries(popular)
    .filter(([id, votes]) => id !== OTHER_VOTES && 100 * votes >= DIVIDE_THRESHOLD * whole)
    .sort(([, a], [, b]) => b - a);
}

export function divideElectors(name: string, votes: number[], electors: number, method: Method): Allocation {
  const division = unlessNoAnswer(() => apportion(votes, electors, method));
  if (division) return division;
  const cause = `${name} has ${counted(electors, "elector")} for ${counted(votes.length, "candidate")} above the threshold`;
  throw new ScenarioError(
    "divide",
    `No answer: ${cause}, and ${method.phrase} gives each at least one. Try another method.`,
  );
}

function byPopularVote(name: string, popular: Record<string, number>, method: Method, columns: string[]): Delegation {
  const exact = method.kind === "exact";
  const blocs = exact ? Object.entries(popular) : contenders(popular);
  const counts = blocs.map(([, votes]) => votes);
  return {
    columns: blocs.map(([id]) => columns.indexOf(id === OTHER_VOTES ? BLANK : id)),
    counts,
    outOf: exact ? sum(counts) : 1,
    assumed: false,
    round: exact ? null : remembering((size) => divideElectors(name, counts, size, method).seats),
  };
}

/** The popular vote by which a state's electors are divided, if they are. */
export function dividingVote(
  { divide, awards }: Pick<College, "divide" | "awards">,
  state: VotingState,
): Record<string, number> | undefined {
  return divide && !awards[state.code] && !state.ballots[UNAPPOINTED] ? state.popular : undefined;
}

export function collegeOf(election: Election, { divide: method, award: awards = {} }: ParsedSettings): College {
  checkAwards(election, awards);
  const divide = method ?? null;
  const awarded = Object.values(awards);
  const running = election.candidates
    .map(({ id }) => ({ id, pledged: pledgedVotes(election, id) }))
    .filter(({ id, pledged }) => pledged > 0 || divide || awarded.includes(id))
    .sort((a, b) => b.pledged - a.pledged);
  const columns = [...running.map(({ id }) => id), BLANK, UNAPPOINTED];
  const delegations = election.states.map((state) => {
    const [award, popular] = [awards[state.code], dividingVote({ divide, awards }, state)];
    if (award) return delegationOf(1, [[columns.indexOf(award), 1]]);
    return divide && popular
      ? byPopularVote(state.name, popular, divide, columns)
      : asPledged(state, election, columns);
  });
  return { ...bodyOf(columns.length, delegations), election, columns, divide, awards };
}

/** How each voting state's electors follow from the seats of the states in the census. */
export function electorRules(
  { states }: Election,
  { census, act }: Pick<Plan, "census" | "act">,
  senate: number,
): SizeRule[] {
  const units = unitsOf(census);
  const admitted = census.admissions.filter((admission) => states.some(({ code }) => code === admission.code));
  return states.map(({ code }): SizeRule => {
    if (code === "DC") return { unit: "smallest", plus: senate, part: null };
    const admission = admitted.find((each) => each.code === code || each.takenFrom === code);
    const unit = units.get(admission?.takenFrom ?? code) ?? null;
    if (!admission?.takenFrom)
      return { unit, plus: senate + (unit === null ? (admission?.seats ?? 0) : 0), part: null };
    const whole = act.seats[admission.takenFrom] ?? 0;
    const isParent = admission.takenFrom === code;
    const own = isParent ? whole - admission.seats : admission.seats;
    return { unit, plus: senate, part: { own, whole, winsTie: 2 * own === whole ? isParent : 2 * own > whole } };
  });
}

/** A ballot count is a majority if it is more than half the electors appointed. */
export function majorityTest({ election }: College, { totals }: Tally): (ballots: bigint) => boolean {
  const cast = total(totals.slice(0, -1));
  return (ballots) => ballots * BigInt(2 * election.ballotsPerElector) > cast;
}

/** The winner leads alone, with ballots from more than half the electors appointed. */
export function decide(college: College, counts: Tally): { winner: string | null; tied: boolean } {
  const leader = soleLeader(counts.totals.slice(0, -2));
  const wins = leader !== null && majorityTest(college, counts)(at(counts.totals, leader));
  return { winner: wins ? at(college.columns, leader) : null, tied: leader === null };
}

/** Whether the outcome is the same however the changes in divided states fall. */
export function outcomeHolds(college: College, counts: Tally, range: Range): boolean {
  const isMajority = majorityTest(college, counts);
  const ranges = college.columns.slice(0, -2).map((_, column) => range(column));
  const wins = (column: number, own: "low" | "high", rivals: "low" | "high"): boolean => {
    const ballots = at(ranges, column)[own];
    return isMajority(ballots) && ranges.every((rival, other) => other === column || ballots > rival[rivals]);
  };
  const { winner } = decide(college, counts);
  if (winner) return wins(college.columns.indexOf(winner), "low", "high");
  return !ranges.some((_, column) => wins(column, "high", "low"));
}
