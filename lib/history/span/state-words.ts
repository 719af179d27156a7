import { greatest } from "d3-array";
import { premiseOf } from "../recount/premise";
import type { Place } from "../types";
import { counted, formatDate, formatNumber, formatSigned, spell } from "../words";
import type { Enacted, EnactedState } from "./as-enacted";
import type { WhatIf } from "./what-if";

/** The last of the first thirteen ratified in May 1790, and Vermont was admitted in March 1791. */
const FIRST_ADMISSION = "1791";

export function joinedNote({ name, admitted }: Place & { admitted: string }): string {
  const did = admitted < FIRST_ADMISSION ? "ratified the Constitution" : "became a state";
  return `${name} ${did} on ${formatDate(admitted)}.`;
}

const moreOrFewer = (change: number): string => `${spell(Math.abs(change))} ${change > 0 ? "more" : "fewer"}`;

/** A state's seats at each of its censuses. */
export function seatsOf(history: Enacted[], code: string): [year: number, seats: number][] {
  return history.flatMap(({ year, states }) =>
    states.filter((state) => state.code === code).map(({ seats }): [number, number] => [year, seats]),
  );
}

/** How a state has fared since the House reached its present size, or since it joined. */
export function stateFinding(history: Enacted[], { code, name }: Place): string {
  const fixedAt = history.findLast(({ house, houseBefore }) => house > (houseBefore ?? 0))?.year ?? 0;
  const since = seatsOf(history, code).filter(([year]) => year >= fixedAt);
  const [[from, then] = [0, 0], [, now] = [0, 0]] = [since[0], since.at(-1)];
  const has = `${name} has ${counted(now, "seat")} in the House`;
  if (since.every(([, seats]) => seats === now)) return `${has}, as it has after every census since ${from}.`;
  const when = from === fixedAt ? `${from}, when the House last grew` : `${from}, its first as a state`;
  return `${has}, ${now === then ? "as many as" : `${moreOrFewer(now - then)} than`} after the census of ${when}.`;
}

export function peakNote(history: Enacted[], { code, name }: Place): string {
  const held = seatsOf(history, code);
  const [year, most] = greatest(held, ([, seats]) => seats) ?? [0, 0];
  return most === held.at(-1)?.[1]
    ? "No census has given it more seats than it has now."
    : `${name}’s most was ${counted(most, "seat")}, first reached in ${year}.`;
}

/** What one census did to one state. */
export function stateAtCensus({ year, states }: Enacted, { code, name }: Place): string {
  const state = states.find((each) => each.code === code);
  if (!state) return `${name} had no seats apportioned by the census of ${year}.`;
  const { seats, change, peoplePerSeat, admitted, division } = state;
  const against =
    change === null || admitted || division ? "" : `, ${change === 0 ? "as" : `${moreOrFewer(change)} than`} before`;
  return `After the census of ${year} ${name} had ${counted(seats, "seat")}${against}: one for every ${formatNumber(peoplePerSeat)} people counted.`;
}

/** What a rule does to one state. In a House of another size, seats tell less than the share of it. */
export function stateRuleFinding(result: WhatIf, { code, name }: Place): string {
  const opening = premiseOf(result.settings, result.method);
  const own = result.censuses.flatMap(({ error, states }) =>
    states.filter((state) => state.code === code).map(({ shareChange }) => (error ? null : shareChange)),
  );
  const changes = own.filter((change) => change !== null);
  if (!opening) return "";
  if (changes.length === 0) return `${opening} there is no answer at any of ${name}’s censuses.`;
  const [more, fewer] = [changes.filter((each) => each > 1e-9).length, changes.filter((each) => each < -1e-9).length];
  const [up, down, what] = result.resized
    ? ["a larger", "a smaller", "share of the House"]
    : ["more", "fewer", "seats"];
  const all = `its ${counted(own.length, "census", "censuses")}`;
  const missing = own.length - changes.length;
  const gaps = missing > 0 ? ` There is no answer at ${spell(missing)} of them.` : "";
  const had = `${opening} ${name} would have had`;
  if (more + fewer === 0)
    return `${had} the same ${what} at ${missing > 0 ? spell(changes.length) : "all"} of ${all}.${gaps}`;
  if (more === own.length || fewer === own.length) return `${had} ${more > 0 ? up : down} ${what} at all of ${all}.`;
  const one = result.resized ? " one" : "";
  if (more > 0 && fewer > 0)
    return `${had} ${up} ${what} at ${spell(more)} of ${all}, and ${down}${one} at ${spell(fewer)}.${gaps}`;
  return `${had} ${more > 0 ? up : down} ${what} at ${spell(more + fewer)} of ${all}, and never ${more > 0 ? down : up}${one}.${gaps}`;
}

/** All of a state's figures, for the line under the map. */
export function enactedReadout({ seats, change, peoplePerSeat: people, growth: grew }: EnactedState): string {
  const changed = change ? ` (${formatSigned(change)})` : "";
  const grown = grew === null ? "" : ` Residents ${formatSigned(grew, (value) => formatNumber(value, 1))}%.`;
  return `${counted(seats, "seat")}${changed}, ${formatNumber(people)} people a seat.${grown}`;
}
