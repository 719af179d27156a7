import { greatest, least } from "d3-array";
import { describeChanges } from "../census/changes";
import { actPhrase, capitalise, counted, formatNumber, formatSigned, listOf, namesOf } from "../format";
import type { Enacted, EnactedState } from "./apportionments";

/** What Congress did, in one sentence. */
export function enactedFinding({ year, act, supplements, house, houseBefore, states }: Enacted): string {
  if (act.status === "carried_over")
    return `Congress made no apportionment on the census of ${year}, so every state kept its seats in a House of ${house}.`;
  const by = capitalise(supplements ? `${actPhrase(supplements)} and ${actPhrase(act)} together` : actPhrase(act));
  if (houseBefore === null)
    return `${by} made the first apportionment by a census: ${house} seats among ${counted(states.length, "state")}.`;
  const size =
    house === houseBefore
      ? `kept the House at ${house} seats`
      : `${house > houseBefore ? "enlarged" : "cut"} the House from ${houseBefore} seats to ${house}`;
  const changes = states.map((state) => ({ ...state, change: state.change ?? 0 }));
  return `${by} ${size}: ${describeChanges(changes, "past")}.`;
}

/** How admissions and divisions since the last census are counted, as sentences. */
export function admissionNotes({ states }: Enacted): string[] {
  const joined = states.filter(({ admitted, division }) => admitted && !division);
  const carved = states.flatMap(({ name, division }) =>
    division && !division.isParent
      ? [
          `${name} was formed from ${division.other.name} and took ${counted(division.seats, "seat")} with it, which ${division.seats > 1 ? "are" : "is"} not counted as a gain or a loss.`,
        ]
      : [],
  );
  if (joined.length === 0) return carved;
  const changes =
    joined.length > 1 ? "their changes are from the seats given them" : "its change is from the seats given it";
  return [`${namesOf(joined)} had joined the Union since the last census; ${changes} on admission.`, ...carved];
}

export function seatsHeldFinding({ year, house, states }: Enacted): string {
  const most = Math.max(...states.map(({ seats }) => seats));
  const largest = states.filter(({ seats }) => seats === most);
  const single = states.filter(({ seats }) => seats === 1).length;
  const fewest = single === 0 ? "every state had at least two" : `${counted(single, "state")} had only one`;
  return `After the census of ${year}, ${namesOf(largest)} ${largest.length > 1 ? "each " : ""}held ${most} of ${house} seats, and ${fewest}.`;
}

export function peoplePerSeatFinding({ year, peoplePerSeat, states }: Enacted): string {
  const ends = [least(states, (state) => state.peoplePerSeat), greatest(states, (state) => state.peoplePerSeat)];
  const [from, to] = ends.map((state) => `${formatNumber(state?.peoplePerSeat ?? 0)} in ${state?.name}`);
  return `In ${year} the House had one seat for every ${formatNumber(peoplePerSeat)} people whom the law counted, from ${from} to ${to}.`;
}

export function growthFinding({ year, growth, states }: Enacted): string {
  const fastest = greatest(states, (state) => state.growth ?? undefined);
  if (growth === null || !fastest) return `The census of ${year} was the first, so there is no growth to show.`;
  const percent = (value: number | null): string => `${formatNumber(value ?? 0, Math.abs(value ?? 0) < 10 ? 1 : 0)}%`;
  const shrank = states.filter((state) => (state.growth ?? 0) < 0);
  const fell =
    shrank.length === 0
      ? ""
      : `, and ${shrank.length > 3 ? counted(shrank.length, "state") : namesOf(shrank)} lost people`;
  const among = states.some((state) => state.growth === null) ? "Of the states counted both times, " : "";
  const added = states.some(({ admitted, division }) => admitted && !division) ? ", new states included" : "";
  return `From ${year - 10} to ${year} the states’ population grew by ${percent(growth)}${added}. ${among}${fastest.name} grew fastest, by ${percent(fastest.growth)}${fell}.`;
}

export function regionsFinding({ year, regions }: Enacted): string {
  const held = regions.filter(({ seats }) => seats > 0).sort((a, b) => b.seats - a.seats);
  const shares = held.map(
    ({ region, share }, rank) =>
      `the ${region} ${rank === 0 ? "held " : ""}${formatNumber(share)}%${rank === 0 ? " of the House" : ""}`,
  );
  return `After the census of ${year} ${listOf(shares)}.`;
}

/** All of a state's figures, for the line under the map. */
export function enactedReadout({ seats, change, peoplePerSeat: people, growth: grew }: EnactedState): string {
  const changed = change ? ` (${formatSigned(change)})` : "";
  const grown = grew === null ? "" : ` Residents ${formatSigned(grew, (value) => formatNumber(value, 1))}%.`;
  return `${counted(seats, "seat")}${changed}, ${formatNumber(people)} people per seat.${grown}`;
}
