import { counted, formatCount, formatNumber, formatSigned } from "../format";
import { methodPhrase, underMethod } from "../settings/phrases";
import type { Census } from "../types";
import type { CountKind } from "./counts";
import { FEWEST_PEOPLE_A_SEAT, type Scenario, type StateResult } from "./scenario";
import { baselinePhrase, scenarioSubject } from "./wording";

// The words in and around a census's maps and tables.

export function censusSource({ year, projected }: Census, count: CountKind = "apportionment"): string {
  if (projected) return `Source: Census Bureau estimates, projected to ${year}.`;
  const surveyed = count === "apportionment" || count === "resident" ? "" : "Census Bureau survey estimates; ";
  return `Source: ${surveyed}census of ${year}; acts of Congress.`;
}

export const mapTitle = (scenario: Scenario, shares: boolean): string =>
  `${shares ? "Change in share of the House: " : ""}${scenarioSubject(scenario)}, against ${baselinePhrase(scenario)}`;

export const seatCount = (seats: number): string => `${formatCount(seats)} seat${seats === 1 ? "" : "s"}`;

/** What pointing at a state tells of it. */
export function stateReadout(
  { seats, baseline, quota, shareChange }: StateResult,
  { compare }: Scenario,
  shares: boolean,
): string {
  const before = `${seats === baseline ? "as" : `against ${formatCount(baseline)}`} ${compare ? underMethod(compare) : "enacted"}`;
  const detail = shares
    ? `Change in share: ${formatSigned(shareChange)} seats’ worth.`
    : `Before rounding, its share is ${formatNumber(quota, 2)}.`;
  return `${seatCount(seats)}, ${before}. ${detail}`;
}

/** The same on the map of an act. The change is since the act before, and null for the first. */
export function actReadout(seats: number, change: number | null): string {
  const before = change === null ? "" : `, ${change === 0 ? "as" : `against ${seats - change}`} before`;
  return `${counted(seats, "seat")}${before}.`;
}

/** A change of share to a tenth of a seat, which is as fine as a map can show. */
export const changeShown = ({ change, shareChange }: StateResult, shares: boolean): number =>
  shares ? Math.round(10 * shareChange) / 10 || 0 : change;

const MOST_LISTED = 4;

/** "NY, IL +1", or the largest changes and how many more. */
export function changesInBrief({ states }: Scenario, sign: number, shares: boolean): string {
  const most = shares ? MOST_LISTED - 1 : MOST_LISTED;
  const changed = states
    .map((state) => ({ ...state, change: changeShown(state, shares) }))
    .filter(({ change }) => Math.sign(change) === sign)
    .sort((a, b) => sign * (b.change - a.change) || b.population - a.population);
  const shown = changed.slice(0, changed.length > most ? most - 1 : most);
  const parts = shown.map(({ code, change }, at) =>
    shown[at + 1]?.change === change
      ? `${code},`
      : `${code} ${formatSigned(change, shares ? (value) => formatNumber(value, 1) : formatCount)};`,
  );
  return changed.length > shown.length
    ? `${parts.join(" ")} ${changed.length - shown.length} more`
    : parts.join(" ").slice(0, -1);
}

/** "Moves two seats". */
export function distanceLabel({ states, house, seatsMoved, compare }: Scenario): string {
  if (states.every(({ change }) => change === 0)) return `Same as ${compare ? methodPhrase(compare) : "enacted"}`;
  const sameSize = Math.round(states.reduce((sum, { baseline }) => sum + baseline, 0)) === house;
  return sameSize ? `Moves ${counted(seatsMoved, "seat")}` : `${formatNumber(house)} seats`;
}

/** What is unusual in a state's seats, for a cell. */
export function flagsOf({ violation, belowLimit, tied }: StateResult): string {
  return [
    violation && `${violation} quota`,
    belowLimit && `under ${formatNumber(FEWEST_PEOPLE_A_SEAT)}`,
    tied && "tied",
  ]
    .filter(Boolean)
    .join(", ");
}
