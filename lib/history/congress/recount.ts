import { at } from "../../apportion";
import { rangeOf, ranking, type Sizes, soleLeader, tally, toNumber, total } from "../recount/blocs";
import { type Chamber, chamberOf, type HouseRecount, type ResizedDelegation, reseat } from "../recount/chamber";
import type { Contest } from "../recount/contest";
import type { Settings } from "../settings/entries";
import type { Census, Congress } from "../types";

/** The record lists empty seats as a party. */
export const VACANT = "vacant";

export interface PartyCount {
  /** By party id, without vacant seats. */
  seats: Record<string, number>;
  filled: number;
  vacant: number;
  /** The largest party, or null if two are level. */
  leader: string | null;
  /** The party with more than half the filled seats, if any has. */
  majority: string | null;
}

export interface RecountedParty {
  id: string;
  name: string;
  seats: number;
  /** Its seats in history. */
  held: number;
  /** The least and most seats, were the changes in divided delegations all to fall against or for it. */
  low: number;
  high: number;
}

export interface RecountedDelegation extends ResizedDelegation {
  /** By party id, with VACANT. */
  seats: Record<string, number>;
  history: Record<string, number>;
  /** Its largest party, or null if two are level or every seat is vacant. */
  leader: string | null;
}

export interface CongressRecount extends HouseRecount<PartyCount> {
  /** Most seats first, without vacant seats. */
  parties: RecountedParty[];
  states: RecountedDelegation[];
}

const partiesOf = ({ parties }: Congress): Congress["parties"] => parties.filter(({ id }) => id !== VACANT);

function countParties(congress: Congress, chamber: Chamber, sizes: Sizes): PartyCount {
  const parties = partiesOf(congress);
  const { totals, unit } = tally(chamber, sizes);
  const held = totals.slice(0, -1);
  const [filled, top] = [total(held), soleLeader(held)];
  const seats: Record<string, number> = {};
  parties.forEach(({ id }, column) => {
    seats[id] = toNumber(at(totals, column), unit);
  });
  const leader = top === null ? null : at(parties, top).id;
  return {
    seats,
    filled: toNumber(filled, unit),
    vacant: toNumber(at(totals, parties.length), unit),
    leader,
    majority: top !== null && 2n * at(held, top) > filled ? leader : null,
  };
}

export const controlTurns = (count: PartyCount, history: PartyCount): boolean =>
  count.leader !== history.leader || count.majority !== history.majority;

/** Whether the leader, and the majority or the lack of one, are the same however divided delegations fall. */
function controlHolds(congress: Congress, chamber: Chamber, sizes: Sizes, count: PartyCount): boolean {
  const range = rangeOf(chamber, sizes);
  const parties = partiesOf(congress);
  const columns = [...parties.keys()];
  const ranges = columns.map((column) => range(column));
  const rivalsOf = (column: number): number[] => columns.filter((other) => other !== column);
  const top = parties.findIndex(({ id }) => id === count.leader);
  if (top < 0)
    return ranges.every(({ high }, column) => rivalsOf(column).some((rival) => at(ranges, rival).low >= high));
  const { low, high } = at(ranges, top);
  if (rivalsOf(top).some((rival) => at(ranges, rival).high >= low)) return false;
  const rest = range(...rivalsOf(top));
  return count.majority ? low > rest.high : high <= rest.low;
}

/** The chamber's columns are the parties, and last the vacant seats. */
export function congressContest(congress: Congress, census: Census | null): Contest<PartyCount> & { chamber: Chamber } {
  const columns = [...partiesOf(congress).map(({ id }) => id), VACANT];
  const chamber = chamberOf(congress, census, columns.length, ({ seats }) => columns.map((id) => seats[id] ?? 0));
  const history = countParties(congress, chamber, chamber.held);
  return {
    chamber,
    rules: chamber.rules,
    history,
    count: (sizes) => countParties(congress, chamber, sizes),
    turns: (count) => controlTurns(count, history),
    holds: (sizes, count) => controlHolds(congress, chamber, sizes, count),
  };
}

/**
 * Counts a House again, each delegation dividing as it did. `census` is the one that seated it:
 * null for the first two Congresses, which come back as they were and take no setting.
 */
export function recountCongress(congress: Congress, census: Census | null, settings: Settings = {}): CongressRecount {
  const contest = congressContest(congress, census);
  const { chamber } = contest;
  const { sizes, delegations, common } = reseat("congress", [congress, census, settings], contest);
  const { count, history } = common;
  const [{ totals, unit }, range] = [tally(chamber, sizes), rangeOf(chamber, sizes)];
  const listed = partiesOf(congress);
  const parties = ranking(totals.slice(0, -1)).map((column): RecountedParty => {
    const [{ id, name }, { low, high }] = [at(listed, column), range(column)];
    const [seats = 0, held = 0] = [count.seats[id], history.seats[id]];
    return { id, name, seats, held, low: toNumber(low, unit), high: toNumber(high, unit) };
  });
  const states = delegations.map((delegation, index): RecountedDelegation => {
    const { seats } = at(congress.states, index);
    const top = soleLeader(listed.map(({ id }) => BigInt(seats[id] ?? 0)));
    const resized = Object.entries(seats).map(([id, held]) => [id, (held * delegation.size) / delegation.held]);
    return {
      ...delegation,
      seats: Object.fromEntries(resized),
      history: seats,
      leader: top === null ? null : at(listed, top).id,
    };
  });
  return { ...common, parties, states };
}
