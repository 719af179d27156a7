import type { Congress, RollCall } from "../types";
import { formatNumber } from "../words";
import type { ResizedDelegation } from "./chamber";
import type { CongressRecount, PartyCount } from "./congress";
import { partyMembers } from "./house-words";
import type { RecountedVote, VoteCount } from "./roll-call";

// The few words that fit in a picture or a cell, where house-words.ts has whole sentences.

export const DIVIDING_AS_IT_DID = "Each delegation divides as it did; only its size changes.";

/** A whole number as it is, and any other to some decimals. */
export const formatSeats = (seats: number, decimals = 1): string =>
  formatNumber(seats, Math.abs(seats - Math.round(seats)) < 1e-9 ? 0 : decimals);

/** "Republicans have a majority", "Whigs lead, with no majority". */
export function controlLabel(congress: Congress, { leader, majority }: PartyCount): string {
  if (!leader) return "The largest parties are level";
  return `${partyMembers(congress, leader)} ${majority ? "have a majority" : "lead, with no majority"}`;
}

export const majorityLabel = ({ filled, vacant }: PartyCount): string =>
  `Majority: over ${formatSeats(filled / 2)} of ${formatSeats(filled)}${vacant > 0 ? " filled" : ""} seats`;

export const neededLabel = ({ needed }: RollCall): string =>
  needed === "majority" ? "Yeas needed more than half" : "Yeas needed two-thirds";

/** It speaks of yeas and nays, since a yea was not always for the bill. */
export function resultLabel({ needed }: RollCall, { yeas, nays, passes }: VoteCount): string {
  if (passes) return "Yeas win";
  return needed === "two_thirds" ? "Yeas fall short" : yeas === nays ? "A tie: yeas lose" : "Nays win";
}

export const yearOf = ({ date }: Pick<RollCall, "date">): number => Number(date.slice(0, 4));

/** "Republican 26, Democratic 4", largest first. */
export function delegationLabel({ parties }: Congress, seats: Record<string, number>): string {
  return parties
    .map(({ id, name }) => ({ name, held: seats[id] ?? 0 }))
    .filter(({ held }) => held > 0)
    .sort((a, b) => b.held - a.held)
    .map(({ name, held }) => `${name} ${formatSeats(held)}`)
    .join(", ");
}

/** "22 yeas, 1 nay, 2 not voting". */
function votesLabel({ yeas, nays, notVoting }: RecountedVote["history"]): string {
  const side = (votes: number, noun: string): string => `${formatSeats(votes)} ${noun}${votes === 1 ? "" : "s"}`;
  const absent = notVoting > 0 ? `, ${formatSeats(notVoting)} not voting` : "";
  return `${side(yeas, "yea")}, ${side(nays, "nay")}${absent}`;
}

/** "23 seats", or "18 seats, against 23 in history". */
function sizeLabel({ size, held, change }: ResizedDelegation): string {
  return `${formatSeats(size)} seat${size === 1 ? "" : "s"}${change === 0 ? "" : `, against ${held} in history`}`;
}

/** For a cell: whether a result that turns does so across the range. Null where it does not turn. */
export const holdsLabel = (holds: boolean | null): string | null => (holds === null ? null : holds ? "Yes" : "No");

/** What pointing at a state tells: its size, how it divided, and the same recounted if its size changes. */
const readout = (state: ResizedDelegation, was: string, now: string): string =>
  `${sizeLabel(state)}. ${was}${state.change === 0 ? "" : `; recounted, ${now}`}.`;

export const delegationReadout = (congress: Congress, state: CongressRecount["states"][number]): string =>
  readout(state, delegationLabel(congress, state.history), delegationLabel(congress, state.seats));

export const votesReadout = (state: RecountedVote): string =>
  readout(state, votesLabel(state.history), votesLabel(state));
