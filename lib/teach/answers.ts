import { foldName } from "../apportion";
import type { Place } from "../history";

/** What a blank on a worksheet should hold. */
export type Expected =
  /** Any of the values, to so many decimals, rounded or cut off. */
  { values: number[]; decimals: number } | { states: Place[]; among: Place[] };

export interface Mark {
  right: boolean;
  /** A few words for the student. */
  words: string;
}

const RIGHT: Mark = { right: true, words: "Right" };
const wrong = (words: string): Mark => ({ right: false, words });

/** A number as a student might type it, with commas, spaces or nothing between thousands. NaN if it is none. */
export function readTyped(text: string): number {
  const trimmed = text.trim();
  return /^(\d{1,3}((,\s?|[\s'’])\d{3})+|\d*)(\.\d*)?$/.test(trimmed) && /\d/.test(trimmed)
    ? Number(trimmed.replace(/[^\d.]/g, ""))
    : Number.NaN;
}

function markNumber(text: string, values: number[], decimals: number): Mark {
  const typed = readTyped(text);
  if (Number.isNaN(typed)) return wrong("Not a number");
  const within = (places: number): boolean =>
    values.some((value) =>
      Number.isInteger(value) && decimals === 0 ? typed === value : Math.abs(typed - value) < 0.999999 * 10 ** -places,
    );
  if (within(decimals)) return RIGHT;
  const given = text.trim().split(".")[1]?.length ?? 0;
  if (given > 0 && given < decimals && within(given)) return wrong("More decimals");
  return wrong(typed > Math.min(...values) ? "Too high" : "Too low");
}

/** The state that the most words at the start of a list name, and how many words that is. */
function firstState(words: string[], among: Place[]): [Place, number] | undefined {
  for (let count = words.length; count > 0; count--) {
    const typed = foldName(words.slice(0, count).join(" ")).replace(/^the/, "");
    const state = among.find(({ code, name }) => [code, name].map(foldName).includes(typed));
    if (state) return [state, count];
  }
}

function markStates(text: string, states: Place[], among: Place[]): Mark {
  const parts = /^\s*(none|no|0)\.?\s*$/i.test(text) ? [] : text.split(/[,;&/+]|\band\b/i);
  const named = new Set<string>();
  for (const part of parts) {
    const words = part.split(/\s+/).filter((word) => foldName(word));
    while (words.length > 0) {
      const [found, count] = firstState(words, among) ?? [];
      if (!found) return wrong(`“${words.join(" ")}” is not on this sheet`);
      if (!states.some(({ code }) => code === found.code)) return wrong(`Not ${found.name}`);
      named.add(found.code);
      words.splice(0, count);
    }
  }
  const missing = states.length - named.size;
  return missing === 0 ? RIGHT : wrong(`${missing} more to find`);
}

/** Null for a blank that is still empty. */
export function mark(text: string, expected: Expected): Mark | null {
  if (text.trim() === "") return null;
  return "values" in expected
    ? markNumber(text, expected.values, expected.decimals)
    : markStates(text, expected.states, expected.among);
}

export const marksSoFar = (right: number, asked: number): string =>
  right === asked ? `All ${right} answers are right.` : `${right} of ${asked} answers right so far.`;
