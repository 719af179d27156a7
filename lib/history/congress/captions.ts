import { ordinal } from "../format";
import { formatSeats, resizedReadout, seatsPhrase } from "../recount/house-wording";
import type { Congress } from "../types";
import type { CongressRecount, PartyCount } from "./recount";
import { partyMembers } from "./wording";

export const CONGRESS_SOURCE = "Source: lists of members of the House, by party; census counts.";

/** For a figure's title: "The 36th Congress (1859) under Hamilton’s method, with enslaved people not counted". */
export function congressTitle(result: CongressRecount): string {
  return `The House in the ${ordinal(result.congress.number)} Congress (${result.congress.firstYear}) ${seatsPhrase(result)}`;
}

/** "Republicans have a majority", "Whigs lead, with no majority". */
export function controlLabel(congress: Congress, { leader, majority }: PartyCount): string {
  if (!leader) return "The largest parties are tied";
  return `${partyMembers(congress, leader)} ${majority ? "have a majority" : "lead, with no majority"}`;
}

/** "Republican 26, Democratic 4", largest first. */
export function delegationLabel({ parties }: Congress, seats: Record<string, number>): string {
  return parties
    .map(({ id, name }) => ({ name, held: seats[id] ?? 0 }))
    .filter(({ held }) => held > 0)
    .sort((a, b) => b.held - a.held)
    .map(({ name, held }) => `${name} ${formatSeats(held)}`)
    .join(", ");
}

export const delegationReadout = (congress: Congress, state: CongressRecount["states"][number]): string =>
  resizedReadout(state, delegationLabel(congress, state.history), delegationLabel(congress, state.seats));
