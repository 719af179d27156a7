import { partyMembers } from "../congress/wording";
import { capitalise } from "../format";
import { motionName } from "../roll-call/wording";
import type { WhatIf } from "./what-if";

// One line each of a list of what changes: "Adams wins outright, without the House".

/** A changed result's verb, which carries the doubt: "wins" if it is firm, and "could win" if not. */
const verbFor = (holds: boolean | null, firm: string, plain = firm): string => (holds ? firm : `could ${plain}`);

export function electionLine({ event, count, history, holds }: WhatIf["elections"][number]): string {
  if (!count) return "No answer";
  const nameOf = (id: string): string => event.candidates.find((each) => each.id === id)?.shortName ?? id;
  if (count.winner === history.winner)
    return count.winner ? `${nameOf(count.winner)} still wins` : "The House still decides";
  if (!count.winner)
    return `${count.tied ? "A tie" : "Nobody has a majority"}: the House ${verbFor(holds, "decides", "decide")}, in place of a win for ${nameOf(event.winner)}`;
  return `${nameOf(count.winner)} ${verbFor(holds, "wins", "win")} ${history.winner ? `instead of ${nameOf(history.winner)}` : "outright, without the House"}`;
}

export function congressLine({ event, count, history, turns, holds }: WhatIf["congresses"][number]): string {
  if (!count) return "No answer";
  const [now, then] = [partyMembers(event, count.leader), partyMembers(event, history.leader)];
  if (!count.leader) return `The largest parties ${turns ? verbFor(holds, "are", "be") : "are still"} tied`;
  if (!turns) return `${now} still ${count.majority ? "have a majority" : "lead, without a majority"}`;
  if (count.leader === history.leader)
    return `${now} ${verbFor(holds, count.majority ? "gain a majority" : "lose their majority, but still lead")}`;
  return `${now} ${verbFor(holds, count.majority ? "have a majority" : "lead")}${history.leader ? `, ahead of ${then}` : ""}${count.majority ? "" : ", without a majority"}`;
}

export function rollCallLine({ event, count, turns, holds }: WhatIf["rollCalls"][number]): string {
  if (!count) return "No answer";
  const [firm, plain] = count.passes
    ? ["passes", "pass"]
    : event.needed === "majority"
      ? ["fails", "fail"]
      : ["falls short of two-thirds", "fall short of two-thirds"];
  return `${capitalise(motionName(event))} ${turns ? verbFor(holds, firm, plain) : `still ${firm}`}`;
}
