import type { Fraction } from "./fraction";

/** Floats that differ by less than this share of their size are a close call. Rounding error is far below it. */
export const TOLERANCE = 1e-13;

/** A rational power of a rule's signposts, with which close calls are settled in integers. */
export interface ExactForm {
  power: bigint;
  /** d(k) ** power, or null if it is not rational. `rounded` marks a value good to 400 bits only. */
  at(k: number): (Fraction & { rounded?: boolean }) | null;
  /** True if `at` leaves out an irrational factor common to all signposts, so that only their ratios are known. */
  scaled?: boolean;
}

/** A rounding rule: the signpost d(k) is the boundary between k seats and k + 1. */
export class Rule {
  /** The first signposts, worked out in advance. A plain array of floats is read in fewer steps than a typed one. */
  readonly table: number[];

  constructor(
    private readonly formula: (k: number) => number,
    readonly exact: ExactForm | null,
    readonly tolerance: number = TOLERANCE,
    tabulated = 32,
  ) {
    // Starting from a fraction makes every rule's table the same kind of array, whole signposts or not.
    this.table = [0.5];
    for (let k = 0; k < tabulated; k++) this.table[k] = formula(k);
  }

  signpost(k: number): number {
    return k >= 0 && k < this.table.length ? (this.table[k] as number) : this.formula(k);
  }

  /** The same rule with a longer look-up table, for rules that are made once and used often. */
  tabulated(): Rule {
    return new Rule(this.formula, this.exact, this.tolerance, 1024);
  }
}
