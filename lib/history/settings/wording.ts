import type { Method } from "../../apportion";
import { actPhrase, capitalise, listOf } from "../format";
import { isInForce } from "../lookup";
import type { Act } from "../types";
import { describeSettings, type Names, SETTING_KEYS, type Settings } from "./entries";
import { ENACTED, readWord } from "./spellings";

const CONDITION_KEYS = SETTING_KEYS.filter((key) => key !== "method" && key !== "act" && key !== "compare");

/** ", with a House of 283", or nothing if only the method is set. An act not in force sets the size, if it is given. */
export function conditions(settings: Settings, names?: Names, act?: Act | null): string {
  const sizedByAct = act && !isInForce(act) && settings.house === undefined && settings.ratio === undefined;
  const phrases = describeSettings(sizedByAct ? { ...settings, house: act.size } : settings, CONDITION_KEYS, names);
  return phrases.length > 0 ? `, with ${listOf(phrases)}` : "";
}

/** Conditions in the middle of a sentence take a closing comma. */
export const midSentence = (clause: string): string => clause && `${clause},`;

/** What follows "Under" in a sentence. A phrase that ends in a number takes a comma, lest another number follow it. */
export const underPhrase = (phrase: string, clause: string): string =>
  clause === "" && / at \S+$/.test(phrase) ? `${phrase},` : phrase + midSentence(clause);

/** A sentence's opening: "Under Webster’s method, with a House of 283,". A method that the reader did not name is left to the notes. */
export function premiseOf(settings: Settings, method: Method | null, act?: Act, names?: Names): string {
  const others = conditions(settings, names, method && act);
  const named = method && settings.method !== undefined && readWord(settings.method) !== ENACTED;
  if (named) return `Under ${underPhrase(method.phrase, others)}`;
  if (act && !method && !isInForce(act)) return `Under ${actPhrase(act)}${midSentence(others)}`;
  return midSentence(capitalise(others.slice(", ".length)));
}

export const NO_RESULT = "There is no result for these settings.";
