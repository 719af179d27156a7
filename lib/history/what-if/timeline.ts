import { ordinal } from "../format";
import { congressLine, electionLine, rollCallLine } from "./captions";
import type { WhatIf } from "./what-if";

export type EventKind = "elections" | "congresses" | "rollCalls";

/** An event whose outcome a rule changes. */
export interface Turn {
  id: string;
  kind: EventKind;
  /** An election's year, a Congress's number or a roll call's id. */
  subject: string;
  year: number;
  /** The census whose seats it rests on. */
  census: number | null;
  /** A word or two, for a timeline, and a whole line, for a list. */
  label: string;
  line: string;
  /** The party of the new winner or leader, if there is one. */
  party: string;
  holds: boolean;
  turnsByCredited: boolean;
}

/** A result reduced to what a timeline draws, as plain data. */
export interface Timeline {
  /** What the heights measure. */
  measure: "seats" | "share";
  /** Null where there is no answer. */
  censuses: [year: number, moved: number | null][];
  /** The years of all events, by the party that wins or leads. */
  lanes: Record<EventKind, Record<string, number[]>>;
  turns: Turn[];
}

const NO_PARTY = "None";
export const UNANSWERED_LANE = "No answer";

type Drawn = Omit<Turn, "id" | "line" | "holds" | "turnsByCredited" | "year" | "kind">;

function ofElection({ event, count, turns }: WhatIf["elections"][number]): Drawn {
  // Where the House decided and still does, its choice stands.
  const winner = event.candidates.find(({ id }) => id === (turns ? count?.winner : event.winner));
  return {
    subject: String(event.year),
    census: event.census,
    label: `${event.year} ${winner?.shortName ?? "to the House"}`,
    party: winner?.party ?? NO_PARTY,
  };
}

function ofCongress({ event, count }: WhatIf["congresses"][number]): Drawn {
  return {
    subject: String(event.number),
    census: event.census,
    label: String(event.firstYear),
    party: event.parties.find(({ id }) => id === count?.leader)?.name ?? NO_PARTY,
  };
}

export function timelineOf(result: WhatIf, measure: Timeline["measure"] = "seats"): Timeline {
  const turns: Turn[] = [];
  function lane<Kind extends EventKind>(
    kind: Kind,
    draw: (outcome: WhatIf[Kind][number]) => Drawn,
    lineOf: (outcome: WhatIf[Kind][number]) => string,
  ): Record<string, number[]> {
    const years: Record<string, number[]> = {};
    for (const outcome of result[kind]) {
      const { year, error, holds, turnsByCredited } = outcome;
      const drawn = draw(outcome);
      const party = error ? UNANSWERED_LANE : drawn.party;
      years[party] ??= [];
      years[party].push(year);
      if (outcome.turns)
        turns.push({
          id: `${kind} ${drawn.subject}`,
          kind,
          year,
          ...drawn,
          line: lineOf(outcome),
          holds: Boolean(holds),
          turnsByCredited,
        });
    }
    return years;
  }
  const lanes = {
    elections: lane("elections", ofElection, electionLine),
    congresses: lane("congresses", ofCongress, (outcome) => {
      return `${congressLine(outcome)}, in the ${ordinal(outcome.event.number)} Congress`;
    }),
    rollCalls: lane(
      "rollCalls",
      ({ event }) => ({
        subject: event.id,
        census: result.congresses.find((each) => each.event.number === event.congress)?.event.census ?? null,
        label: event.title,
        party: NO_PARTY,
      }),
      rollCallLine,
    ),
  };
  return {
    measure,
    censuses: result.censuses.map(({ year, error, seatsMoved, shareMoved }) => [
      year,
      error ? null : measure === "share" ? shareMoved : seatsMoved,
    ]),
    lanes,
    turns: turns.sort((a, b) => a.year - b.year),
  };
}

/** For a cell: whether a turn holds across the range, and whether the rule is its cause. */
export function firmnessLabel({ holds, turnsByCredited }: Turn): string {
  return `${holds ? "Yes" : "No"}${turnsByCredited ? "; the act’s usual method alone turns it" : ""}`;
}
