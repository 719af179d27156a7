import { sort } from "d3-array";
import { at, METHODS } from "../../apportion";
import { conditions } from "../census/finding";
import { RECOUNT_PREMISE } from "../recount/verdict";
import type { Settings } from "../settings";
import type { Place } from "../types";
import { counted, listOf, spell } from "../words";
import type { Lead, StateByMethod } from "./every-method";

const yearsTurned = (years: number[], columns: (Lead | null)[][]): number[] =>
  years.filter((_, at) => columns.some((column) => Array.isArray(column[at])));

/** The elections that some named method turns. */
export const turnedByMethod = (years: number[], leads: (Lead | null)[][]): number[] =>
  yearsTurned(years, leads.slice(0, METHODS.length));

export function methodsFinding(years: number[], leads: (Lead | null)[][]): string {
  const turned = turnedByMethod(years, leads);
  return `Another method of apportionment changes ${spell(turned.length)} of ${years.length} presidential elections: ${listOf(turned)}.`;
}

export function senateNote(years: number[], leads: (Lead | null)[][]): string {
  return `Take away the Senate electors instead, and ${listOf(yearsTurned(years, leads.slice(-1)))} change.`;
}

/** Why a rule for seats bears on elections, and what their recounts assume. */
export function electorsNote({ divide }: Settings, aside: string): string {
  const premise = divide === undefined ? RECOUNT_PREMISE : "Voters choose as they did.";
  return `A state has one elector for each House seat and two for its senators, so rounding seats also rounds electors. ${aside} ${premise}`;
}

/** The words around a state's net change under each method. */
export function netWords(
  { name }: Place,
  settings: Settings,
  { net }: Pick<StateByMethod, "net">,
): { title: string; note: string } {
  const resized = (settings.house ?? settings.ratio) !== undefined;
  const unanswered = net.includes(null) ? " A method with no answer at some census is left out." : "";
  return {
    title: `${name}’s ${resized ? "weight" : "seats"} gained or lost in all, by method${conditions(settings)}`,
    note: `Against the seats enacted${resized ? ", scaled to each House" : ""}, added up over its censuses.${unanswered}`,
  };
}

/** Where Jefferson's method helps most and Adams's costs most, given each state's net seats under a method. */
export function extremesFinding(states: Place[], net: (code: string, method: string) => number): string {
  const favoured = at(
    sort(states, ({ code }) => -net(code, "jefferson")),
    0,
  );
  const slighted = at(
    sort(states, ({ code }) => net(code, "adams")),
    0,
  );
  const [gain, loss] = [net(favoured.code, "jefferson"), -net(slighted.code, "adams")];
  return `Over all the censuses, Jefferson’s method would have given ${favoured.name} ${counted(gain, "more seat")}. Adams’s would have cost ${slighted === favoured ? "it" : slighted.name} ${loss}.`;
}
