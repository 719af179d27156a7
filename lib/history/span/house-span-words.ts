import { countNote } from "../census/notes";
import { planScenario } from "../census/plan";
import type { PartyCount } from "../recount/congress";
import { leadOf } from "../recount/house-sides";
import { ROLL_CALL_CAVEAT, rollCallPhrase } from "../recount/house-words";
import type { VoteCount } from "../recount/roll-call";
import type { Census, RollCall } from "../types";
import { capitalise, listOf, spell } from "../words";
import type { WhatIf } from "./what-if";

const CLOSE_LEAD = 10;
const MOST_NAMED = 8;

export const isCloseHouse = (count: PartyCount): boolean => leadOf(count) <= CLOSE_LEAD;
export const CLOSE_HOUSE_LABEL = `A lead of ${CLOSE_LEAD} seats or fewer`;

/** How close the Houses of history were. */
export function closeHousesFinding(counts: PartyCount[]): string {
  const close = counts.filter(isCloseHouse).length;
  return `In ${close} of the ${counts.length} Congresses, the largest party led the House by ${CLOSE_LEAD} seats or fewer.`;
}

/** A member who changes sides moves the yeas by one, and leaves the line where it is. */
export function turnsOnOneMember({ needed }: RollCall, { yeas, line, passes }: VoteCount): boolean {
  const switched = yeas + (passes ? -1 : 1);
  return (needed === "majority" ? switched > line : switched >= line) !== passes;
}

/** How close the votes of history were. */
export function closeVotesFinding({ rollCalls }: WhatIf): string {
  const close = rollCalls.filter(({ event, history }) => turnsOnOneMember(event, history)).length;
  return `${capitalise(spell(close))} of these ${rollCalls.length} votes of the House would have gone the other way had one member changed sides.`;
}

/** Names the Houses that turn. Empty if none does, or too many to name. */
export function turnedHousesNote({ congresses }: WhatIf): string {
  const years = congresses.filter(({ turns }) => turns).map(({ year }) => year);
  if (years.length === 0 || years.length > MOST_NAMED) return "";
  return `The lead or the majority changes in ${listOf(years)}.`;
}

/** Names the votes that turn. Empty if none does, or too many to name. */
export function turnedVotesNote({ rollCalls }: WhatIf): string {
  const names = rollCalls.filter(({ turns }) => turns).map(({ event }) => rollCallPhrase(event));
  if (names.length === 0 || names.length > MOST_NAMED) return "";
  return `The result changes on ${listOf(names)}.`;
}

/** What a count of citizens, or a corrected one, is. The latest census has every kind. Empty for the law's own. */
export function ruleCountNote(censuses: Census[], { settings: { count } }: WhatIf): string {
  const census = censuses.at(-1);
  return census && count !== undefined ? countNote(planScenario(census, { count })) : "";
}

export const CHOSEN_VOTES_CAVEAT = `${ROLL_CALL_CAVEAT} The votes were chosen for being close or famous, so the share that turns means nothing.`;
