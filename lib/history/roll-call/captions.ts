import { formatDate } from "../format";
import { formatSeats, resizedReadout, seatsPhrase } from "../recount/house-wording";
import type { RollCall } from "../types";
import type { RecountedVote, RollCallRecount, VoteCount } from "./recount";
import { rollCallPhrase } from "./wording";

export const ROLL_CALL_SOURCE = "Source: House roll calls, from Voteview, printed lists and the Clerk; census counts.";

export function rollCallTitle(result: RollCallRecount): string {
  return `The vote of ${formatDate(result.rollCall.date)} on ${rollCallPhrase(result.rollCall)} ${seatsPhrase(result)}`;
}

export const neededLabel = ({ needed }: RollCall): string =>
  needed === "majority" ? "Yeas needed more than half" : "Yeas needed two-thirds";

/** What became of the motion, which was not always to pass a bill. */
export function resultLabel({ needed }: RollCall, { yeas, nays, passes }: VoteCount): string {
  if (passes) return "Passes";
  return needed === "two_thirds" ? "Short of two-thirds" : yeas === nays ? "Fails on a tie" : "Fails";
}

/** "22 yeas, 1 nay, 2 not voting". */
function votesLabel({ yeas, nays, notVoting }: RecountedVote["history"]): string {
  const side = (votes: number, noun: string): string => `${formatSeats(votes)} ${noun}${votes === 1 ? "" : "s"}`;
  const absent = notVoting > 0 ? `, ${formatSeats(notVoting)} not voting` : "";
  return `${side(yeas, "yea")}, ${side(nays, "nay")}${absent}`;
}

export const votesReadout = (state: RecountedVote): string =>
  resizedReadout(state, votesLabel(state.history), votesLabel(state));
