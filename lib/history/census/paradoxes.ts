import { apportion, at, type MethodChoice } from "../../apportion";
import type { Steps } from "../../steps";
import type { Census, Place } from "../types";
import { ONE_SEAT_EACH } from "./plan";
import { sizeSteps } from "./size-steps";

/** A state that has fewer seats at `house` than at one seat less. */
export interface SeatLost extends Place {
  house: number;
  before: number;
  after: number;
}

/** Every Alabama paradox between two House sizes. */
export function* paradoxSteps(
  census: { states: (Place & { apportionment: number })[] },
  method: MethodChoice,
  from: number,
  to: number,
): Steps<SeatLost[]> {
  const populations = census.states.map(({ apportionment }) => apportionment);
  const found: SeatLost[] = [];
  let previous: readonly number[] | null = null;
  yield* sizeSteps(populations, [from, to], method, (house, seats) => {
    census.states.forEach(({ code, name }, unit) => {
      const [before, after] = [previous?.[unit] ?? 0, seats?.[unit] ?? Infinity];
      if (after < before) found.push({ code, name, house, before, after });
    });
    previous = seats && [...seats];
  });
  return found;
}

export interface Supposed extends Place {
  population: number;
  quota: number;
  seats: number;
}

/** Apportions populations that no census recorded, such as those of a year between two. */
export function suppose(places: (Place & { population: number })[], house: number, method: MethodChoice): Supposed[] {
  const { seats, quotas } = apportion(
    places.map(({ population }) => population),
    house,
    method,
    ONE_SEAT_EACH,
  );
  return places.map((place, unit) => ({ ...place, seats: at(seats, unit), quota: at(quotas, unit) }));
}

/** The earlier census's states in a later year, each growing at a steady rate to its next count. */
export function interpolate(earlier: Census, later: Census, year: number): (Place & { population: number })[] {
  const elapsed = (year - earlier.year) / (later.year - earlier.year);
  return earlier.states.map(({ code, name, apportionment }) => {
    const next = later.states.find((state) => state.code === code)?.apportionment ?? apportionment;
    return { code, name, population: Math.round(apportionment * (next / apportionment) ** elapsed) };
  });
}
