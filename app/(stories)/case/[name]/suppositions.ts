import { type Census, formatNumber, type Place, type Supposed, suppose } from "@/lib/history";
import type { LinkTarget } from "@/lib/publish";
import { stateOf } from "./story";

type Population = Place & { population: number };

export interface Shift {
  before: Supposed[];
  after: Supposed[];
}

export const populationsOf = ({ states }: Census): Population[] =>
  states.map(({ code, name, apportionment }) => ({ code, name, population: apportionment }));

/** Figures that no census recorded have no explorer page, so they open in the lab. */
export function labLink(states: Population[], seats: number): LinkTarget & { label: string } {
  const table = states.map(({ name, population }) => `${name}\t${population}`).join("\n");
  return {
    label: "Open these figures in the lab",
    to: "lab",
    query: { seats, min: 1, method: "webster,hamilton", table },
  };
}

export const seatsIn = (list: Supposed[], code: string): number =>
  list.find((state) => state.code === code)?.seats ?? 0;

/** Hamilton's and Webster's seats before and after a change in the populations or the House. */
export function shifts(
  before: [Population[], number],
  after: [Population[], number],
): { hamilton: Shift; webster: Shift } {
  const by = (method: string): Shift => ({ before: suppose(...before, method), after: suppose(...after, method) });
  return { hamilton: by("hamilton"), webster: by("webster") };
}

export const changesIn = ({ before, after }: Shift): (Supposed & { change: number })[] =>
  after
    .filter(({ code }) => before.some((state) => state.code === code))
    .map((state) => ({ ...state, change: state.seats - seatsIn(before, state.code) }));

export const quotasIn = ({ before, after }: Shift, code: string): string =>
  [before, after].map((list) => formatNumber(stateOf(list, code).quota, 3)).join(" to ");

/** Whether one state's fraction of a seat starts below another's and ends above it. */
export function overtakes({ before, after }: Shift, code: string, rival: string): boolean {
  const lead = (list: Shift["before"]): number => (stateOf(list, code).quota % 1) - (stateOf(list, rival).quota % 1);
  return lead(before) < 0 && lead(after) > 0;
}

/** A state's growth from before to after, in percent. */
export const growthOf = ({ before, after }: Shift, code: string): number =>
  100 * (stateOf(after, code).population / stateOf(before, code).population - 1);
