import { byPriority, type Claim, claimOf, settle } from "./claims";
import { scratchHeap } from "./heap";
import type { Rule } from "./rule";
import type { Bounds, DivisorInterval, Solution, Solved } from "./types";
import type { Weights } from "./weights";

// `estimate` and `stepToHouse` are the hot loops, so they index without checks.

const MOST_ESTIMATES = 400;

/**
 * A divisor method on populations that are all positive, with a minimum of 1 or more if d(0) = 0.
 * Jumps to an estimated divisor, or else starts from the minimum, and steps to the house size.
 */
export function solveDivisor(weights: Weights, rule: Rule, bounds: Bounds, jump: boolean): Solved {
  const { values } = weights;
  const seats = new Array<number>(values.length);
  if (!jump) seats.fill(bounds.min);
  const quotas = jump ? new Array<number>(values.length) : undefined;
  const shortfall = quotas ? estimate(weights, rule, bounds, seats, quotas) : bounds.house - bounds.min * values.length;
  const divisors = stepToHouse(values, rule, bounds, seats, shortfall);
  // The float result stands if the min-max inequality holds with room to spare. Otherwise it is settled exactly.
  return divisors.low * (1 + 2 * rule.tolerance) < divisors.high
    ? { seats, ties: [], divisors, quotas }
    : settleClose(weights, rule, bounds, seats, divisors);
}

/** Rounds at a divisor near the right one, and returns how many seats are still to give (or, if negative, to take). */
function estimate({ values, total }: Weights, rule: Rule, bounds: Bounds, seats: number[], quotas: number[]): number {
  // With `| 0` these stay in registers as integers, and are not unboxed again for each unit.
  const house = bounds.house | 0;
  const min = bounds.min | 0;
  const max = Math.min(bounds.max, house + 1) | 0;
  const count = values.length;
  const typical = Math.floor(house / count);
  const roundingLoss = rule.signpost(typical) - typical - 0.5;
  // Reading the table here, and not through `signpost`, makes the two inner loops a third faster.
  const { table } = rule;
  // A first divisor above 1 denies a seat to some quotients with a whole part, which the short way would give.
  const tabulated = rule.signpost(0) > 1 ? 0 : table.length;
  let scale = Math.max(house + count * roundingLoss, house / 2) / total;
  let tooLow = 0;
  let tooHigh = Infinity;
  for (let round = 0; ; round++) {
    let given = 0;
    for (let unit = 0; unit < count; unit++) {
      const population = values[unit] as number;
      quotas[unit] = (house * population) / total;
      const quotient = population * scale;
      let held = quotient | 0;
      if (quotient >= tabulated) held = roundBeyondTable(rule, Math.min(quotient, house + 1));
      else if (quotient >= (table[held] as number)) held++;
      if (held < min) held = min;
      else if (held > max) held = max;
      seats[unit] = held;
      given += held;
    }
    const shortfall = house - given;
    // Equal populations all cross a signpost together, so no divisor need come closer than one seat a unit.
    if (Math.abs(shortfall) <= (round < 2 ? 4 + count / 16 : count) || round === MOST_ESTIMATES) return shortfall;
    if (shortfall > 0) tooLow = scale;
    else tooHigh = scale;
    if (round < 2) scale *= (house + 1) / (given + 1);
    else if (tooHigh === Infinity) scale *= 4;
    else scale = tooLow === 0 ? scale / 4 : Math.sqrt(tooLow * tooHigh);
  }
}

function roundBeyondTable(rule: Rule, quotient: number): number {
  const whole = quotient | 0;
  return quotient < rule.signpost(0) ? 0 : whole + +(quotient >= rule.signpost(whole));
}

export function nextPriority(population: number, held: number, rule: Rule, max: number): number {
  return held < max ? population / rule.signpost(held) : -Infinity;
}

/**
 * Gives or takes the last seats, and returns the strongest claim unmet and the weakest met. No more units can be
 * involved than seats move, so one pass shortlists that many and a runner-up, and finds the other end of the interval.
 */
function stepToHouse(
  values: readonly number[],
  rule: Rule,
  bounds: Bounds,
  seats: number[],
  shortfall: number,
): DivisorInterval {
  const min = bounds.min | 0;
  const max = Math.min(bounds.max, bounds.house + 1) | 0;
  const adding = shortfall > 0;
  const removing = shortfall < 0;
  const steps = Math.abs(shortfall);
  const { table } = rule;
  const tabulated = table.length;
  // While the shortlist is drawn up, its least deserving member is on top, to be displaced.
  const shortlist = scratchHeap;
  shortlist.reset(Math.min(steps + 1, values.length), adding ? 0 : Infinity);
  // A unit clear of both bounds, whose signposts are in the table, takes the short way.
  const plainTo = Math.min(max, tabulated) | 0;
  let low = 0;
  let high = Infinity;
  for (let unit = 0; unit < values.length; unit++) {
    const population = values[unit] as number;
    const held = seats[unit] as number;
    let above = Infinity;
    let below = 0;
    if (held > min && held < plainTo) {
      above = table[held] as number;
      below = table[held - 1] as number;
    } else {
      if (held < max) above = held < tabulated ? (table[held] as number) : rule.signpost(held);
      if (held > min) below = rule.signpost(held - 1);
    }
    if (population > low * above) low = adding ? -shortlist.replaceTop(unit, -population / above) : population / above;
    if (population < high * below)
      high = removing ? shortlist.replaceTop(unit, population / below) : population / below;
  }
  if (steps === 0) return { low, high };
  shortlist.invert();
  for (let step = 0; step < steps; step++) {
    const { topUnit, topKey } = shortlist;
    const population = values[topUnit] as number;
    const held = (seats[topUnit] as number) + (adding ? 1 : -1);
    seats[topUnit] = held;
    if (adding) {
      high = Math.min(high, topKey);
      shortlist.rekeyTop(nextPriority(population, held, rule, max));
    } else {
      low = Math.max(low, -topKey);
      shortlist.rekeyTop(held > min ? -population / rule.signpost(held - 1) : -Infinity);
    }
  }
  return adding ? { low: Math.max(0, shortlist.topKey), high } : { low, high: -shortlist.topKey };
}

function settleClose(
  weights: Weights,
  rule: Rule,
  { min, max }: Bounds,
  seats: number[],
  { low, high }: DivisorInterval,
): Solution {
  const slack = 1 + 2 * rule.tolerance;
  const close: Claim[] = [];
  seats.forEach((held, unit) => {
    for (let k = Math.max(min, held - 1); k <= held && k < max; k++) {
      const claim = claimOf(weights, rule, unit, k);
      if (k < held ? claim.priority <= low * slack : claim.priority * slack >= high) close.push(claim);
    }
  });
  const ties = settle(seats, close, byPriority(weights, rule));
  return { seats, ties, divisors: { low: ties.length > 0 ? high : Math.min(low, high), high } };
}
