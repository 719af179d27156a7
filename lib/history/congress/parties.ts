import { greatest } from "d3-array";
import type { Congress } from "../types";
import { type PartyCount, VACANT } from "./recount";

/** The line that runs from Jefferson's followers to the Democrats. It fixes a side in pictures, and claims nothing of ideas. */
const ON_THE_LEFT = ["anti-administration", "democratic-republican", "jackson-republican", "jacksonian", "democrat"];

/** A Congress's parties in the order in which pictures seat them: its two largest at either end. */
export function partiesLeftToRight({ parties }: Pick<Congress, "parties">): Congress["parties"] {
  const seated = parties.filter(({ id }) => id !== VACANT);
  const [left, right] = seated.slice(0, 2).sort((a, b) => +ON_THE_LEFT.includes(b.id) - +ON_THE_LEFT.includes(a.id));
  return [left ?? [], seated.slice(2), right ?? []].flat();
}

/** Seats by which the largest party is ahead of the next. */
export function leadOf({ seats, leader }: PartyCount): number {
  if (!leader) return 0;
  const next = greatest(Object.entries(seats), ([id, held]) => (id === leader ? -1 : held));
  return (seats[leader] ?? 0) - (next && next[0] !== leader ? next[1] : 0);
}

const CLOSE_LEAD = 10;

export const isCloseHouse = (count: PartyCount): boolean => leadOf(count) <= CLOSE_LEAD;

export const CLOSE_HOUSE_LABEL = `A lead of ${CLOSE_LEAD} seats or fewer`;

/** How close the Houses of history were. */
export function closeHousesFinding(counts: PartyCount[]): string {
  const close = counts.filter(isCloseHouse).length;
  return `In ${close} of the ${counts.length} Congresses, the largest party led the House by ${CLOSE_LEAD} seats or fewer.`;
}
