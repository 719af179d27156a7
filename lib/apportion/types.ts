/** A count of people or votes. Decimals ("7.6", 7.6) and fractions ("3/5") are read exactly. */
export type Amount = number | bigint | string;

/** A caller's own signpost: any mean of `lower` and `upper`, which are k and k + 1. */
export type Mean = (lower: number, upper: number) => number;

export interface Options {
  /** Seats that each unit gets before the rest are apportioned. The house, the minimum and the maximum include them. */
  base?: number;
  /** Seats that no unit may fall short of. 0 unless given. */
  min?: number;
  /** Seats that no unit may exceed. */
  max?: number;
  /** A unit with a smaller share of all votes gets nothing: 0.05 or "5%". */
  threshold?: Amount;
  /** Replaces the signpost between no seat and one seat, such as 0.7 with Webster. */
  firstDivisor?: Amount;
  /** Enlarge the house until a unit with most of the counted votes has most of the seats. */
  majority?: boolean;
  /** How a divisor method is carried out. Both give the same result; "divisor" is faster. */
  procedure?: "divisor" | "averages";
}

export interface Tie {
  /** Indexes of the tied units. */
  units: number[];
  /** Seats left among them. */
  seats: number;
  /** The units that hold those seats in the resolution shown, which follows input order. */
  winners: number[];
  /** True if the call is too close for the precision used, rather than proven equal. */
  undecided: boolean;
}

/** Every divisor from `low` to `high` gives the allocation. They meet at a tie. */
export interface DivisorInterval {
  low: number;
  high: number;
}

export interface Solution {
  /** Seats in input order, with ties resolved by input order. */
  seats: number[];
  ties: Tie[];
  divisors: DivisorInterval | null;
}

/** A solver that passes over every unit writes the quotas on its way, where the divisions cost almost nothing. */
export interface Solved extends Solution {
  quotas?: number[];
}

export interface Allocation extends Solution {
  method: string;
  /** Seats given in all. The majority clause can make it more than was asked for. */
  house: number;
  /** Seats that do not depend on how a tie falls. */
  certain: number[];
  /** Each unit's exact share of the house: its base, and its share of the rest. 0 for a unit below the threshold. */
  quotas: number[];
}

/** What is left to apportion once every unit has its base: the seats, and the least and most that a unit may have of them. */
export interface Bounds {
  house: number;
  min: number;
  max: number;
  base: number;
  /** The house size that was asked for. */
  asked: number;
}
