import type { Settings } from "../settings";
import type { Election } from "../types";
import { asPledgedPhrase } from "./verdict";

// The source lines under the figures of recounts.

/** It says what the recount assumes, too. */
export function electionSource(election: Pick<Election, "year">, { award, divide }: Settings): string {
  if (divide !== undefined) return "Source: popular votes by state; electoral votes; census counts.";
  const states = award === undefined ? "Every state" : "Every state not given away";
  return `Source: electoral votes ${asPledgedPhrase(election)}; census counts. ${states} chooses as it did.`;
}

export const CONGRESS_SOURCE = "Source: lists of members of the House, by party; census counts.";
export const ROLL_CALL_SOURCE = "Source: House roll calls, from Voteview, printed lists and the Clerk; census counts.";
