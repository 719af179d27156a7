import { greatest, sum } from "d3-array";
import type { Congress } from "../types";
import { type CongressRecount, type PartyCount, VACANT } from "./recount";

/** The line that runs from Jefferson's followers to the Democrats. It fixes a side in pictures, and claims nothing of ideas. */
const ON_THE_LEFT = ["anti-administration", "democratic-republican", "jackson-republican", "jacksonian", "democrat"];

/** A Congress's parties in the order in which pictures seat them: its two largest at either end. */
export function partiesLeftToRight({ parties }: Pick<Congress, "parties">): Congress["parties"] {
  const seated = parties.filter(({ id }) => id !== VACANT);
  const [left, right] = seated.slice(0, 2).sort((a, b) => +ON_THE_LEFT.includes(b.id) - +ON_THE_LEFT.includes(a.id));
  return [left ?? [], seated.slice(2), right ?? []].flat();
}

/** One of a House's two main parties, or all the rest. */
export interface Bloc {
  /** Null for the rest. */
  id: string | null;
  name: string;
  seats: number;
  held: number;
  /** Seats beyond those that its actual share of the filled seats would give it. In a House of the same size, its gain. */
  gain: number;
}

/** A House as its picture seats it, from left to right. */
export function blocsOf({ congress, count, history, house }: CongressRecount): Bloc[] {
  const parties = partiesLeftToRight(congress);
  const others = parties.slice(1, -1);
  const scale = house === history.filled + history.vacant ? 1 : count.filled / history.filled;
  const bloc = (id: string | null, name: string, members: typeof parties): Bloc => {
    const [seats = 0, held = 0] = [count, history].map((each) => sum(members, (party) => each.seats[party.id]));
    return { id, name, seats, held, gain: seats - held * scale };
  };
  return parties.flatMap((party, at) => {
    if (!others.includes(party)) return bloc(party.id, party.name, [party]);
    return at === 1 ? bloc(null, "Others", others) : [];
  });
}

/** Seats by which the largest party is ahead of the next. */
export function leadOf({ seats, leader }: PartyCount): number {
  if (!leader) return 0;
  const next = greatest(Object.entries(seats), ([id, held]) => (id === leader ? -1 : held));
  return (seats[leader] ?? 0) - (next && next[0] !== leader ? next[1] : 0);
}

export const CLOSE_LEAD = 10;

export const isCloseHouse = (count: PartyCount): boolean => leadOf(count) <= CLOSE_LEAD;

export const CLOSE_HOUSE_LABEL = `A lead of ${CLOSE_LEAD} seats or fewer`;
