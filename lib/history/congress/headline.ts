import { at } from "../../apportion";
import { formatNumber, listOf } from "../format";
import { about, fitEffect, fitStandfirst, fitTitle, type Headline, titleWithPremise, wouldOrCould } from "../headline";
import { changeHint, houseAssumption, methodAloneNote, recountOpening } from "../recount/headline";
import { isHouseHistory } from "../recount/house-wording";
import { type CongressRecount, controlTurns, type PartyCount, recountCongress } from "./recount";
import { lostMajorityBeforeMeeting, partyMember, partyMembers, rankedParties } from "./wording";

const tiedParties = ({ congress }: CongressRecount, count: PartyCount): string => {
  const ranked = rankedParties(count);
  const tied = ranked.filter((id) => count.seats[id] === count.seats[at(ranked, 0)]);
  return listOf(tied.map((id) => partyMembers(congress, id)));
};

function historyTitle(result: CongressRecount): string {
  const { congress, count } = result;
  const { firstYear, speakerParty } = congress;
  if (!count.leader)
    return fitTitle(
      `${tiedParties(result, count)} tied for the most seats in ${firstYear}`,
      `the largest parties tied in ${firstYear}`,
    );
  const who = partyMembers(congress, count.leader);
  if (lostMajorityBeforeMeeting(congress))
    return `${who} won ${count.seats[count.leader]} seats, but lost their majority before the House met`;
  const led = `${who} had the most seats in ${firstYear}`;
  if (speakerParty && speakerParty !== count.leader)
    return fitTitle(`${who} had the most seats, but ${partyMember(congress, speakerParty)} was Speaker`, led);
  return count.majority
    ? fitTitle(`${who} had a majority in the House of ${firstYear}`, `${who} had a majority in ${firstYear}`)
    : fitTitle(`${led}, but no majority`, led);
}

/** "116 of 238 seats, to 83 for Democrats", and then without the rival. Rounding never hides who is ahead. */
function holdings({ congress }: CongressRecount, count: PartyCount): [full: string, brief: string] {
  const [first = "", second = ""] = rankedParties(count);
  const [most = 0, next = 0] = [count.seats[first], count.seats[second]];
  const filled = `${formatNumber(count.filled)}${count.vacant > 0 ? " filled" : ""} seats`;
  const hidesMajority = 2 * Math.round(most) > Math.round(count.filled) !== (count.majority !== null);
  const brief = hidesMajority
    ? `${count.majority ? "just over" : "no more than"} half of ${filled}`
    : `${about(most)} of ${filled}`;
  if (!count.leader) return [`${brief} each`, `${brief} each`];
  const rival = partyMembers(congress, second);
  const close = Math.round(most) === Math.round(next);
  return [close ? `${brief}, a fraction ahead of ${rival}` : `${brief}, to ${about(next)} for ${rival}`, brief];
}

function historyStandfirst(result: CongressRecount): string {
  const { congress, plan, count } = result;
  if (lostMajorityBeforeMeeting(congress)) {
    const rival = at(rankedParties(count), 1);
    return `${partyMembers(congress, rival)}, who had won ${count.seats[rival]} of the ${count.filled} seats, took control after special elections.`;
  }
  const census = plan?.census ?? null;
  const hint = changeHint(census, (settings) => recountCongress(congress, census, settings), {
    what: count.majority ? "the majority" : congress.speakerParty === count.leader ? "that" : "the lead or majority",
  });
  const held = holdings(result, count).map((seats) => `They held ${seats}.`);
  return fitStandfirst(...held.map((seats) => `${seats} ${hint}`), ...held);
}

/** The longest wording first. */
function recountClauses(result: CongressRecount): string[] {
  const { congress, count, history, turns, holds } = result;
  const verb = `${wouldOrCould(holds)}${turns ? "" : " still"} have`;
  const when = `in ${congress.firstYear}`;
  if (!count.leader)
    return [
      `${tiedParties(result, count)} ${verb} tied for the most seats ${when}`,
      `the largest parties ${verb} tied ${when}`,
    ];
  const who = `${partyMembers(congress, count.leader)} ${verb}`;
  if (count.majority) return [`${who} ${lostMajorityBeforeMeeting(congress) ? "won" : "had"} a majority ${when}`];
  if (turns && count.leader === history.leader)
    return [`${who} fallen short of a majority ${when}`, `${who} lacked a majority ${when}`];
  return [`${who} had the most seats ${when}`, `${who} led ${when}`];
}

/** What the House was, after a sentence on the party that leads the recount. */
function actually({ congress, count, history, changed }: CongressRecount): string {
  if (!changed) return "No state’s seats change.";
  if (!history.leader) return "The largest parties actually tied.";
  const resized = Math.round(count.filled) !== history.filled;
  const won = `${history.seats[history.leader]}${resized ? ` of ${history.filled}` : ""}`;
  if (history.leader !== count.leader) return `${partyMembers(congress, history.leader)} actually led, with ${won}.`;
  return `They actually won ${won}${count.majority && !history.majority ? ", short of a majority" : ""}.`;
}

function recountStandfirst(result: CongressRecount, turnsAlone: boolean): string {
  const now = holdings(result, result.count).map((seats) => `The recount gives them ${seats}.`);
  const seconds = [methodAloneNote(result, turnsAlone), actually(result)].filter(Boolean);
  // A rival that ends one sentence does not also open the next.
  const joined = (first: string, second: string): string =>
    `${first} ${second}`.replace(/ (for|of) ([^.]+)\. \2 actually led,/, " $1 $2, who actually led");
  return fitStandfirst(...seconds.flatMap((second) => now.map((first) => joined(first, second))), ...now);
}

export function congressHeadline(result: CongressRecount): Headline {
  if (isHouseHistory(result)) return { title: historyTitle(result), standfirst: historyStandfirst(result) };
  const turnsAlone = result.credited !== null && controlTurns(result.credited, result.history);
  return {
    title: titleWithPremise(recountOpening(result, turnsAlone), ...recountClauses(result)),
    standfirst: recountStandfirst(result, turnsAlone),
    assumption: houseAssumption(result, "Coalitions and the Speaker are not recounted."),
  };
}

/** What a choice would do, for a menu. */
export function congressEffect({ congress, count, history, turns }: CongressRecount): string {
  if (!count.leader) return "Tie";
  const name = congress.parties.find(({ id }) => id === count.leader)?.name;
  const plain = !turns
    ? "Same result"
    : count.leader !== history.leader
      ? "Lead changes"
      : count.majority
        ? "Majority gained"
        : "Majority lost";
  return fitEffect(count.majority ? `${name} majority` : `${partyMembers(congress, count.leader)} lead`, plain);
}
