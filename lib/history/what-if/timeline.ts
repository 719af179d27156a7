import { partyMembers } from "../congress/wording";
import { capitalise, ordinal } from "../format";
import { motionName } from "../roll-call/wording";
import { congressLine, electionLine, rollCallLine } from "./captions";
import type { CensusOutcome, WhatIf } from "./what-if";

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
  /** For a timeline, a word or two and a fuller phrase, and for a list a whole line. */
  label: string;
  phrase: string;
  line: string;
  /** For a narrow margin: a name that may be cut short, and its result, which may not. */
  brief: [name: string, result: string];
  /** The party of the new winner or leader, if there is one. */
  party: string;
  holds: boolean;
  turnsByCredited: boolean;
}

/** A result reduced to what a timeline draws, as plain data. */
export interface Timeline {
  /** What the heights measure. */
  measure: "seats" | "share";
  /** The first and last censuses that the rule touches. */
  span: [first: number, last: number];
  /** Some House is of another size, so a gain need not be another state's loss. */
  resized: boolean;
  /** Null where there is no answer. */
  censuses: [year: number, moved: number | null][];
  /** The years of all events, by the party that wins or leads. */
  lanes: Record<EventKind, Record<string, number[]>>;
  turns: Turn[];
}

const NO_PARTY = "None";
export const UNANSWERED_LANE = "No answer";

type Drawn = Omit<Turn, "id" | "line" | "holds" | "turnsByCredited" | "year" | "kind">;

function ofElection(outcome: WhatIf["elections"][number]): Drawn {
  const { event, count, turns } = outcome;
  // Where the House decided and still does, its choice stands.
  const winner = event.candidates.find(({ id }) => id === (turns ? count?.winner : event.winner));
  return {
    subject: String(event.year),
    census: event.census,
    label: `${event.year} ${winner?.shortName ?? "to the House"}`,
    phrase: turns ? `${event.year} ${electionLine(outcome).replace(/, in place of .*/, "")}` : "",
    brief: winner ? [winner.shortName, " wins"] : ["", "to the House"],
    party: winner?.party ?? NO_PARTY,
  };
}

function controlInBrief({ event, count, history }: WhatIf["congresses"][number]): Turn["brief"] {
  if (!count?.leader) return ["", "Parties tied"];
  const name = partyMembers(event, count.leader).replace(/ members$/, "");
  if (count.majority) return [name, ": majority"];
  return [name, count.leader === history.leader ? ": no majority" : " lead"];
}

function ofCongress(outcome: WhatIf["congresses"][number]): Drawn {
  const { event, count, turns } = outcome;
  return {
    subject: String(event.number),
    census: event.census,
    label: String(event.firstYear),
    phrase: turns ? `${event.firstYear} ${congressLine(outcome).replace(/, (ahead|without) .*/, "")}` : "",
    brief: controlInBrief(outcome),
    party: event.parties.find(({ id }) => id === count?.leader)?.name ?? NO_PARTY,
  };
}

function ofRollCall({ event, year, count, turns, holds }: WhatIf["rollCalls"][number], { congresses }: WhatIf): Drawn {
  const name = capitalise(motionName(event).replace(/^(the|a) /, ""));
  const [label, result] = [turns ? `${year} ${name}` : "", count?.passes ? " passes" : " fails"];
  return {
    subject: event.id,
    census: congresses.find((each) => each.event.number === event.congress)?.event.census ?? null,
    label,
    phrase: holds ? label + result : `${label} could ${count?.passes ? "pass" : "fail"}`,
    brief: [name.replace(/^Bid to add the /, ""), result],
    party: NO_PARTY,
  };
}

/** A timeline of fewer censuses than this would have nothing to set its results against. */
const FEWEST_CENSUSES = 4;

/** A rule touches a census if it applies to its seats, or to an election held on them. With no rule, that is all of them. */
function spanOf({ censuses, elections }: WhatIf): Timeline["span"] {
  const applies = ({ settings }: Pick<CensusOutcome, "settings">): boolean => Object.keys(settings).length > 0;
  const touched = censuses.map(
    (census) => applies(census) || elections.some((each) => each.event.census === census.year && applies(each)),
  );
  const [first, last] = touched.includes(true)
    ? [touched.indexOf(true), touched.lastIndexOf(true)]
    : [0, censuses.length - 1];
  const yearAt = (index: number): number => censuses[Math.max(0, index)]?.year ?? 0;
  return [yearAt(Math.min(first, last + 1 - FEWEST_CENSUSES)), yearAt(last)];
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
    rollCalls: lane("rollCalls", (outcome) => ofRollCall(outcome, result), rollCallLine),
  };
  return {
    measure,
    resized: result.resized,
    span: spanOf(result),
    censuses: result.censuses.map(({ year, error, seatsMoved, shareMoved }) => [
      year,
      error ? null : measure === "share" ? shareMoved : seatsMoved,
    ]),
    lanes,
    turns: turns.sort((a, b) => a.year - b.year),
  };
}

/** The fullest wording of a result that fits. Its name loses letters before its year or its result loses any. */
export function turnWords(
  { year, phrase, holds, brief: [name, result] }: Turn,
  fits: (words: string) => boolean,
): string {
  const cuts = Array.from(name, (_, dropped) => `${name.slice(0, -1 - dropped).replace(/\W+$/, "")}…`);
  const briefs = [name, ...cuts].map((kept) => `${year} ${kept}${result}${holds ? "" : "?"}`);
  // Down a margin every doubt is told alike, by a question mark, as there is seldom room for "could".
  return (holds ? [phrase, ...briefs] : briefs).find(fits) ?? String(year);
}

/** For a cell: whether a changed result is firm, and whether the rule is its cause. */
export function firmnessLabel({ holds, turnsByCredited }: Turn): string {
  return `${holds ? "Yes" : "No"}${turnsByCredited ? "; the act’s own method alone changes it" : ""}`;
}
