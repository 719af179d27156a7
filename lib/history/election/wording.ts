import { at, METHODS } from "../../apportion";
import { actPhrase, capitalise, counted, formatCount, listOf, namesOf, spell } from "../format";
import { namesIn } from "../lookup";
import { creditedCause } from "../recount/wording";
import { DIVIDE_THRESHOLD } from "../settings/entries";
import { keysOf } from "../settings/parse";
import { conditions, underPhrase } from "../settings/wording";
import { BLANK, type Election } from "../types";
import { type NationalCount, type Recount, recount } from "./recount";

export const RECOUNT_PREMISE = "Voters and legislatures choose as they did; only the number of electors changes.";

/** As RECOUNT_PREMISE, which `award` and `divide` would make false. */
export function recountPremise({ parsed, divide }: Recount): string {
  const save = parsed.award === undefined ? "" : ", save in the states given to a candidate";
  if (divide) return `Voters choose as they did${save}; each state’s electors follow its popular vote.`;
  return save ? `Voters and legislatures choose as they did${save}.` : RECOUNT_PREMISE;
}

/** Parties first put up candidates, to whom electors could be pledged, in 1796. */
const FIRST_PLEDGES = 1796;

/** What to call the count that a recount starts from: "as pledged", or "as cast" where nobody was. */
export const asPledgedPhrase = ({ year }: Pick<Election, "year">): string =>
  year < FIRST_PLEDGES ? "as cast" : "as pledged";

const nameOf = ({ candidates }: Election, id: string): string =>
  candidates.find((each) => each.id === id)?.shortName ?? id;

/** Whose ballots in the count as pledged were never pledged to them. Empty if nobody's. */
export function unpledgedNote(election: Election): string {
  return Object.entries(election.unpledged ?? {})
    .map(
      ([id, ballots]) =>
        `${capitalise(counted(ballots, "elector"))} ${ballots === 1 ? "was" : "were"} unpledged, and voted for ${nameOf(election, id)}.`,
    )
    .join(" ");
}

/** "Tilden 185 to Hayes 184". Before 1804 the first two could be running mates, so four are listed. */
export function score({ candidates, election }: Recount): string {
  const tallies = candidates.map(({ shortName, votes }) => `${shortName} ${formatCount(votes)}`);
  return election.ballotsPerElector > 1 ? tallies.slice(0, 4).join(", ") : tallies.slice(0, 2).join(" to ");
}

export function winnerName({ count, election }: Recount): string | null {
  return count.winner && nameOf(election, count.winner);
}

/** True if the count is history's own, whatever it is compared with. */
export const isHistory = ({ parsed }: Recount): boolean => keysOf(parsed).every((key) => key === "compare");

/** How many the House chooses among, when it is not a tie of those with a majority. */
const housePlaces = ({ ballotsPerElector }: Election): number => (ballotsPerElector === 1 ? 3 : 5);

/** Those level for the last of the places before the House, if they are too many for it. */
function levelForLastPlace({ election, count: { eligible, votes } }: Recount): string[] {
  if (eligible.length <= housePlaces(election)) return [];
  return eligible.filter((id) => votes[id] === votes[eligible.at(-1) ?? ""]);
}

/** A change in who is before the House, where the election went there in history too. */
function fieldChange(result: Recount): string {
  const { election, count, history } = result;
  if (history.winner) return "";
  const names = (ids: string[]): string => listOf(ids.map((id) => nameOf(election, id)));
  const level = levelForLastPlace(result);
  if (level.length > 0) return `, with ${names(level)} level for the last place on its ballot`;
  const joining = count.eligible.filter((id) => !history.eligible.includes(id));
  const leaving = history.eligible.filter((id) => !count.eligible.includes(id));
  const are = (ids: string[]): string => `${names(ids)} ${ids.length > 1 ? "are" : "is"}`;
  if (joining.length === 0) return leaving.length === 0 ? "" : `, where ${are(leaving)} no longer eligible`;
  return `, where ${are(joining)} ${leaving.length > 0 ? `eligible in place of ${names(leaving)}` : "eligible too"}`;
}

/** Among whom the House would choose. Empty if there is a winner. */
export function eligibleNote(result: Recount): string {
  const { election, count } = result;
  if (count.winner) return "";
  const level = levelForLastPlace(result);
  const names = (ids: string[]): string[] => ids.map((id) => nameOf(election, id));
  const certain = names(count.eligible.filter((id) => !level.includes(id)));
  const chooses = `The House, voting by states, ${isHistory(result) ? "chose" : "would choose"}`;
  if (level.length > 0)
    return `${chooses} among the top ${housePlaces(election) === 3 ? "three" : "five"}, and ${listOf(names(level))} are level for the last place.`;
  return certain.length < 2 ? "" : `${chooses} ${certain.length > 2 ? "among" : "between"} ${listOf(certain)}.`;
}

/** The outcome as a clause: "Tilden wins instead: Tilden 185 to Hayes 184". */
export function outcome(result: Recount): string {
  const { count, history } = result;
  if (count.winner) {
    const turned = history.winner ? "wins instead" : "wins outright";
    const verb = isHistory(result) ? "wins" : result.turns ? turned : "still wins";
    return `${winnerName(result)} ${verb}: ${score(result)}`;
  }
  return `${count.tied ? "the count is a tie" : "nobody has a majority"}, ${score(result)}, and the election goes to the House${fieldChange(result)}`;
}

export function recountConditions({ parsed, plan, method, election }: Recount): string {
  return conditions(parsed, namesIn(plan.census, election), method && plan.act);
}

/** A recount's result in one sentence. */
export function verdict(result: Recount): string {
  const { election, method, plan } = result;
  if (!isHistory(result))
    return `Under ${underPhrase(method?.phrase ?? actPhrase(plan.act), recountConditions(result))} ${outcome(result)}.`;
  if (election.year < FIRST_PLEDGES) return `With the ballots as they were cast, ${outcome(result)}.`;
  return `With the electors as they were ${election.unpledged ? "chosen" : "pledged"}, ${outcome(result)}.`;
}

/** Whether the outcome rests on the assumption about divided states. */
export function dividedStatesNote({ states, history, holds, divide, parsed }: Recount): string {
  const assumed = states.filter((state) => state.assumed);
  if (assumed.length === 0) {
    const none = divide
      ? "Each state’s division follows from its popular vote"
      : `No ${parsed.award === undefined ? "" : "other "}state divided its electors`;
    return `${none}, so ${divide ? "there is no range" : "the outcome does not depend on divided states"}.`;
  }
  const divided = assumed.filter((state) => state.divided);
  const absent = assumed.filter((state) => !state.divided && state.ballots[BLANK] !== undefined);
  const scattered = assumed.filter((state) => !divided.includes(state) && !absent.includes(state));
  const opening = [
    divided.length > 0
      ? `Electors were divided in ${namesOf(divided)}.`
      : "No state divided its electors between rivals.",
    scattered.length > 0 ? `Second ballots were scattered in ${namesOf(scattered)}.` : "",
    absent.length > 0 ? `Some electors did not vote in ${namesOf(absent)}.` : "",
  ]
    .filter(Boolean)
    .join(" ");
  const changed = states.filter(
    (state, index) => state.assumed && state.electors !== at(history.states, index).electors,
  );
  if (changed.length === 0)
    return `${opening} Their numbers do not change here, so the outcome does not depend on divided states.`;
  const conclusion = holds
    ? "The outcome holds however those electors fall."
    : "The outcome depends on how those electors fall.";
  return `${opening} The number changes in ${changed.length === assumed.length && changed.length > 1 ? "each of them" : namesOf(changed)}. ${conclusion}`;
}

/** Why exact shares do not add up to a whole number of electors. Empty if they do. */
export function exactTotalNote({ count, states, senate, method }: Recount): string {
  if (method?.kind !== "exact" || Number.isInteger(count.appointed)) return "";
  const district = states.find(({ code }) => code === "DC");
  const cause = district
    ? `the District of Columbia has as many as the least populous state, whose exact share of the House is ${formatCount(district.electors - senate)} seats`
    : "the shares of the states that appointed none are left out";
  return `The electors do not total a whole number (${formatCount(count.appointed)}, before each figure is rounded) because ${cause}.`;
}

/** What `divide` assumes. Empty without it. */
function divideNote({ divide, election, states, dividedTies }: Recount): string {
  if (!divide) return "";
  const rule =
    divide.kind === "exact"
      ? "Each candidate takes their exact share of a state’s whole vote, with no threshold; votes for anyone else are blank ballots."
      : `A candidate needs ${DIVIDE_THRESHOLD}% of a state’s whole vote to share in its electors. That threshold is our assumption, and it changes results.`;
  const kept = states.filter(({ voted, awarded }, index) => voted && !awarded && !at(election.states, index).popular);
  const keeps =
    kept.length > 0
      ? ` ${namesOf(kept)} held no popular vote, and ${kept.length > 1 ? "keep their" : "keeps its"} ballots.`
      : "";
  const ties =
    dividedTies.length > 0
      ? ` Candidates tie for an elector in ${namesOf(dividedTies)}; it goes to the one with more votes.`
      : "";
  return rule + keeps + ties;
}

/** What part of the change comes from the credited method's not reproducing the act. Empty if none can. */
function creditedNote({ election, plan, history, credited, count, candidates }: Recount): string {
  const [first, ...rest] = candidates.toSorted((a, b) => b.pledged - a.pledged);
  const second = rest[0];
  if (!credited || !first || !second) return "";
  const lead = ({ votes }: NationalCount): number => (votes[first.id] ?? 0) - (votes[second.id] ?? 0);
  const leads: [number, number, number] = [lead(history), lead(credited), lead(count)];
  const what = `the lead of ${nameOf(election, first.id)} over ${nameOf(election, second.id)}`;
  return creditedCause(
    plan.act,
    what,
    leads,
    credited.winner !== history.winner,
    leads.every(Number.isInteger) ? 0 : 2,
  );
}

/** Every sentence that qualifies this recount's verdict, beyond its premise and its divided states. */
export function recountNotes(result: Recount): string[] {
  return [
    eligibleNote(result),
    creditedNote(result),
    divideNote(result),
    exactTotalNote(result),
    unpledgedNote(result.election),
  ].filter(Boolean);
}

export const byPledges = ({ candidates }: Recount): Recount["candidates"] =>
  candidates.toSorted((a, b) => b.pledged - a.pledged);

function methodsThatTurn({ election, plan }: Recount): string {
  const turning = METHODS.filter(({ id }) => recount(election, plan.census, { method: id }).turns);
  const all = `${METHODS.length} methods of apportionment`;
  if (turning.length === 0) return `None of the ${all} changes that`;
  return turning.length > 3
    ? `${capitalise(spell(turning.length))} of the ${all} change that`
    : `The outcome changes under ${listOf(turning.map(({ phrase }) => phrase))}`;
}

/** What stands under an election's verdict: its premise, and where history differs from the count as pledged. */
export function verdictContext(result: Recount): string {
  const { election, holds } = result;
  const leading = byPledges(result).slice(0, 2);
  const counts = leading.map(({ shortName, official }) => `${shortName} ${formatCount(official)}`).join(", ");
  const history = [
    election.decidedBy === "house" &&
      `In history the House chose ${election.candidates.find(({ id }) => id === election.winner)?.shortName}.`,
    leading.some(({ official, pledged }) => official !== pledged) &&
      `Congress’s official count was ${counts}: ${listOf(election.departures)}.`,
  ];
  const sentences = isHistory(result)
    ? [
        `${methodsThatTurn(result)}, at the enacted House size.`,
        ...history,
        `In a recount, v${RECOUNT_PREMISE.slice(1)}`,
      ]
    : [recountPremise(result), !holds && "This outcome depends on how divided states fall.", ...history];
  return sentences.filter(Boolean).join(" ");
}
