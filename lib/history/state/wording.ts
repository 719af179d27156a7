import type { Enacted } from "../enacted/apportionments";
import { counted, formatDate, formatNumber, spell } from "../format";
import type { ParsedSettings } from "../settings/entries";
import { conditions } from "../settings/wording";
import type { Place } from "../types";
import type { StateByMethod } from "./by-method";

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

/** What one census did to one state. */
export function stateAtCensus({ year, states }: Enacted, { code, name }: Place): string {
  const state = states.find((each) => each.code === code);
  if (!state) return `${name} had no seats apportioned by the census of ${year}.`;
  const { seats, change, peoplePerSeat, admitted, division } = state;
  const against =
    change === null || admitted || division ? "" : `, ${change === 0 ? "as" : `${moreOrFewer(change)} than`} before`;
  return `After the census of ${year} ${name} had ${counted(seats, "seat")}${against}: one for every ${formatNumber(peoplePerSeat)} people counted.`;
}

/** The divisions that lie behind a state's record, so that its loss does not read as demography. Empty if none. */
export function divisionNote(history: Enacted[], code: string): string {
  return history
    .flatMap(({ year, states }) => {
      const { name, division } = states.find((state) => state.code === code) ?? {};
      if (!division) return [];
      const [parent, child] = division.isParent ? [name, division.other.name] : [division.other.name, name];
      return [
        `${child} was counted in ${parent} through the census of ${year - 10}, and took ${counted(division.seats, "seat")} with it when it became a state.`,
      ];
    })
    .join(" ");
}

/** The words around a state's net change under each method. */
export function netWords(
  { name }: Place,
  parsed: ParsedSettings,
  { net }: Pick<StateByMethod, "net">,
): { title: string; note: string } {
  const resized = (parsed.house ?? parsed.ratio) !== undefined;
  const unanswered = net.includes(null) ? " A method with no answer at some census is left out." : "";
  return {
    title: `${name}’s ${resized ? "share of the House" : "seats"} gained or lost in all, by method${conditions(parsed)}`,
    note: `Against the seats enacted${resized ? ", scaled to each House" : ""}, added up over its censuses.${unanswered}`,
  };
}
