import { sum } from "d3-array";
import { at } from "../../apportion";
import { ordinal } from "../format";
import { rangeOf, type Sizes, tally, toNumber } from "../recount/blocs";
import { type Chamber, chamberOf, type HouseRecount, type ResizedDelegation, reseat } from "../recount/chamber";
import type { Contest } from "../recount/contest";
import type { Settings } from "../settings/entries";
import { ScenarioError } from "../settings/error";
import type { Census, Congress, RollCall } from "../types";

interface Sides {
  yeas: number;
  nays: number;
}

export interface VoteCount extends Sides {
  passes: boolean;
  /** Half of the votes cast, which the yeas must pass, or two-thirds, which they must reach. */
  line: number;
}

export interface RecountedVote extends ResizedDelegation, Sides {
  /** Members who did not vote, and vacant seats. */
  notVoting: number;
  history: Sides & { notVoting: number };
}

export interface RollCallRecount extends HouseRecount<VoteCount> {
  rollCall: RollCall;
  /** The least and most of each side, were the changes in divided delegations all to fall against or for it. */
  range: Record<keyof Sides, { low: number; high: number }>;
  /** Official votes that the record cannot place in a state. They stay as they are. */
  unplaced: Sides;
  states: RecountedVote[];
}

interface VoteChamber extends Chamber {
  needed: RollCall["needed"];
  unplaced: Sides;
}

const [YEAS, NAYS] = [0, 1];

function votesOf({ states }: RollCall, code: string, held: number): RecountedVote["history"] {
  const { yeas = 0, nays = 0 } = states.find((state) => state.code === code) ?? {};
  return { yeas, nays, notVoting: held - yeas - nays };
}

/** The columns are the yeas, the nays and those not voting. */
function voteChamber(rollCall: RollCall, congress: Congress, census: Census | null): VoteChamber {
  if (rollCall.congress !== congress.number)
    throw new ScenarioError(
      null,
      `That vote was taken in the ${ordinal(rollCall.congress)} Congress, not the ${ordinal(congress.number)}.`,
    );
  const chamber = chamberOf(congress, census, 3, ({ code }, held) => {
    const { yeas, nays, notVoting } = votesOf(rollCall, code, held);
    return [yeas, nays, notVoting];
  });
  const unplaced = (side: keyof Sides): number => rollCall[side] - sum(rollCall.states, (state) => state[side]);
  return { ...chamber, needed: rollCall.needed, unplaced: { yeas: unplaced("yeas"), nays: unplaced("nays") } };
}

/** `yeas` and `nays` are those placed in states, in the tally's unit. */
function voteCount({ needed, unplaced }: VoteChamber, placedYeas: bigint, placedNays: bigint, unit: bigint): VoteCount {
  const [yeas, nays] = [placedYeas + BigInt(unplaced.yeas) * unit, placedNays + BigInt(unplaced.nays) * unit];
  return {
    yeas: toNumber(yeas, unit),
    nays: toNumber(nays, unit),
    passes: needed === "majority" ? yeas > nays : yeas >= 2n * nays,
    line: needed === "majority" ? toNumber(yeas + nays, 2n * unit) : toNumber(2n * (yeas + nays), 3n * unit),
  };
}

function countVotes(chamber: VoteChamber, sizes: Sizes): VoteCount {
  const { totals, unit } = tally(chamber, sizes);
  return voteCount(chamber, at(totals, YEAS), at(totals, NAYS), unit);
}

/** The vote were the changes in divided delegations all to fall against the yeas, and all for them. */
function voteExtremes(chamber: VoteChamber, sizes: Sizes): [worst: VoteCount, best: VoteCount] {
  const [{ unit }, range] = [tally(chamber, sizes), rangeOf(chamber, sizes)];
  const [yeas, nays] = [range(YEAS), range(NAYS)];
  return [voteCount(chamber, yeas.low, nays.high, unit), voteCount(chamber, yeas.high, nays.low, unit)];
}

export function rollCallContest(
  rollCall: RollCall,
  congress: Congress,
  census: Census | null,
): Contest<VoteCount> & { chamber: VoteChamber } {
  const chamber = voteChamber(rollCall, congress, census);
  const history = countVotes(chamber, chamber.held);
  return {
    chamber,
    rules: chamber.rules,
    history,
    count: (sizes) => countVotes(chamber, sizes),
    turns: ({ passes }) => passes !== history.passes,
    holds: (sizes, count) => voteExtremes(chamber, sizes).every(({ passes }) => passes === count.passes),
  };
}

/** Counts a vote again, each delegation dividing as it did. `congress` took the vote, and `census` seated it. */
export function recountRollCall(
  rollCall: RollCall,
  congress: Congress,
  census: Census | null,
  settings: Settings = {},
): RollCallRecount {
  const contest = rollCallContest(rollCall, congress, census);
  const { chamber } = contest;
  const { sizes, delegations, common } = reseat("roll-call", [congress, census, settings], contest);
  const [worst, best] = voteExtremes(chamber, sizes);
  const states = delegations.map((delegation): RecountedVote => {
    const { code, held, size } = delegation;
    const history = votesOf(rollCall, code, held);
    const resized = (side: keyof typeof history): number => (history[side] * size) / held;
    return { ...delegation, yeas: resized("yeas"), nays: resized("nays"), notVoting: resized("notVoting"), history };
  });
  return {
    ...common,
    rollCall,
    range: { yeas: { low: worst.yeas, high: best.yeas }, nays: { low: best.nays, high: worst.nays } },
    unplaced: chamber.unplaced,
    states,
  };
}

/** A member who changes sides moves the yeas by one, and leaves the line where it is. */
export function turnsOnOneMember({ needed }: RollCall, { yeas, line, passes }: VoteCount): boolean {
  const switched = yeas + (passes ? -1 : 1);
  return (needed === "majority" ? switched > line : switched >= line) !== passes;
}
