import { sum } from "d3-array";
import { formatNumber, listOf } from "../format";
import { readStatePairs, type Settings } from "../settings/entries";
import { ScenarioError } from "../settings/error";
import { readNumber, readWeight, readWord, splitList } from "../settings/spellings";
import type { Census, Place, StateCount } from "../types";
import { COUNTERS, COUNTS, type CountKind, countsOf, isCountKind } from "./counts";

export interface CountedPlace extends Place {
  population: number;
  /** Computed or estimated, not seen in print. */
  derived: boolean;
  /** The reader's own figure, given by `set`. It must never pass for the record's. */
  edited: boolean;
  /** The population before any edit. */
  unedited: number;
}

export interface People {
  count: CountKind;
  places: CountedPlace[];
  /** Populations times `scale`, which makes them whole numbers under any weight for enslaved people. */
  weights: number[];
  scale: number;
}

const MOST_PEOPLE = 10_000_000_000;

export function hasCount({ states }: Pick<Census, "states">, count: CountKind): boolean {
  return states.every((state) => COUNTERS[count](state) !== undefined);
}

export function readCount(value: string | number, choices: string[] = Object.keys(COUNTS)): CountKind {
  const count = readWord(value);
  if (isCountKind(count)) return count;
  throw new ScenarioError("count", `The count must be ${listOf(choices, "or")}, not “${value}”.`);
}

function readCountOf(census: Census, value: string | number): CountKind {
  const choices = countsOf(census);
  const count = readCount(value, choices);
  if (choices.includes(count)) return count;
  throw new ScenarioError(
    "count",
    `The record has no “${count}” count for ${census.year}. Choose ${listOf(choices, "or")}.`,
  );
}

export function readEnslaved(value: string | number): { n: number; d: number } {
  const weight = readWeight(value);
  if (weight) return { n: Number(weight.n), d: Number(weight.d) };
  throw new ScenarioError(
    "enslaved",
    `The weight must be from 0 to 1, such as 0.25 or 3/5, with at most six decimals, not “${value}”.`,
  );
}

function addedPlaces(census: Census, value: string | number): StateCount[] {
  const codes = splitList(value);
  if (codes.length === 0 || codes.some((code) => code !== "DC" && code !== "PR")) {
    throw new ScenarioError("add", `Only DC, PR or both can be added, not “${value}”.`);
  }
  return codes.sort().map((code) => {
    const place = census.nonstates.find((candidate) => candidate.code === code);
    if (!place)
      throw new ScenarioError("add", `The record has no count for ${code} in ${census.year}. Remove this setting.`);
    return { ...place, apportionment: place.resident, derived: census.projected };
  });
}

function withEdits(people: People, census: Census, value: string | number): People {
  const codes = people.places.map(({ code }) => code);
  const edits = new Map(
    readStatePairs("set", value, codes, `the apportionment of the census of ${census.year}`).map(([code, text]) => {
      const population = readNumber(text);
      if (population <= MOST_PEOPLE) return [code, population];
      const range = `from 0 to ${formatNumber(MOST_PEOPLE)}, with at most four decimals`;
      throw new ScenarioError("set", `The population of ${code} must be a number ${range}, not “${text}”.`);
    }),
  );
  const finer = 10 ** Math.max(...[...edits.values()].map((edit) => String(edit).split(".")[1]?.length ?? 0));
  const scale = people.scale * finer;
  const places = people.places.map((place) => {
    const population = edits.get(place.code);
    return population === undefined ? place : { ...place, population, derived: false, edited: true };
  });
  const weights = places.map(({ edited, population }, unit) =>
    edited ? Math.round(population * finer) * people.scale : (people.weights[unit] ?? 0) * finer,
  );
  const total = sum(weights);
  if (total === 0) throw new ScenarioError("set", "Every population is zero, so there is nothing to share by.");
  if (!Number.isSafeInteger(total))
    throw new ScenarioError(
      "set",
      "These populations have too many digits to count exactly. Use smaller or rounder ones.",
    );
  return { ...people, places, weights, scale };
}

/** Who is counted, and how many they are, under `count`, `enslaved`, `add` and, last, `set`. */
export function countPeople(census: Census, settings: Settings): People {
  const count = settings.count === undefined ? "apportionment" : readCountOf(census, settings.count);
  if (settings.enslaved !== undefined && census.counted !== "three_fifths") {
    throw new ScenarioError("enslaved", `Nobody was counted as enslaved in ${census.year}. Remove this setting.`);
  }
  const weight = settings.enslaved === undefined ? null : readEnslaved(settings.enslaved);
  const scale = weight ? 5 * weight.d : 1;
  // A resident count already holds enslaved people at five-fifths, and the law's count at three.
  const shift = weight ? 5 * weight.n - (count === "resident" ? 5 : 3) * weight.d : 0;
  const states = [...census.states, ...(settings.add === undefined ? [] : addedPlaces(census, settings.add))];
  const weights: number[] = [];
  const places = states.map((state): CountedPlace => {
    const { code, name, enslaved = 0 } = state;
    // DC and Puerto Rico have only their residents, whatever the count.
    const people = COUNTERS[count](state) ?? state.resident;
    const scaled = people * scale + shift * enslaved;
    weights.push(scaled);
    const derived =
      (state.derived && (count === "apportionment" || census.projected)) ||
      shift * enslaved !== 0 ||
      (count.startsWith("corrected") && people !== state.apportionment);
    return { code, name, population: scaled / scale, derived, edited: false, unedited: scaled / scale };
  });
  const people = { count, places, weights, scale };
  return settings.set === undefined ? people : withEdits(people, census, settings.set);
}
