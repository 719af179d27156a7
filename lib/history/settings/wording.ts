import type { Method } from "../../apportion";
import { actPhrase, capitalise, listOf } from "../format";
import { isInForce } from "../lookup";
import type { Act, Names } from "../types";
import { type ParsedSettings, SETTING_KEYS, SETTINGS, type SettingKey, type SettingValues } from "./entries";
import { altersSeats, parseSetting } from "./parse";
import { underMethod } from "./phrases";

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

/** "under Webster’s method, with a House of 283", "with no rounding and a House of 283". `clause` is from `conditions`. */
export function underRule(rule: Method | Act, clause: string): string {
  if (!("phrase" in rule)) return `under ${actPhrase(rule)}${clause}`;
  if (rule.kind !== "exact") return underMethod(rule) + clause;
  return underMethod(rule) + clause.replace(", with", clause.includes(" and ") ? "," : " and");
}

/** The same to open a sentence. It takes a comma unless it is a method's or an act's name alone. */
export function openingOf(rule: Method | Act, clause: string): string {
  const opening = capitalise(underRule(rule, clause));
  return clause || /^With| at \S+$/.test(opening) ? `${opening},` : opening;
}

/** A sentence's opening: "Under Webster’s method, with a House of 283,". A method that the reader did not name is left to the notes. */
export function premiseOf(parsed: ParsedSettings, act?: Act, names?: Names): string {
  const rerun = parsed.method || altersSeats(parsed);
  const others = conditions(parsed, names, rerun ? act : null);
  if (parsed.method) return openingOf(parsed.method, others);
  if (act && !rerun && !isInForce(act)) return openingOf(act, others);
  return midSentence(capitalise(others.slice(", ".length)));
}

export const NO_RESULT = "There is no result for these settings.";
