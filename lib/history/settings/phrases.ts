import { groups } from "d3-array";
import type { Method } from "../../apportion";
import { capitalise, counted, formatNumber, listOf } from "../format";
import type { Names } from "../types";

// The longer phrases by which sentences and citations name a setting's value.

const nameIn = (names: Names, key: string): string | undefined => (Object.hasOwn(names, key) ? names[key] : undefined);

/** An id is initials and then the surname: "g-w-bush" is "G. W. Bush". */
const nameFromId = (id: string): string =>
  id
    .split("-")
    .map((part) => (part.length === 1 ? `${part.toUpperCase()}.` : capitalise(part)))
    .join(" ")
    .replace(/(?<=Mc)\w/, (letter) => letter.toUpperCase());

const MOST_LISTED = 3;

export const decimalPhrase = (value: number): string => formatNumber(value, String(value).split(".")[1]?.length ?? 0);

export const methodPhrase = (method: Method | null): string =>
  method?.kind === "exact" ? "no rounding" : (method?.phrase ?? "the enacted seats");

/** "under Webster’s method", "with no rounding". */
export const underMethod = (method: Method): string =>
  `${method.kind === "exact" ? "with" : "under"} ${methodPhrase(method)}`;

export function editsPhrase(populations: Record<string, number>, names: Names): string {
  const edits = Object.entries(populations);
  if (edits.length > MOST_LISTED) return `${counted(edits.length, "population")} edited`;
  return listOf(
    edits.map(
      ([code, people], at) =>
        `${at === 0 ? "the population" : "that"} of ${nameIn(names, code) ?? code} edited to ${decimalPhrase(people)}`,
    ),
  );
}

export function awardsPhrase(awards: Record<string, string>, names: Names): string {
  return listOf(
    groups(Object.entries(awards), ([, id]) => id).map(([id, given]) => {
      const places = given.map(([code]) => nameIn(names, code) ?? code);
      return `${listOf(places)} given to ${nameIn(names, id) ?? nameFromId(id)}`;
    }),
  );
}
