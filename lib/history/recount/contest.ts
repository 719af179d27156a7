import type { Sizes } from "./blocs";
import { creditedAlone, resize, type Seating, type SizeRule } from "./seating";

/** An election, a House or a vote, made ready to be counted on any seats. */
export interface Contest<Count> {
  /** How the size of each delegation follows from the seats. */
  rules: SizeRule[];
  history: Count;
  count(sizes: Sizes): Count;
  /** Whether a count's outcome differs from history's. */
  turns(count: Count): boolean;
  /** Whether a count's outcome is the same however the changes in divided states fall. */
  holds(sizes: Sizes, count: Count): boolean;
  /** The same contest without the settings that are its own, if it has any. */
  asInHistory?(): Contest<Count>;
}

/** What some seats make of a contest. The last two cost more than the count, and most callers need them only if it turns. */
export interface Judgement<Count> {
  sizes: Sizes;
  count: Count;
  turns: boolean;
  holds(): boolean;
  /** The count under the act's credited method alone, if that is the method in use and it misses the act. */
  credited(): Count | null;
}

const NO_CENSUS = { plan: { weights: [] }, seats: [] };

/** The one recount, for a single page and for all of history. `seating` is null before the first census. */
export function judge<Count>(contest: Contest<Count>, seating: Seating | null): Judgement<Count> {
  const sizes = resize(contest.rules, seating ?? NO_CENSUS);
  const count = contest.count(sizes);
  return {
    sizes,
    count,
    turns: contest.turns(count),
    holds: () => contest.holds(sizes, count),
    credited() {
      const alone = seating && creditedAlone(seating);
      return alone && judge(contest.asInHistory?.() ?? contest, alone).count;
    },
  };
}
