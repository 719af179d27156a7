import type { Steps } from "../../steps";
import { planScenario, readMethod } from "../census/plan";
import { sizeSteps } from "../census/size-steps";
import { findAct, namesIn } from "../lookup";
import { tally } from "../recount/blocs";
import { exactSeats, resize, usualMethod } from "../recount/seating";
import { checkSubject, type Settings } from "../settings/entries";
import { attempt } from "../settings/error";
import { conditions } from "../settings/wording";
import type { Census, Election } from "../types";
import { checkWholeElectors, collegeOf, decide, electorRules, readSenate } from "./college";

export const TIE = "(tie)";
export const NO_MAJORITY = "(no majority)";
export const NO_ANSWER = "(no answer)";

/** Consecutive House sizes with one outcome: a candidate's id, TIE, NO_MAJORITY or NO_ANSWER. */
export interface OutcomeRun {
  from: number;
  to: number;
  outcome: string;
}

/** An election's outcome at every House size from one seat a state to `most`. Any size or ratio in the settings is ignored. */
export function* outcomeSteps(
  election: Election,
  census: Census,
  settings: Settings,
  most: number,
): Steps<OutcomeRun[]> {
  checkSubject("election", settings);
  const plan = planScenario(census, { ...settings, house: undefined, ratio: undefined });
  const method = readMethod(settings, "method") ?? usualMethod(plan.act);
  const college = collegeOf(election, settings);
  checkWholeElectors(college, method);
  const rules = electorRules(election, plan, readSenate(settings));
  const runs: OutcomeRun[] = [];
  yield* sizeSteps(plan.weights, [plan.places.length, most], method, (house, seats) => {
    const sizes = seats && resize(rules, { plan, seats: method.kind === "exact" ? exactSeats(plan, house) : seats });
    const result = sizes && attempt(() => decide(college, tally(college, sizes))).value;
    const outcome = result ? (result.winner ?? (result.tied ? TIE : NO_MAJORITY)) : NO_ANSWER;
    const last = runs.at(-1);
    if (last?.outcome === outcome) last.to = house;
    else runs.push({ from: house, to: house, outcome });
  });
  return runs;
}

export function stripTitle(election: Election, census: Census, settings: Settings): string {
  const method = readMethod(settings, "method") ?? usualMethod(findAct(census, settings.act));
  const others = conditions({ ...settings, house: undefined, ratio: undefined }, namesIn(census, election));
  return `Who wins ${election.year} at each House size, under ${method.phrase}${others}`;
}
