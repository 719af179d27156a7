import { addToEach, at } from "./arrays";
import type { Method } from "./catalogue";
import { ApportionError, unlessNoAnswer } from "./errors";
import { LIMITS } from "./limits";
import { type MethodChoice, NO_OPTIONS, passingUnits, readBounds, readMethod, readWeights } from "./options";
import { solve, widen } from "./solve";
import type { Allocation, Amount, Bounds, Options, Solution, Solved } from "./types";
import { quotasOf, type Weights } from "./weights";

/** Shares `house` seats among units in proportion to their populations. Throws ApportionError if it cannot. */
export function apportion(
  populations: readonly Amount[],
  house: number,
  choice: MethodChoice,
  options: Options = NO_OPTIONS,
): Allocation {
  const method = readMethod(choice, options);
  return (options.threshold === undefined ? allocate : allocateAboveThreshold)(
    readWeights(populations),
    house,
    method,
    options,
  );
}

function allocateAboveThreshold(all: Weights, house: number, method: Method, options: Options): Allocation {
  const units = passingUnits(all, options.threshold);
  const part = allocate(all.subset(units), house, method, options);
  const spread = (seats: number[]): Solution => widen({ ...part, seats }, units, all.values.length, 0);
  return { ...part, ...spread(part.seats), certain: spread(part.certain).seats, quotas: spread(part.quotas).seats };
}

function allocate(weights: Weights, house: number, method: Method, options: Options): Allocation {
  const bounds = readBounds(house, weights.values.length, options);
  const allocation = toAllocation(weights, bounds, method, solve(weights, method, bounds, options.procedure));
  return options.majority ? secureMajority(weights, allocation, method, options) : allocation;
}

/** Gives each unit its base, in place, on top of its seats in the solution. */
export function toAllocation(
  weights: Weights,
  { house, base, asked }: Bounds,
  method: Method,
  solution: Solved,
): Allocation {
  const { seats, ties, divisors, quotas = quotasOf(weights, house) } = solution;
  if (base > 0) {
    addToEach(seats, base);
    addToEach(quotas, base);
  }
  const certain = seats.slice();
  for (const tie of ties) for (const unit of tie.winners) certain[unit] = at(certain, unit) - 1;
  return { method: method.id, house: asked, seats, certain, ties, quotas, divisors };
}

function secureMajority(weights: Weights, first: Allocation, method: Method, options: Options): Allocation {
  const { values, total } = weights.exact;
  const leader = values.findIndex((value) => 2n * value > total);
  const hasMajority = ({ certain, house }: Allocation): boolean => 2 * at(certain, leader) > house;
  if (leader < 0 || hasMajority(first)) return first;

  const mostAdded = Math.min(Math.floor(LIMITS.majorityWork / values.length), LIMITS.seats - first.house);
  // Balinski-Young starts from nothing at each size, so its tries share one allowance.
  let allowance = method.kind === "quota" ? LIMITS.quotaMethodWork : Infinity;
  let house = first.house + 1;
  for (; house <= first.house + mostAdded && allowance > 0; house++) {
    if (house >= 2 * (options.max ?? Infinity)) {
      throw new ApportionError("no-answer", `The maximum of ${options.max} seats rules out a majority. Raise it.`);
    }
    const larger = unlessNoAnswer(() =>
      allocate(weights, house, method, { ...options, majority: false, procedure: "divisor" }),
    );
    if (larger && hasMajority(larger)) return larger;
    allowance -= house * values.length;
  }
  const tried = (house - 1).toLocaleString("en-US");
  throw new ApportionError(
    "too-large",
    `The majority clause gave no majority up to ${tried} seats. Try another method.`,
  );
}
