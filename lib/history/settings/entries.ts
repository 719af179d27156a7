import { COUNTS, isCountKind } from "../census/counts";
import { capitalise, counted, formatNumber, listOf } from "../format";
import { ScenarioError } from "./error";
import {
  ENACTED,
  knownMethod,
  readNumber,
  readPairs,
  readWord,
  spellMethod,
  spellNumber,
  spellPairs,
  spellWeight,
  splitList,
} from "./spellings";

export const MOST_SEATS = 20_000;
/** The first election under the Twelfth Amendment, and the first whose popular votes the record has. */
export const FIRST_AWARD = 1804;
export const FIRST_POPULAR_VOTE = 1868;
/** Under `divide`, the percent of a state's whole vote that a candidate needs. */
export const DIVIDE_THRESHOLD = 5;

/** What a scenario can be about. */
export type Subject = "census" | "election" | "congress" | "roll-call" | "what-if";

/** The names of states by code, and of candidates by id, where the caller has them. */
export type Names = Readonly<Record<string, string>>;

interface Setting {
  /** What a value looks like, for the command's help. */
  placeholder: string;
  help: string;
  subjects: readonly Subject[];
  /** The one spelling of a value, or null for a bad one. */
  spell(value: string): string | null;
  /** A value that is the same as leaving the setting out. */
  needless?: string;
  /** The value in words, for sentences and citations. */
  describe(value: string, names: Names): string;
}

function methodPhrase(value: string): string {
  if (value === ENACTED) return "the enacted seats";
  return knownMethod(value)?.phrase ?? `the unknown method “${value}”`;
}

const spellMethodOrEnacted = (value: string): string | null =>
  readWord(value) === ENACTED ? ENACTED : spellMethod(value);

function asNumber(value: string): string {
  const number = readNumber(value);
  return Number.isNaN(number) ? value : formatNumber(number, String(number).split(".")[1]?.length ?? 0);
}

const nameIn = (names: Names, key: string): string | undefined => (Object.hasOwn(names, key) ? names[key] : undefined);

/** An id is initials and then the surname: "g-w-bush" is "G. W. Bush". */
const nameFromId = (id: string): string =>
  id
    .split("-")
    .map((part) => (part.length === 1 ? `${part.toUpperCase()}.` : capitalise(part)))
    .join(" ")
    .replace(/(?<=Mc)\w/, (letter) => letter.toUpperCase());

const MOST_LISTED = 3;

function describeEdits(value: string, names: Names): string {
  const edits = readPairs(value);
  if (!edits) return `populations edited as “${value}”`;
  if (edits.length > MOST_LISTED) return `${counted(edits.length, "population")} edited`;
  return listOf(
    edits.map(
      ([code, people], at) =>
        `${at === 0 ? "the population" : "that"} of ${nameIn(names, code) ?? code} edited to ${asNumber(people)}`,
    ),
  );
}

function describeAwards(value: string, names: Names): string {
  const awards = readPairs(value);
  if (!awards) return `electors awarded as “${value}”`;
  return listOf(
    [...new Set(awards.map(([, id]) => id))].map((id) => {
      const places = awards.filter(([, to]) => to === id).map(([code]) => nameIn(names, code) ?? code);
      return `${listOf(places)} given to ${nameIn(names, id) ?? nameFromId(id)}`;
    }),
  );
}

export const HOUSE_RULES = new Map([
  ["wyoming", "a House sized by the Wyoming rule"],
  ["cube-root", "a House sized by the cube-root rule"],
]);

const ONE_EVENT = ["census", "election", "congress", "roll-call"] as const;
const ALL = [...ONE_EVENT, "what-if"] as const;

/** The one definition of a scenario: each key is a query key, a flag and a phrase of the citation. */
export const SETTINGS = {
  method: {
    placeholder: "name",
    help: "the method, such as webster or stationary:0.4",
    subjects: ALL,
    spell: spellMethodOrEnacted,
    describe: methodPhrase,
  },
  house: {
    placeholder: "size",
    help: "the House size: a number, wyoming or cube-root",
    subjects: ALL,
    spell: (value) => (HOUSE_RULES.has(readWord(value)) ? readWord(value) : spellNumber(value)),
    describe: (value) => HOUSE_RULES.get(value) ?? `a House of ${asNumber(value)}`,
  },
  ratio: {
    placeholder: "people",
    help: "people per seat, in place of a House size",
    subjects: ALL,
    spell: spellNumber,
    describe: (value) => `one seat for every ${asNumber(value)} people`,
  },
  act: {
    placeholder: "id",
    help: "the act to compare with, such as 1872-02",
    subjects: ONE_EVENT,
    spell: (value) => value,
    describe: (value) => `act ${value}`,
  },
  count: {
    placeholder: "kind",
    help: "apportionment (the default) or resident; citizens or adult-citizens in 2010 and 2020; corrected or corrected-all in 2020",
    subjects: ALL,
    spell: (value) => (isCountKind(readWord(value)) ? readWord(value) : null),
    describe: (value) => (isCountKind(value) ? COUNTS[value] : `${value} counts`),
  },
  enslaved: {
    placeholder: "weight",
    help: "the weight given to enslaved people, 0 to 1, through 1860",
    subjects: ALL,
    spell: spellWeight,
    describe: (value) =>
      `enslaved people ${value === "0" ? "not counted" : value === "1" ? "counted in full" : `counted at ${value}`}`,
  },
  add: {
    placeholder: "places",
    help: "DC, PR or DC,PR, from 1910",
    subjects: ["census"],
    spell: (value) => /^(DC|PR|DC,PR)$/.exec(splitList(value).sort().join(","))?.[0] ?? null,
    describe: (value) => `${splitList(value).join(" and ").replace("PR", "Puerto Rico")} added`,
  },
  set: {
    placeholder: "populations",
    help: "populations that replace the counted ones, such as NE:1068539,IA:2231853",
    subjects: ONE_EVENT,
    spell: (value) => spellPairs(value, spellNumber),
    describe: describeEdits,
  },
  senate: {
    placeholder: "electors",
    help: "a state's electors beyond its seats, 0 to 2",
    subjects: ["election", "what-if"],
    spell: (value) => value,
    needless: "2",
    describe: (value) =>
      value === "0" ? "no electors for senators" : `${value} Senate elector${value === "1" ? "" : "s"} a state`,
  },
  divide: {
    placeholder: "method",
    help: "share each state's electors by its popular vote, by this method or exact, from 1868",
    subjects: ["election", "what-if"],
    spell: spellMethod,
    describe: (value) =>
      `each state’s electors divided by popular vote ${value === "exact" ? "in exact shares" : `under ${methodPhrase(value)}`}`,
  },
  award: {
    placeholder: "states",
    help: "give states to other candidates, such as FL:tilden,LA:tilden, from 1804",
    subjects: ["election"],
    spell: (value) => spellPairs(value, (id) => id),
    describe: describeAwards,
  },
  compare: {
    placeholder: "method",
    help: "compare with this method instead of the act",
    subjects: ["census", "election"],
    spell: spellMethodOrEnacted,
    needless: ENACTED,
    describe: (value) => `compared with ${methodPhrase(value)}`,
  },
} as const satisfies Record<string, Setting>;

export type SettingKey = keyof typeof SETTINGS;
export type Settings = { [Key in SettingKey]?: string | number };

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

/** The settings, besides the method, under which the enacted seats no longer stand. */
export const SEAT_KEYS: SettingKey[] = ["house", "ratio", "count", "enslaved", "set"];

const settingOf = (key: SettingKey): Setting => SETTINGS[key];

export function settingKeys(subject: Subject): SettingKey[] {
  return SETTING_KEYS.filter((key) => settingOf(key).subjects.includes(subject));
}

/** Those of the settings that have a meaning for a subject: what a link to it should carry. */
export function settingsFor(subject: Subject, settings: Settings): Settings {
  const kept: Settings = {};
  for (const key of SETTING_KEYS)
    if (settings[key] !== undefined && settingOf(key).subjects.includes(subject)) kept[key] = settings[key];
  return kept;
}

/**
 * The one spelling of a value, so that equal scenarios cite equally. Null if leaving the setting out gives the same result
 * everywhere; `enslaved=3/5` is kept, as it puts the credited method in place of the enacted seats. A bad value is unchanged.
 */
export function canonicalSetting(key: SettingKey, value: string | number): string | null {
  const { spell, needless } = settingOf(key);
  const spelled = spell(String(value)) ?? String(value);
  return spelled === needless ? null : spelled;
}

export function describeSettings(
  settings: Settings,
  keys: readonly SettingKey[] = SETTING_KEYS,
  names: Names = {},
): string[] {
  return keys.flatMap((key) => {
    if (settings[key] === undefined) return [];
    const [{ spell, describe }, value] = [settingOf(key), String(settings[key])];
    return [describe(spell(value) ?? value, names)];
  });
}

const SUBJECT_PHRASES: Record<Subject, string> = {
  census: "a census",
  election: "an election",
  congress: "a Congress",
  "roll-call": "a roll call",
  "what-if": "all of history",
};

/** Refuses a setting that has no meaning for the subject, rather than show a result that ignores it. */
export function checkSubject(subject: Subject, settings: Settings): void {
  const key = SETTING_KEYS.find((each) => settings[each] !== undefined && !settingOf(each).subjects.includes(subject));
  if (!key) return;
  const choices = `Remove it, or choose among ${listOf(settingKeys(subject))}`;
  if (key === "add" && subject !== "what-if")
    throw new ScenarioError(
      key,
      `DC and Puerto Rico cannot be added to ${SUBJECT_PHRASES[subject]}. Remove this setting.`,
    );
  throw new ScenarioError(key, `The setting “${key}” does not apply to ${SUBJECT_PHRASES[subject]}. ${choices}.`);
}

/** A setting's `STATE:value` pairs, each state being one of `codes` and named once. */
export function readStatePairs(
  key: "set" | "award",
  value: string | number,
  codes: readonly string[],
  where: string,
): [code: string, value: string][] {
  const pairs = readPairs(value);
  const example =
    key === "set" ? "a population, such as NE:1068539,IA:2231853" : "a candidate, such as FL:tilden,LA:tilden";
  if (!pairs) throw new ScenarioError(key, `Give each state’s postal code and ${example}, not “${value}”.`);
  pairs.forEach(([code], at) => {
    if (!codes.includes(code))
      throw new ScenarioError(key, `There is no “${code}” in ${where}. Choose ${listOf(codes.toSorted(), "or")}.`);
    if (code === pairs[at - 1]?.[0]) throw new ScenarioError(key, `${code} is named twice. Name it once.`);
  });
  return pairs;
}
