import { sort } from "d3-array";
import { at } from "../../apportion";
import { counted, countPlaces, listOf, namesOf, spell } from "../format";
import type { Place } from "../types";

export type ChangedPlace = Place & { change: number; population: number };

export const MOST_PLACES_NAMED = 4;

export type Tense = "present" | "past" | "would" | "could";

const PAST = { gain: "gained", lose: "lost", move: "moved" };

/** A verb after one subject, after several, and after several that do alike. */
function conjugate(verb: keyof typeof PAST, tense: Tense): { one: string; many: string; each: string } {
  if (tense === "present") return { one: `${verb}s`, many: verb, each: `each ${verb}` };
  if (tense === "past") return { one: PAST[verb], many: PAST[verb], each: `each ${PAST[verb]}` };
  return { one: `${tense} ${verb}`, many: `${tense} ${verb}`, each: `${tense} each ${verb}` };
}

export const someSeats = (seats: number): string => (seats === 1 ? "a seat" : counted(seats, "seat"));

/** Each side from its largest change, and among equals from its largest state. */
export function gainsAndLosses<State extends ChangedPlace>(states: State[]): { gains: State[]; losses: State[] } {
  const ranked = sort(
    states,
    ({ change }) => -Math.abs(change),
    ({ population }) => -population,
  );
  return { gains: ranked.filter(({ change }) => change > 0), losses: ranked.filter(({ change }) => change < 0) };
}

/**
 * One side of `gainsAndLosses`: "New York and Illinois each gain a seat", "Texas gains four seats and Florida three",
 * "12 states gain seats, led by Texas with four".
 */
export function describeSide(states: ChangedPlace[], tense: Tense, mostNamed = MOST_PLACES_NAMED): string {
  const { one, many, each } = conjugate(at(states, 0).change > 0 ? "gain" : "lose", tense);
  const sizes = [...new Set(states.map(({ change }) => Math.abs(change)))];
  if (states.length > mostNamed) {
    const most = at(sizes, 0);
    if (sizes.length === 1) return `${countPlaces(states)} ${each} ${someSeats(most)}`;
    const leaders = states.filter(({ change }) => Math.abs(change) === most);
    if (leaders.length > 2) return `${countPlaces(states)} ${many} up to ${counted(most, "seat")} each`;
    return `${countPlaces(states)} ${many} seats, led by ${namesOf(leaders)} with ${spell(most)}${leaders.length > 1 ? " each" : ""}`;
  }
  const clauses = sizes.map((size, rank) => {
    const group = states.filter(({ change }) => Math.abs(change) === size);
    if (rank > 0) return `${namesOf(group)} ${spell(size)}${group.length > 1 ? " each" : ""}`;
    return `${namesOf(group)} ${group.length > 1 ? each : one} ${someSeats(size)}`;
  });
  // With lists inside the clauses, a comma must mark where the last one starts.
  return listOf(clauses).replace(` and ${clauses.at(-1)}`, (last) =>
    states.length > sizes.length ? `,${last}` : last,
  );
}

/** Who gains and who loses, as a clause. */
export function describeChanges(states: ChangedPlace[], tense: Tense = "present"): string {
  const { gains, losses } = gainsAndLosses(states);
  if (gains.length + losses.length === 0) return `no seat ${conjugate("move", tense).one}`;
  if (gains.length === 0) return `${describeSide(losses, tense)}, and none ${conjugate("gain", tense).one}`;
  if (losses.length === 0) return `${describeSide(gains, tense)}, and none ${conjugate("lose", tense).one}`;
  const oneForOne =
    gains.length === losses.length && gains.length <= 2 && states.every(({ change }) => Math.abs(change) <= 1);
  if (oneForOne) return `${describeSide(gains, tense)} from ${namesOf(losses)}`;
  return `${describeSide(gains, tense)}; ${describeSide(losses, tense)}`;
}
