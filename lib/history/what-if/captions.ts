import { partyMembers } from "../congress/wording";
import { capitalise } from "../format";
import { motionName } from "../roll-call/wording";
import type { WhatIf } from "./what-if";

// One line each of a list of what changes: "Adams wins outright, without the House".

export function electionLine({ event, count, history }: WhatIf["elections"][number]): string {
  if (!count) return "No answer";
  const nameOf = (id: string): string => event.candidates.find((each) => each.id === id)?.shortName ?? id;
  if (count.winner === history.winner)
    return count.winner ? `${nameOf(count.winner)} still wins` : "The House still decides";
  if (!count.winner)
    return `${count.tied ? "A tie" : "Nobody has a majority"}: the House decides, in place of a win for ${nameOf(event.winner)}`;
  return `${nameOf(count.winner)} wins ${history.winner ? `instead of ${nameOf(history.winner)}` : "outright, without the House"}`;
}

export function congressLine({ event, count, history, turns }: WhatIf["congresses"][number]): string {
  if (!count) return "No answer";
  const [now, then] = [partyMembers(event, count.leader), partyMembers(event, history.leader)];
  if (!count.leader) return `The largest parties are ${turns ? "" : "still "}tied`;
  if (!turns) return `${now} still ${count.majority ? "have a majority" : "lead, without a majority"}`;
  if (count.leader === history.leader)
    return `${now} ${count.majority ? "gain a majority" : "lose their majority, but still lead"}`;
  return `${now} ${count.majority ? "have a majority" : "lead"}${history.leader ? `, ahead of ${then}` : ""}${count.majority ? "" : ", without a majority"}`;
}

export function rollCallLine({ event, count, turns }: WhatIf["rollCalls"][number]): string {
  if (!count) return "No answer";
  const verb = count.passes ? "passes" : event.needed === "majority" ? "fails" : "falls short of two-thirds";
  return `${capitalise(motionName(event))} ${turns ? "" : "still "}${verb}`;
}
