import { sum } from "d3-array";
import {
  type Allocation,
  ApportionError,
  apportion,
  apportionByDivisor,
  type Method,
  recover,
  resolveMethod,
} from "../../apportion";
import { formatNumber } from "../format";
import { findAct } from "../lookup";
import { MOST_SEATS, type Settings } from "../settings/entries";
import { faultOf, ScenarioError } from "../settings/error";
import { ENACTED, readNumber, readWord } from "../settings/spellings";
import type { Act, Census } from "../types";
import { countPeople, type People } from "./people";

/** The Constitution gives every state at least one seat. */
export const ONE_SEAT_EACH = { min: 1 } as const;

/** A scenario's settings, checked and turned into the engine's input. */
export interface Plan extends People {
  census: Census;
  act: Act;
  /** The House size asked for; under a ratio, the act's. */
  house: number;
  ratio: number | null;
}

function readHouse(value: string | number, populations: number[]): number {
  const rule = readWord(value);
  let size = readNumber(value);
  if (rule === "wyoming") size = Math.round(sum(populations) / Math.min(...populations));
  if (rule === "cube-root") size = Math.round(Math.cbrt(sum(populations)));
  if (Number.isInteger(size) && size >= populations.length && size <= MOST_SEATS) return size;
  const range = `from ${populations.length} (one seat a state) to ${formatNumber(MOST_SEATS)}`;
  if (rule === "wyoming" || rule === "cube-root")
    throw new ScenarioError("house", `On these populations that rule gives no House size ${range}. Give a number.`);
  throw new ScenarioError(
    "house",
    `The House size must be a whole number ${range}, wyoming or cube-root, not “${value}”.`,
  );
}

export function readRatio(settings: Settings): number | null {
  if (settings.ratio === undefined) return null;
  if (settings.house !== undefined) throw new ScenarioError("ratio", "Give a House size or a ratio, not both.");
  const ratio = readNumber(settings.ratio);
  if (!(ratio > 0))
    throw new ScenarioError("ratio", `The ratio must be a positive number of people, not “${settings.ratio}”.`);
  return ratio;
}

function ratioTooSmall(): ScenarioError {
  return new ScenarioError(
    "ratio",
    `That ratio gives more than ${formatNumber(MOST_SEATS)} seats. Choose a larger one.`,
  );
}

export function planScenario(census: Census, settings: Settings): Plan {
  const act = findAct(census, settings.act);
  const people = countPeople(census, settings);
  const populations = people.places.map(({ population }) => population);
  const ratio = readRatio(settings);
  if (ratio !== null && sum(populations) / ratio > 2 * MOST_SEATS) throw ratioTooSmall();
  const house = settings.house === undefined ? act.size : readHouse(settings.house, populations);
  return { census, act, ...people, house, ratio };
}

/** The method that a setting names, or null for the enacted seats. */
export function readMethod(settings: Settings, key: "method" | "compare" | "divide"): Method | null {
  const value = settings[key];
  if (value === undefined || (key !== "divide" && readWord(value) === ENACTED)) return null;
  return recover(() => resolveMethod(String(value)), [ApportionError], faultOf(key));
}

export function creditedMethod(act: Act): Method {
  if (act.method) return resolveMethod(act.method);
  throw new ScenarioError("method", "No method is credited for these seats. Choose one.");
}

/** Runs a method on a plan, or on other weights in place of the plan's own. */
export function allocate(plan: Plan, method: Method, weights = plan.weights): Allocation & { onSignpost?: number[] } {
  if (plan.ratio === null) return apportion(weights, plan.house, method, ONE_SEAT_EACH);
  const divisor = `${BigInt(Math.round(plan.ratio * 1e4)) * BigInt(plan.scale)}/10000`;
  return apportionByDivisor(weights, divisor, method, ONE_SEAT_EACH);
}

/** As `allocate`, with any refusal laid on the setting that the reader should change. */
export function allocateOrBlame(plan: Plan, method: Method, key: "method" | "compare"): ReturnType<typeof allocate> {
  const sizeKey = plan.ratio === null ? "house" : "ratio";
  const allocation = recover(
    () => allocate(plan, method),
    [ApportionError],
    faultOf(key === "compare" ? key : sizeKey),
  );
  if (allocation.house > MOST_SEATS) throw ratioTooSmall();
  return allocation;
}
