import { actPhrase, capitalise, listOf } from "../format";
import { isInForce } from "../lookup";
import type { Act, Names } from "../types";
import { type ParsedSettings, SETTING_KEYS, SETTINGS, type SettingKey, type SettingValues } from "./entries";
import { altersSeats, parseSetting } from "./parse";

function describe<Key extends SettingKey>(key: Key, value: SettingValues[Key] | undefined, names: Names): string[] {
  return value === undefined ? [] : [SETTINGS[key].describe(value, names)];
}

export const describeSettings = (parsed: ParsedSettings, names: Names = {}): string[] =>
  SETTING_KEYS.flatMap((key) => describe(key, parsed[key], names));

/** A setting as it was written. A bad value is quoted. */
export const describeWritten = (key: SettingKey, text: string, names: Names = {}): string =>
  describe(key, parseSetting(key, text), names)[0] ?? `${key} “${text}”`;

/** ", with a House of 283", or nothing if only the method is set. An act not in force sets the size, if it is given. */
export function conditions(parsed: ParsedSettings, names?: Names, act?: Act | null): string {
  const house = parsed.house ?? (act && !isInForce(act) && !parsed.ratio ? act.size : undefined);
  const phrases = describeSettings({ ...parsed, house, method: undefined, act: undefined, compare: undefined }, names);
  return phrases.length > 0 ? `, with ${listOf(phrases)}` : "";
}

/** Conditions in the middle of a sentence take a closing comma. */
export const midSentence = (clause: string): string => clause && `${clause},`;

/** What follows "Under" in a sentence. A phrase that ends in a number takes a comma, lest another number follow it. */
export const underPhrase = (phrase: string, clause: string): string =>
  clause === "" && / at \S+$/.test(phrase) ? `${phrase},` : phrase + midSentence(clause);

/** A sentence's opening: "Under Webster’s method, with a House of 283,". A method that the reader did not name is left to the notes. */
export function premiseOf(parsed: ParsedSettings, act?: Act, names?: Names): string {
  const rerun = parsed.method || altersSeats(parsed);
  const others = conditions(parsed, names, rerun ? act : null);
  if (parsed.method) return `Under ${underPhrase(parsed.method.phrase, others)}`;
  if (act && !rerun && !isInForce(act)) return `Under ${actPhrase(act)}${midSentence(others)}`;
  return midSentence(capitalise(others.slice(", ".length)));
}

export const NO_RESULT = "There is no result for these settings.";
