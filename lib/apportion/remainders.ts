import { at } from "./arrays";
import { byPriority, type Claim, type Comparison, settle } from "./claims";
import { findCut } from "./cut";
import { ApportionError } from "./errors";
import { compareIntegers } from "./fraction";
import { type Rule, TOLERANCE } from "./rule";
import type { Bounds, Solved, Tie } from "./types";
import type { Weights } from "./weights";

/** The floor and ceiling of a unit's quota, exactly: by floats, unless it is all but a whole number. */
export function quotaRange(weights: Weights, house: number, unit: number): [floor: number, ceiling: number] {
  const quota = (at(weights.values, unit) * house) / weights.total;
  if (quota === 0) return [0, 0];
  if (Math.abs(quota - Math.round(quota)) > quota * TOLERANCE) return [Math.floor(quota), Math.ceil(quota)];
  const { values, total } = weights.exact;
  const share = BigInt(house) * at(values, unit);
  const floor = Number(share / total);
  return [floor, share % total === 0n ? floor : floor + 1];
}

function byRemainder(weights: Weights, house: number): Comparison {
  const remainder = ({ unit }: Claim): bigint => (BigInt(house) * at(weights.exact.values, unit)) % weights.exact.total;
  return (a, b) => (weights.compare(a.unit, b.unit) === 0 ? 0 : compareIntegers(remainder(a), remainder(b)));
}

/** A unit's claim to a spare seat, or -Infinity if it already has the ceiling of its quota. */
function spareClaim(population: number, quota: number, held: number, ceiling: number, rule: Rule | null): number {
  if (held >= ceiling) return -Infinity;
  return rule ? population / rule.signpost(held) : quota - held;
}

/** The most that a float claim could be, allowing for its error. */
function atMost(claim: number, rule: Rule | null, house: number): number {
  return rule ? claim * (1 + 2 * rule.tolerance) : claim + 2 * house * TOLERANCE;
}

/** Each unit's claim. Kept between calls, as allocating it costs more than solving. */
let scratch = new Float64Array(64);

/** Gives each unit its whole quota, then the spare seats by remainder or, with a rule, by that rule's priority. */
export function solveRemainders(weights: Weights, rule: Rule | null, bounds: Bounds): Solved {
  const house = bounds.house | 0;
  const min = bounds.min | 0;
  const { values, total } = weights;
  const scale = house / total;
  const error = house * TOLERANCE;
  const seats = new Array<number>(values.length);
  const quotas = new Array<number>(values.length);
  let spare = house;
  let overHalf = 0;
  const count = values.length;
  if (scratch.length < count) scratch = new Float64Array(count);
  const claims = scratch;
  // These loops are hot, so they index without checks.
  for (let unit = 0; unit < values.length; unit++) {
    const population = values[unit] as number;
    quotas[unit] = (house * population) / total;
    // By a product, so that the rest of the loop does not wait for that division.
    const quota = population * scale;
    let floor = quota | 0;
    let ceiling = floor + 1;
    if (quota - floor <= error || ceiling - quota <= error) {
      // Destructuring would bring the iterator protocol into the loop.
      const range = quotaRange(weights, house, unit);
      floor = range[0];
      ceiling = range[1];
    }
    const held = Math.max(floor, min);
    seats[unit] = held;
    spare -= held;
    const claim = spareClaim(population, quota, held, ceiling, rule);
    claims[unit] = claim;
    overHalf += +(claim > 0.5);
  }
  if (spare < 0) {
    const cause = `whole quotas and the minimum of ${min + bounds.base} already take ${bounds.asked - spare} seats`;
    throw new ApportionError(
      "no-answer",
      `No answer at ${bounds.asked} seats: ${cause}. Try another size or a divisor method, such as Webster’s.`,
    );
  }
  if (spare === 0) return { seats, ties: [], divisors: null, quotas };

  const { lastIn, firstOut } = findCut(claims, count, spare, overHalf);
  for (let unit = 0; unit < count; unit++) {
    if ((claims[unit] as number) <= firstOut) continue;
    (seats[unit] as number)++;
    spare--;
  }
  // Any seats still left belong among claims that floats cannot tell apart.
  for (let unit = 0; spare > 0; unit++) {
    if (claims[unit] !== lastIn) continue;
    seats[unit] = at(seats, unit) + 1;
    spare--;
  }
  const clear = atMost(firstOut, rule, house) < lastIn;
  return {
    seats,
    ties: clear ? [] : settleClose(weights, rule, bounds, seats, lastIn, firstOut),
    divisors: null,
    quotas,
  };
}

function settleClose(
  weights: Weights,
  rule: Rule | null,
  { house, min }: Bounds,
  seats: number[],
  lastIn: number,
  firstOut: number,
): Tie[] {
  const close: Claim[] = [];
  weights.values.forEach((_, unit) => {
    const priority = at(scratch, unit);
    if (priority > atMost(firstOut, rule, house) || atMost(priority, rule, house) < lastIn) return;
    close.push({ unit, held: Math.max(min, quotaRange(weights, house, unit)[0]), priority });
  });
  return settle(seats, close, rule ? byPriority(weights, rule) : byRemainder(weights, house));
}
