import { at } from "./arrays";
import type { Method } from "./catalogue";
import { solveDivisor } from "./divisor";
import { ApportionError } from "./errors";
import { LIMITS, refuseAbove } from "./limits";
import { leastSeats } from "./options";
import { solveQuotaMethod } from "./quota-method";
import { quotaRange, solveRemainders } from "./remainders";
import type { Bounds, Options, Solution, Solved } from "./types";
import { quotasOf, type Weights } from "./weights";

/** Puts a solution for some of the units back among all `count` of them; the others hold `otherSeats`. */
export function widen(part: Solution, units: number[], count: number, otherSeats: number): Solution {
  const seats = new Array<number>(count).fill(otherSeats);
  units.forEach((unit, index) => {
    seats[unit] = at(part.seats, index);
  });
  const original = (indexes: number[]): number[] => indexes.map((index) => at(units, index));
  const ties = part.ties.map((tie) => ({ ...tie, units: original(tie.units), winners: original(tie.winners) }));
  return { seats, ties, divisors: part.divisors };
}

function lackOfRoom({ values, populated }: Weights, method: Method, bounds: Bounds): string | null {
  const { house, min, max, base, asked } = bounds;
  const count = values.length;
  const given = asked - house;
  if (house < 0) return `a base of ${base} for ${count} units needs ${given}`;
  if (method.kind === "exact") return null;
  if (house < min * count) return `a minimum of ${min + base} for ${count} units needs ${given + min * count}`;
  const room = max * populated + min * (count - populated);
  if (house > room) return `a maximum of ${max + base} leaves room for only ${given + room}`;
  if (method.rule && house < leastSeats(method.rule, bounds) * populated) {
    const seat = base > 0 ? "a seat beyond its base" : "a seat";
    return `${method.phrase} gives every unit ${seat}, so it needs at least ${given + populated}`;
  }
  return null;
}

/** Runs one method on one house size, with the minimum and maximum. The seats are those beyond the base. */
export function solve(weights: Weights, method: Method, bounds: Bounds, procedure: Options["procedure"]): Solved {
  const lack = lackOfRoom(weights, method, bounds);
  if (lack) throw new ApportionError("no-answer", `No answer at ${bounds.asked} seats: ${lack}.`);
  if (method.kind === "exact") return { seats: quotasOf(weights, bounds.house), ties: [], divisors: null };
  const divisor = method.kind === "divisor";
  if (divisor ? weights.populated < weights.values.length : bounds.max < bounds.house) {
    const reduced = solveWithoutFixedUnits(weights, method, bounds, procedure);
    if (reduced) return reduced;
  }
  if (!divisor) {
    return method.kind === "quota"
      ? solveQuotaMethod(weights, method.rule, bounds)
      : solveRemainders(weights, method.rule, bounds);
  }
  if (procedure === "averages") refuseAbove(LIMITS.seatsInOrder, bounds.house, "seats to award one by one");
  const min = leastSeats(method.rule, bounds);
  return solveDivisor(weights, method.rule, min === bounds.min ? bounds : { ...bounds, min }, procedure !== "averages");
}

/**
 * Empty units stay at the minimum, and under a quota method a unit whose quota passes the maximum stops there.
 * The rest share what is left. Null if there are no such units.
 */
function solveWithoutFixedUnits(
  weights: Weights,
  method: Method,
  bounds: Bounds,
  procedure: Options["procedure"],
): Solution | null {
  const { values } = weights;
  const anyEmpty = weights.populated < values.length;
  const free = weights.unitsWhere((unit) =>
    anyEmpty ? values[unit] !== 0 : quotaRange(weights, bounds.house, unit)[1] <= bounds.max,
  );
  if (free.length === values.length) return null;
  const fixedSeats = anyEmpty ? bounds.min : bounds.max;
  const house = bounds.house - fixedSeats * (values.length - free.length);
  return widen(solve(weights.subset(free), method, { ...bounds, house }, procedure), free, values.length, fixedSeats);
}
