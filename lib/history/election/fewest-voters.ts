import { sort, sum } from "d3-array";
import { at } from "../../apportion";
import { countPlaces, formatNumber, listOf, placeName } from "../format";
import type { Place } from "../types";
import { OTHER_VOTES } from "./college";
import type { Recount, RecountedCandidate } from "./recount";

export interface StateForSale extends Place {
  /** Voters who must leave the state's leader for the candidate. */
  voters: number;
  /** The ballots that the candidate gains by it. */
  electors: number;
}

export interface FewestVoters {
  /** The candidate second in electors. */
  candidate: RecountedCandidate;
  voters: number;
  /** Fewest voters first. */
  states: StateForSale[];
  /** Null unless fewer voters still would have tied the two leaders, at half the electors each. */
  tie: Pick<FewestVoters, "voters" | "states"> | null;
}

/** A set of states, as a chain back to the empty one. */
interface Basket {
  voters: number;
  electors: number;
  last: StateForSale | null;
  rest: Basket | null;
}

/** Null if the candidate led in the state, or did not contest it. */
function price(popular: Record<string, number>, id: string): number | null {
  const own = popular[id] ?? 0;
  const rivals = Object.entries(popular).flatMap(([other, votes]) =>
    other === id || other === OTHER_VOTES ? [] : [votes],
  );
  const [leader = 0, next = 0] = rivals.sort((a, b) => b - a);
  return own === 0 || own > leader ? null : Math.max(Math.floor((leader - own) / 2) + 1, next - own + 1);
}

/**
 * The cheapest set that yields more than `short` electors. It keeps only sets that no cheaper one matches in electors
 * (Nemhauser and Ullmann's knapsack), so it works on the fractions that exact shares give.
 */
function cheapest(states: StateForSale[], short: number): Basket | null {
  let front: Basket[] = [{ voters: 0, electors: 0, last: null, rest: null }];
  let best: Basket | null = null;
  for (const state of sort(states, ({ voters, electors }) => voters / electors)) {
    const merged: Basket[] = [];
    let [without, within, richest] = [0, 0, -1];
    for (let base = front[0]; base; base = front[within]) {
      const other = front[without];
      const takesOther = other && other.voters <= base.voters + state.voters;
      const basket: Basket = takesOther
        ? other
        : { voters: base.voters + state.voters, electors: base.electors + state.electors, last: state, rest: base };
      if (takesOther) without++;
      else within++;
      if (best && basket.voters >= best.voters) break;
      if (basket.electors > short) best = basket;
      else if (basket.electors > richest) {
        merged.push(basket);
        richest = basket.electors;
      }
    }
    front = merged;
  }
  return best;
}

function contentsOf(basket: Basket): Pick<FewestVoters, "voters" | "states"> {
  const states: StateForSale[] = [];
  for (let rest: Basket | null = basket; rest?.last; rest = rest.rest) states.push(rest.last);
  return { voters: basket.voters, states: sort(states, ({ voters }) => voters) };
}

/** Sums of exact shares are floats here; a set must clear the line by more than their error. */
const ROUNDING = 1e-9;

/**
 * The fewest voters, in whole states, who could have given the candidate second in electors a majority.
 * Null before 1868, under `divide` or `award`, or if no set of states would do.
 */
export function fewestVoters({ election, parsed, candidates, count, states }: Recount): FewestVoters | null {
  const candidate = candidates[1];
  if (!candidate || parsed.divide !== undefined || parsed.award !== undefined) return null;
  const forSale = states.flatMap(({ code, name, voted, ballots }, index): StateForSale[] => {
    const { popular } = at(election.states, index);
    const voters = voted && popular ? price(popular, candidate.id) : null;
    const electors = sum(Object.entries(ballots), ([id, held]) => (id === candidate.id ? 0 : held));
    return voters !== null && electors > 0 ? [{ code, name, voters, electors }] : [];
  });
  const short = count.appointed / 2 - candidate.votes;
  const majority = cheapest(forSale, short + ROUNDING);
  if (!majority) return null;
  const half = Number.isInteger(short) && short > 0 ? cheapest(forSale, short - ROUNDING) : null;
  const tie = half && half.voters < majority.voters ? contentsOf(half) : null;
  const leader = at(candidates, 0);
  const lost = sum(tie?.states ?? [], ({ code }) => states.find((state) => state.code === code)?.ballots[leader.id]);
  return { candidate, ...contentsOf(majority), tie: leader.votes - lost === count.appointed / 2 ? tie : null };
}

const MOST_NAMED = 5;

function whereIn(states: StateForSale[]): string {
  const named = states.map(
    (state) => `${placeName(state)}${states.length > 1 ? ` (${formatNumber(state.voters)})` : ""}`,
  );
  return listOf(
    states.length > MOST_NAMED
      ? [...named.slice(0, MOST_NAMED - 1), countPlaces(states.slice(MOST_NAMED - 1)).replace(" state", " more state")]
      : named,
  );
}

export function fewestVotersNote({ candidate: { shortName }, voters, states, tie }: FewestVoters): string {
  const who = `${formatNumber(voters)} ${voters === 1 ? "voter" : "voters"}`;
  const tied = tie ? ` A tie would have taken only ${formatNumber(tie.voters)}, in ${whereIn(tie.states)}.` : "";
  return `${shortName} would have had a majority of the electors had ${who} in ${whereIn(states)} switched from the candidate who led there. No other set of whole states takes fewer.${tied}`;
}
