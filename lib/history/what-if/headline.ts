import { leadOf } from "../congress/parties";
import type { PartyCount } from "../congress/recount";
import { capitalise, counted, listOf, spell } from "../format";
import {
  estimateCaveat,
  famousPremise,
  fitAssumption,
  fitStandfirst,
  fitTitle,
  type Headline,
  sentences,
  titleWithPremise,
  wouldOrCould,
} from "../headline";
import { turnsOnOneMember } from "../roll-call/recount";
import { motionName } from "../roll-call/wording";
import { DIVIDE_THRESHOLD } from "../settings/entries";
import { setsOnlyMethod } from "../settings/parse";
import { EVENT_KINDS, EVENT_NOUNS, type EventKind, outcomesOf } from "./events";
import { type Lead, turnedByMethod, turnedBySenate } from "./every-election";
import type { WhatIf } from "./what-if";
import { hasRule } from "./wording";

/** How many results a rule changes, for a menu. */
export const whatIfEffect = (result: WhatIf, kinds: EventKind[] = EVENT_KINDS): number =>
  outcomesOf(result, kinds).filter(({ turns }) => turns).length;

/** A rule as a title's opening, if it is short and is the whole of the rule. */
export const ruleOpening = ({ parsed }: WhatIf): string | undefined =>
  parsed.method && setsOnlyMethod(parsed)
    ? parsed.method.kind === "exact"
      ? "With no rounding"
      : `Under ${parsed.method.phrase}`
    : famousPremise(parsed);

/** The results that change, each by a short name. */
function changed(result: WhatIf, kinds: EventKind[]): { name: string; firm: boolean; byMethod: boolean }[] {
  const names: Record<EventKind, string[]> = {
    elections: result.elections.map(({ year }) => `the election of ${year}`),
    congresses: result.congresses.map(({ year }) => `the House of ${year}`),
    rollCalls: result.rollCalls.map(({ event }) => motionName(event)),
  };
  return kinds.flatMap((kind) =>
    outcomesOf(result, [kind]).flatMap(({ turns, holds, turnsByCredited }, at) =>
      turns ? [{ name: names[kind][at] ?? "", firm: holds === true, byMethod: turnsByCredited }] : [],
    ),
  );
}

/** Where the rule gives no answer, or cannot apply. Empty if it reaches every census. */
export function gapsNote({ censuses }: WhatIf): string {
  const missing = censuses.filter(({ error, skipped }) => error || skipped.includes("house")).length;
  return missing === 0 ? "" : `There is no answer at ${counted(missing, "census", "censuses")}.`;
}

function firmness(changes: ReturnType<typeof changed>): string[] {
  const firm = changes.filter((each) => each.firm);
  if (changes.length === 1) return [firm.length > 0 ? "That result is firm." : ""];
  if (firm.length === 0) return ["None is firm."];
  if (firm.length === changes.length) return [`${firm.length === 2 ? "Both" : "All"} are firm.`];
  const some = firm.length === 1 ? "Only one is firm" : `${capitalise(spell(firm.length))} are firm`;
  return [`${some}: ${listOf(firm.map(({ name }) => name))}.`, `${some}.`];
}

function assumptionOf({ parsed }: WhatIf, kinds: EventKind[]): string {
  const [elections, house] = [kinds.includes("elections"), kinds.some((kind) => kind !== "elections")];
  const parts = [elections && "people vote as they did", house && "each state’s members split in the same proportions"];
  const premise = `${parts.filter(Boolean).join(", and ")}.`;
  const threshold =
    elections &&
    parsed.divide &&
    parsed.divide.kind !== "exact" &&
    `Sharing electors takes ${DIVIDE_THRESHOLD}% of a state’s vote.`;
  const firm = `A result is firm if it is the same whoever gains or loses ${house ? "seats" : "electors"} in split states.`;
  const needed = sentences(premise, threshold, estimateCaveat(parsed));
  return fitAssumption(sentences(needed, firm), sentences(needed, "Each event is recounted alone."), needed);
}

/** `subject` is what changes, as in "a presidency and ten other results", and `details` say more of it. */
function ruleHeadline(result: WhatIf, kinds: EventKind[], subject: string, details: string[]): Headline {
  const outcomes = outcomesOf(result, kinds);
  const reached = result.censuses.some(({ error, skipped }) => !error && !skipped.includes("house"));
  if (!reached || (outcomes.length > 0 && outcomes.every(({ error }) => error))) {
    return {
      title: "This rule has no answer anywhere",
      standfirst: fitStandfirst(
        outcomes.find(({ error }) => error)?.error,
        reached || result.censuses.some(({ error }) => error)
          ? "No census can be shared out by it. Try another."
          : "That House is too small to give every state a seat.",
      ),
    };
  }
  const [changes, gaps, assumption] = [changed(result, kinds), gapsNote(result), assumptionOf(result, kinds)];
  const opening = changes.some(({ byMethod }) => byMethod) ? undefined : ruleOpening(result);
  if (changes.length === 0) {
    const nouns = listOf(
      kinds.map((kind) => EVENT_NOUNS[kind]),
      "or",
    );
    const recounted = outcomes.filter(({ error }) => !error).length;
    return {
      title: titleWithPremise(opening, `no ${nouns} changes in our recount`),
      standfirst: sentences(`All ${recounted} recounted results come out as they did.`, gaps),
      assumption,
    };
  }
  const byMethod = changes.filter((each) => each.byMethod).length;
  const alone = byMethod > 0 && `The acts’ own methods alone change ${changes.length === 1 ? "it" : spell(byMethod)}.`;
  const wordings = [...details, ""].flatMap((detail) =>
    firmness(changes).map((firm) => sentences(detail, firm, alone, gaps)),
  );
  return {
    title: titleWithPremise(opening, `${subject} ${wouldOrCould(changes.every(({ firm }) => firm))} change`),
    standfirst: fitStandfirst(...wordings),
    assumption,
  };
}

export function whatIfHeadline(result: WhatIf): Headline {
  const kinds = EVENT_KINDS.filter((kind) => result[kind].length > 0);
  const tally = (count: (kind: EventKind) => number): string =>
    listOf(kinds.filter(count).map((kind) => counted(count(kind), EVENT_NOUNS[kind])));
  if (!hasRule(result)) {
    return {
      title: "What if the seats had been shared by another rule?",
      standfirst: `Choose one, and we apply it to every census, then recount ${tally((kind) => result[kind].length)}.`,
    };
  }
  const all = whatIfEffect(result);
  const presidencies = result.elections.filter(
    ({ event, count, turns }) => turns && count?.winner && count.winner !== event.winner,
  ).length;
  const others = all - presidencies;
  const first = presidencies === 1 ? "a presidency" : counted(presidencies, "presidency", "presidencies");
  const subject =
    presidencies === 0
      ? counted(all, "result")
      : others === 0
        ? first
        : `${first} and ${counted(others, "other result")}`;
  const names = listOf(changed(result, kinds).map(({ name }) => name));
  const they = all === 1 ? "It is" : "They are";
  return ruleHeadline(result, kinds, subject, [
    ...(all <= 2 ? [`${they} ${names}.`] : []),
    `${they} ${tally((kind) => whatIfEffect(result, [kind]))}.`,
  ]);
}

const MOST_YEARS = 8;

function yearsDetail(outcomes: { year: number; turns: boolean }[]): string[] {
  const years = outcomes.filter(({ turns }) => turns).map(({ year }) => year);
  if (years.length > MOST_YEARS) return [`They run from ${years[0]} to ${years.at(-1)}.`];
  return [`${years.length === 1 ? "It is that" : "They are those"} of ${listOf(years)}.`];
}

const someOf = (result: WhatIf, kind: EventKind, plural: string): string =>
  `${spell(whatIfEffect(result, [kind]))} of ${result[kind].length} ${plural}`;

/** `leads` are those of `leadsByMethod`, with no other setting. */
export function electionsHeadline(result: WhatIf, leads: (Lead | null)[][]): Headline {
  const { elections } = result;
  if (hasRule(result))
    return ruleHeadline(result, ["elections"], someOf(result, "elections", "elections"), yearsDetail(elections));
  const years = elections.map(({ year }) => year);
  const [byMethod, bySenate] = [turnedByMethod(years, leads), turnedBySenate(years, leads)];
  const which = `They are ${listOf(byMethod)}.`;
  return {
    title: fitTitle(
      `another way of rounding could have changed ${spell(byMethod.length)} of ${years.length} elections`,
    ),
    standfirst: fitStandfirst(`${which} Dropping the electors for senators could change ${listOf(bySenate)}.`, which),
    assumption: "every state votes as it did, and only its number of electors changes.",
  };
}

const NARROW_LEAD = 10;

/** `histories` are the actual counts of every House, with the first two. */
export function congressesHeadline(result: WhatIf, histories: PartyCount[]): Headline {
  if (hasRule(result))
    return ruleHeadline(
      result,
      ["congresses"],
      `the lead or majority in ${counted(whatIfEffect(result, ["congresses"]), "House")}`,
      yearsDetail(result.congresses),
    );
  const close = histories.filter((count) => leadOf(count) <= NARROW_LEAD).length;
  const hung = histories.filter(({ majority }) => !majority).length;
  return {
    title: fitTitle(`${spell(close)} of ${histories.length} Houses were won by ${NARROW_LEAD} seats or fewer`),
    standfirst: `In ${spell(hung)} of the ${histories.length}, no party had a majority. Choose a rule to see which could have gone the other way.`,
  };
}

export function rollCallsHeadline(result: WhatIf): Headline {
  const { rollCalls } = result;
  if (hasRule(result)) {
    const names = changed(result, ["rollCalls"]).map(({ name }) => name);
    const [first, ...rest] = names;
    return ruleHeadline(result, ["rollCalls"], someOf(result, "rollCalls", "close or famous votes"), [
      `${names.length === 1 ? "It is the vote" : "They are the votes"} on ${listOf(names)}.`,
      ...(rest.length > 0 ? [`The earliest is the vote on ${first}.`] : []),
    ]);
  }
  const close = rollCalls.filter(({ event, history }) => turnsOnOneMember(event, history)).length;
  return {
    title: fitTitle(`one member changing sides would have reversed ${spell(close)} of these ${rollCalls.length} votes`),
    standfirst: "They were chosen for being close or famous. Choose a rule to see which could have gone the other way.",
  };
}
