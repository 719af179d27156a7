import { sort } from "d3-array";
import type { Method } from "../../apportion";
import { finish, inSteps, type Steps } from "../../steps";
import { hasCount, readCount, readEnslaved } from "../census/people";
import { type Plan, readMethod, readRatio } from "../census/plan";
import type { SeatTie } from "../census/scenario";
import { controlHolds, controlTurns, countParties, type PartyCount, partyChamber } from "../congress/recount";
import { checkWholeElectors, collegeOf, electorRules, outcomeHolds, readSenate } from "../election/college";
import { countAsPledged, type NationalCount, nationalCount } from "../election/recount";
import { formatNumber } from "../format";
import { findAct, findCongress } from "../lookup";
import { rangeOf, type Sizes, sizeAt, tally } from "../recount/blocs";
import { creditedAlone, resize, type Seating, type SizeRule, seatingOf } from "../recount/seating";
import { countVotes, type VoteCount, voteChamber, voteExtremes } from "../roll-call/recount";
import {
  checkSubject,
  FIRST_POPULAR_VOTE,
  HOUSE_RULES,
  MOST_SEATS,
  type SettingKey,
  type Settings,
  settingsFor,
} from "../settings/entries";
import { type Attempt, attempt, ScenarioError } from "../settings/error";
import { readNumber, readWord } from "../settings/spellings";
import type { Census, Congress, Election, Place, RollCall } from "../types";

/** Any part of the record. It must hold the census of each event, and the Congress of each roll call. */
export interface RecordPart {
  censuses: Census[];
  elections?: Election[];
  congresses?: Congress[];
  rollCalls?: RollCall[];
}

export interface StateShift extends Place {
  seats: number;
  enacted: number;
  change: number;
  /** Its seats, less its enacted seats scaled to this House. */
  shareChange: number;
}

export interface CensusOutcome {
  year: number;
  /** The settings that apply here, with the method that was used: what a link to this census carries. */
  settings: Settings;
  /** The settings that cannot apply here. */
  skipped: SettingKey[];
  /** Why there is no answer. Then the figures below are the act's. */
  error: string | null;
  /** Null where the enacted seats stand. */
  method: Method | null;
  house: number;
  enactedHouse: number;
  /** The sum of the gains in seats, and in share of the House. */
  seatsMoved: number;
  shareMoved: number;
  states: StateShift[];
  ties: SeatTie[];
}

export interface Outcome<Event, Count> {
  event: Event;
  year: number;
  /** The settings that apply here: what a link to this event carries. */
  settings: Settings;
  /** Null if there is no answer, and `error` says why. */
  count: Count | null;
  error: string | null;
  history: Count;
  turns: boolean;
  /** Where it turns, whether it does so however divided states fall. Null elsewhere. */
  holds: boolean | null;
  /** It would turn under the act's credited method alone, which does not reproduce the act. */
  turnsByCredited: boolean;
}

export interface StateGain extends Place {
  /** Its changes, summed over the censuses at which it was a state. */
  change: number;
  shareChange: number;
  censuses: number;
}

export interface WhatIf {
  settings: Settings;
  /** The method named, or null if each census takes its own. */
  method: Method | null;
  censuses: CensusOutcome[];
  elections: Outcome<Election, NationalCount>[];
  congresses: Outcome<Congress, PartyCount>[];
  rollCalls: Outcome<RollCall, VoteCount>[];
  /** From the greatest gain in share of the House to the greatest loss. */
  states: StateGain[];
  /** Whether any House differs in size from the act's, so that shares say more than seats. */
  resized: boolean;
  /** Who is counted at the latest census, if it has an answer. */
  latestPlan: Plan | null;
}

/** Refuses what no census could take. What only some can take is left to each. */
function checkRule(settings: Settings): Method | null {
  checkSubject("what-if", settings);
  const { house, count, enslaved } = settings;
  const method = readMethod(settings, "method");
  if (house !== undefined && !HOUSE_RULES.has(readWord(house))) {
    const size = readNumber(house);
    const choices = `a whole number from 1 to ${formatNumber(MOST_SEATS)}, wyoming or cube-root`;
    if (!(Number.isInteger(size) && size >= 1 && size <= MOST_SEATS))
      throw new ScenarioError("house", `The House size must be ${choices}, not “${house}”.`);
  }
  if (readRatio(settings) !== null && method && method.kind !== "divisor")
    throw new ScenarioError("ratio", `A ratio needs a divisor method, such as Webster; ${method.name} is not one.`);
  if (count !== undefined) readCount(count);
  if (enslaved !== undefined) readEnslaved(enslaved);
  readSenate(settings);
  checkWholeElectors({ divide: readMethod(settings, "divide") }, method);
  return method;
}

function cannotApply(census: Census, { house, count, enslaved }: Settings): SettingKey[] {
  const keys: SettingKey[] = [];
  if (house !== undefined && readNumber(house) < census.states.length) keys.push("house");
  if (count !== undefined && !hasCount(census, readCount(count))) keys.push("count");
  if (enslaved !== undefined && census.counted !== "three_fifths") keys.push("enslaved");
  return keys;
}

/** Those of a rule's settings that can apply at a census, or to an election on it. */
export function applicableSettings(census: Census, settings: Settings, election?: Pick<Election, "year">): Settings {
  const applying = settingsFor(election ? "election" : "congress", settings);
  for (const key of cannotApply(census, settings)) delete applying[key];
  if (election && election.year < FIRST_POPULAR_VOTE) delete applying.divide;
  return applying;
}

interface Decade {
  census: Census;
  settings: Settings;
  seating: Attempt<Seating>;
}

function censusOutcome({ census, settings, seating: { value, error } }: Decade, rule: Settings): CensusOutcome {
  const { plan, method, house, seats, ties } = value ?? seatingOf(census, {});
  const enactedHouse = plan.act.size;
  let [seatsMoved, shareMoved] = [0, 0];
  const states = census.states.map(({ code, name }, unit): StateShift => {
    const [now, enacted] = [sizeAt(seats, unit), plan.act.seats[code] ?? 0];
    const shareChange = now - (enacted * house) / enactedHouse;
    seatsMoved += Math.max(0, now - enacted);
    shareMoved += Math.max(0, shareChange);
    return { code, name, seats: now, enacted, change: now - enacted, shareChange };
  });
  return {
    year: census.year,
    settings: method ? { ...settings, method: method.id } : settings,
    skipped: cannotApply(census, rule),
    error: error?.message ?? null,
    method,
    house,
    enactedHouse,
    seatsMoved,
    shareMoved,
    states,
    ties,
  };
}

/** An event made ready to be counted on any seats. */
interface Contest<Count> {
  history: Count;
  rules: SizeRule[];
  count(sizes: Sizes): Count;
  turns(count: Count): boolean;
  holds(sizes: Sizes, count: Count): boolean;
}

function electionContest(election: Election, census: Census, { divide, senate }: Settings): Contest<NationalCount> {
  const { college, history } = prepared(keptColleges, election, [divide], () => {
    const ballots = collegeOf(election, { divide });
    const { states: _states, ...pledged } = countAsPledged(election, ballots);
    return { college: ballots, history: pledged };
  });
  return {
    history,
    rules: electorRules(election, { census, act: findAct(census) }, readSenate({ senate })),
    count: (sizes) => nationalCount(college, tally(college, sizes)),
    turns: ({ winner }) => winner !== history.winner,
    holds: (sizes) => outcomeHolds(college, tally(college, sizes), rangeOf(college, sizes)),
  };
}

function congressContest(congress: Congress, census: Census): Contest<PartyCount> {
  const chamber = partyChamber(congress, census);
  const history = countParties(congress, chamber, chamber.held);
  return {
    history,
    rules: chamber.rules,
    count: (sizes) => countParties(congress, chamber, sizes),
    turns: (count) => controlTurns(count, history),
    holds: (sizes, count) => controlHolds(congress, chamber, sizes, count),
  };
}

function voteContest(rollCall: RollCall, congress: Congress, census: Census): Contest<VoteCount> {
  const chamber = voteChamber(rollCall, congress, census);
  const history = countVotes(chamber, chamber.held);
  return {
    history,
    rules: chamber.rules,
    count: (sizes) => countVotes(chamber, sizes),
    turns: ({ passes }) => passes !== history.passes,
    holds: (sizes) => voteExtremes(chamber, sizes).every(({ passes }) => passes !== history.passes),
  };
}

type Kept<T> = WeakMap<object, { madeFrom: unknown[]; made: T }>;
const keptColleges: Kept<{ college: ReturnType<typeof collegeOf>; history: NationalCount }> = new WeakMap();
const keptElections: Kept<Contest<NationalCount>> = new WeakMap();
const keptCongresses: Kept<Contest<PartyCount>> = new WeakMap();
const keptVotes: Kept<Contest<VoteCount>> = new WeakMap();

/** Making an event ready costs more than counting it, so the last is kept while a slider moves. */
function prepared<T>(kept: Kept<T>, event: object, madeFrom: unknown[], make: () => T): T {
  const last = kept.get(event);
  if (last?.madeFrom.every((part, index) => part === madeFrom[index])) return last.made;
  const made = make();
  kept.set(event, { madeFrom, made });
  return made;
}

function outcomeOf<Event, Count>(
  [event, year, settings]: [Event, number, Settings],
  contest: Contest<Count>,
  { value: seating, error: unseated }: Attempt<Seating>,
): Outcome<Event, Count> {
  const { history, rules } = contest;
  const outcome: Outcome<Event, Count> = {
    event,
    year,
    settings,
    count: null,
    error: null,
    history,
    turns: false,
    holds: null,
    turnsByCredited: false,
  };
  if (!seating) return { ...outcome, error: unseated.message };
  const sizes = resize(rules, seating);
  const { value: count, error } = attempt(() => contest.count(sizes));
  if (error) return { ...outcome, error: error.message };
  outcome.count = count;
  if (!contest.turns(count)) return outcome;
  const unnamed = settings.method === undefined && settings.senate === undefined && settings.divide === undefined;
  const alone = unnamed ? creditedAlone(seating) : null;
  const turnsByCredited = alone !== null && contest.turns(contest.count(resize(rules, alone)));
  return { ...outcome, turns: true, holds: contest.holds(sizes, count), turnsByCredited };
}

function totalGains(censuses: CensusOutcome[]): StateGain[] {
  const gains = new Map<string, StateGain>();
  for (const { states } of censuses) {
    for (const { code, name, change, shareChange } of states) {
      const gain = gains.get(code) ?? { code, name, change: 0, shareChange: 0, censuses: 0 };
      gain.change += change;
      gain.shareChange += shareChange;
      gain.censuses++;
      gains.set(code, gain);
    }
  }
  return sort(gains.values(), ({ shareChange }) => -shareChange);
}

const onCensus = ({ census }: Election | Congress): boolean => census !== null;

/** `whatIf`, in steps. */
export function* whatIfSteps(span: RecordPart, settings: Settings = {}): Steps<WhatIf> {
  const { elections = [], congresses = [], rollCalls = [] } = span;
  const method = checkRule(settings);
  const decades = yield* inSteps(
    span.censuses.filter(({ projected }) => !projected),
    (census): Decade => {
      const applying = applicableSettings(census, settings);
      return { census, settings: applying, seating: attempt(() => seatingOf(census, applying)) };
    },
  );
  const byYear = new Map<number | null, Decade>(decades.map((decade) => [decade.census.year, decade]));
  const decadeOf = ({ census }: Election | Congress): Decade => {
    const decade = byYear.get(census);
    if (decade) return decade;
    throw new ScenarioError(null, `The census of ${census} is needed, and was not given.`);
  };
  const numbered = new Map(congresses.map((congress) => [congress.number, congress]));
  const censuses = yield* inSteps(decades, (decade) => censusOutcome(decade, settings));
  return {
    settings,
    method,
    censuses,
    elections: yield* inSteps(elections.filter(onCensus), (event) => {
      const { census, seating } = decadeOf(event);
      const applying = applicableSettings(census, settings, event);
      const contest = prepared(keptElections, event, [census, applying.divide, applying.senate], () =>
        electionContest(event, census, applying),
      );
      return outcomeOf([event, event.year, applying], contest, seating);
    }),
    congresses: yield* inSteps(congresses.filter(onCensus), (event) => {
      const { census, seating, settings: applying } = decadeOf(event);
      const contest = prepared(keptCongresses, event, [census], () => congressContest(event, census));
      return outcomeOf([event, event.firstYear, applying], contest, seating);
    }),
    rollCalls: yield* inSteps(rollCalls, (event) => {
      const congress = numbered.get(event.congress) ?? findCongress({ congresses }, event.congress);
      const { census, seating, settings: applying } = decadeOf(congress);
      const contest = prepared(keptVotes, event, [congress, census], () => voteContest(event, congress, census));
      return outcomeOf([event, Number(event.date.slice(0, 4)), applying], contest, seating);
    }),
    states: totalGains(censuses),
    latestPlan: decades.at(-1)?.seating.value?.plan ?? null,
    resized: censuses.some(({ house, enactedHouse }) => house !== enactedHouse),
  };
}

/**
 * One rule through history: each setting applies wherever it can, and each event is recounted alone. Events before
 * the first census, and a projection, are left out. The record's objects must not be changed between calls.
 */
export function whatIf(span: RecordPart, settings: Settings = {}): WhatIf {
  return finish(whatIfSteps(span, settings));
}
