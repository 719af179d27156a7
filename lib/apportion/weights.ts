import { at } from "./arrays";
import { ApportionError } from "./errors";
import { compareIntegers, type Fraction, gcd, parseFraction, toNumber } from "./fraction";
import { LIMITS, refuseAbove } from "./limits";
import type { Amount } from "./types";

// Within this range no priority or quota can overflow a float.
const SMALLEST = 1e-40;
const LARGEST = 1e40;

/** The populations as integers over a common denominator. */
interface ExactWeights {
  values: bigint[];
  total: bigint;
  denominator: bigint;
}

/** A float holds any decimal of this many digits faithfully. */
const FAITHFUL_DIGITS = 15;
const PLAIN_DECIMAL = /^\d+(?:\.\d+)?$/;

/** Populations as floats for speed, and as integers, made only on demand, for close calls. */
export class Weights {
  private integers: ExactWeights | null = null;

  private constructor(
    private readonly amounts: readonly Amount[],
    readonly values: readonly number[],
    readonly total: number,
    /** How many units have a population above zero. */
    readonly populated: number,
    /** A power of ten that turns every float into its exact integer, or 0 if floats have lost digits. */
    private readonly scale: number,
  ) {}

  static of(amounts: readonly Amount[]): Weights {
    refuseAbove(LIMITS.units, amounts.length, "units");
    let total = 0;
    let populated = amounts.length;
    for (let unit = 0; unit < amounts.length; unit++) {
      const amount = amounts[unit];
      if (typeof amount !== "number" || Math.floor(amount) !== amount) return Weights.parse(amounts);
      total += amount;
      if (amount > 0) continue;
      if (amount < 0) return Weights.parse(amounts);
      populated--;
    }
    if (total > Number.MAX_SAFE_INTEGER) return Weights.parse(amounts);
    return new Weights(amounts, amounts as readonly number[], total, populated, 1);
  }

  private static parse(amounts: readonly Amount[]): Weights {
    let decimals = 0;
    let largest = 0;
    const values = Array.from(amounts, (amount, unit) => {
      const text = String(amount);
      const plain = text.length <= FAITHFUL_DIGITS && PLAIN_DECIMAL.test(text);
      const point = text.indexOf(".");
      decimals = Math.max(decimals, plain ? (point < 0 ? 0 : text.length - point - 1) : Infinity);
      const value = plain ? Number(text) : toNumber(readPopulation(amount, unit));
      largest = Math.max(largest, value);
      return value;
    });
    const scale = 10 ** decimals;
    return Weights.summing(amounts, values, largest * scale < 10 ** FAITHFUL_DIGITS ? scale : 0);
  }

  private static summing(amounts: readonly Amount[], values: number[], scale: number): Weights {
    const populated = values.reduce((count, value) => count + +(value > 0), 0);
    return new Weights(amounts, values, compensatedSum(values), populated, scale);
  }

  get exact(): ExactWeights {
    const { scale } = this;
    this.integers ??= scale
      ? totalled(
          this.values.map((value) => BigInt(Math.round(value * scale))),
          BigInt(scale),
        )
      : overCommonDenominator(this.amounts.map(readPopulation));
    return this.integers;
  }

  /** The sign of one unit's population less another's, exactly. */
  compare(first: number, second: number): number {
    if (this.scale) return Math.sign(at(this.values, first) - at(this.values, second));
    return compareIntegers(at(this.exact.values, first), at(this.exact.values, second));
  }

  subset(units: readonly number[]): Weights {
    const values = units.map((unit) => at(this.values, unit));
    return Weights.summing(this.scale ? values : units.map((unit) => at(this.amounts, unit)), values, this.scale);
  }

  unitsWhere(test: (unit: number) => boolean): number[] {
    const units: number[] = [];
    for (let unit = 0; unit < this.values.length; unit++) if (test(unit)) units.push(unit);
    return units;
  }
}

function readPopulation(amount: Amount, unit: number): Fraction {
  const fraction = parseFraction(amount);
  const refuse = (cause: string): ApportionError =>
    new ApportionError("invalid", `The population of unit ${unit + 1}, "${String(amount)}", ${cause}.`);
  if (!fraction) throw refuse("is not a number");
  if (fraction.n < 0n) throw refuse("is negative");
  const value = toNumber(fraction);
  if (fraction.n > 0n && !(value >= SMALLEST && value <= LARGEST)) throw refuse("is outside 1e-40 to 1e40");
  return fraction;
}

function overCommonDenominator(fractions: Fraction[]): ExactWeights {
  const denominator = fractions.reduce(
    (common, { d }) => (common % d === 0n ? common : (common / gcd(common, d)) * d),
    1n,
  );
  return totalled(
    fractions.map(({ n, d }) => n * (denominator / d)),
    denominator,
  );
}

function totalled(values: bigint[], denominator: bigint): ExactWeights {
  return { values, total: values.reduce((sum, value) => sum + value, 0n), denominator };
}

/** Kahan's sum: its error does not grow with the number of units, so one tolerance serves every table. */
function compensatedSum(values: readonly number[]): number {
  let sum = 0;
  let lost = 0;
  for (const value of values) {
    const term = value - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}

/** A hot loop, so it indexes without checks. */
export function quotasOf({ values, total }: Weights, house: number): number[] {
  const quotas = new Array<number>(values.length);
  for (let unit = 0; unit < values.length; unit++) quotas[unit] = (house * (values[unit] as number)) / total;
  return quotas;
}
