import { METHODS } from "../apportion";
import {
  canonicalSetting,
  describeSettings,
  ENACTED,
  type Place,
  placeName,
  SEAT_KEYS,
  SETTING_KEYS,
  type SettingKey,
} from "../history";
import type { Alternative, Keys, KeyUse, Page, PageName } from "./page";
import { formatTail, pickKeys, type Query, type QueryChanges } from "./query";

const EVERY_PAGE_READS = ["edition", "embed"];

const isSetting = (key: string): key is SettingKey => (SETTING_KEYS as string[]).includes(key);

export const readsSetting = (keys: Keys, key: string): boolean => Object.hasOwn(keys, key) && !keys[key]?.own;

export const readsKey = ({ keys }: Page, key: string): boolean =>
  Object.hasOwn(keys, key) || EVERY_PAGE_READS.includes(key);

/** Whether a key is the atlas's business at all. The rest are a host's. */
export const knowsKey = (page: Page, key: string): boolean => readsKey(page, key) || isSetting(key);

export const keysRead = (page: Page, asked: Query): Query => pickKeys(asked, (key) => readsKey(page, key));

/** The scenario settings in an address that its page cannot show. The enacted seats are never among them. */
export function unsupportedSettings(page: Page, asked: Query): Query {
  return pickKeys(asked, (key) => isSetting(key) && !readsKey(page, key) && asked[key] !== ENACTED);
}

/** The page, if any, that can show most of what this one cannot. */
export function alternativeFor({ elsewhere }: Page, refused: Query): Alternative | undefined {
  const shown = ({ reads }: Alternative): number => reads.filter((key) => key in refused).length;
  return elsewhere.filter(shown).toSorted((a, b) => shown(b) - shown(a))[0];
}

/** A page's address. A named method that has a page of its own goes there; any other rides on Webster's. */
export function addressOf({ name, byMethod }: Omit<PageName, "title">, query: QueryChanges): string {
  const { method, ...rest } = query;
  if (!byMethod || !method) return `${name}.html${formatTail(query)}`;
  const id = canonicalSetting("method", String(method));
  return METHODS.some((each) => each.id === id)
    ? `${byMethod}-${id}.html${formatTail(rest)}`
    : `${byMethod}-webster.html${formatTail(query)}`;
}

/** The address of another page with all of a scenario that it can show. */
export function referralTo(other: Alternative, asked: Query): string {
  return addressOf(
    other,
    pickKeys(asked, (key) => other.reads.includes(key) || key === "edition"),
  );
}

/** Where an address leads at once, if it is really another page's. */
export function forwardOf(page: Page, asked: Query): string | undefined {
  const { forwards: key, elsewhere } = page;
  const other = key && key in unsupportedSettings(page, asked) && elsewhere.find(({ reads }) => reads.includes(key));
  const carried = pickKeys(asked, (each) => each !== "embed" && (knowsKey(page, each) || each === "view"));
  return other ? addressOf(other, carried) : undefined;
}

const settingBehind = (key: string, { like, own }: KeyUse): SettingKey | undefined =>
  like ?? (isSetting(key) && !own ? key : undefined);

function spelled(key: string, use: KeyUse, value: string | undefined): string | null {
  if (value === undefined || (use.choices && !use.choices.includes(value))) return null;
  const setting = settingBehind(key, use);
  return setting ? (canonicalSetting(setting, value) ?? value) : value;
}

/** A scenario in its one spelling: declared keys alone, in their order, with aliases resolved and defaults left out. */
function canonicalQuery({ keys }: Page, query: Query): Query {
  const values = Object.fromEntries(Object.entries(keys).map(([key, use]) => [key, spelled(key, use, query[key])]));
  const isDefault = (key: string): boolean => {
    const use = keys[key] ?? {};
    const setting = settingBehind(key, use);
    if (use.fallback !== undefined) return values[key] === spelled(key, use, use.fallback);
    return setting !== undefined && canonicalSetting(setting, values[key] ?? "") === null;
  };
  // Where the enacted seats stand by default, any setting of the seats, even the act's own, re-runs the credited method.
  const reruns = keys.method?.fallback === ENACTED && (values.method ?? ENACTED) === ENACTED;
  const matters = (key: string): boolean =>
    (reruns && (SEAT_KEYS as string[]).includes(key)) ||
    (key === "house" && Boolean(values.ratio || (values.act && !isDefault("act"))));
  return pickKeys(values, (key) => matters(key) || !isDefault(key));
}

/** The one relative address of a scenario. */
export function canonicalAddress(page: Page, query: Query, more: QueryChanges = {}): string {
  return addressOf(page, { ...canonicalQuery(page, query), ...more });
}

function phraseOf({ keys, names }: Page, key: string, value: string): string[] {
  const use = keys[key] ?? {};
  const setting = settingBehind(key, use);
  const worded = Object.entries(use.words ?? {}).find(([each]) => each === value)?.[1];
  const [words] = worded ? [worded] : setting ? describeSettings({ [setting]: value }, [setting], names) : [];
  if (use.says) return [use.says.replace("{}", () => words ?? value)];
  return words ? [words] : [];
}

/** The keys that decide a page's figures, with the fallbacks that its title names. */
export function scenarioInForce(page: Page, query: Query): Query {
  const canonical = canonicalQuery(page, query);
  const inForce = Object.entries(page.keys).map(([key, use]) => [key, canonical[key] ?? (use.named && use.fallback)]);
  return Object.fromEntries(inForce.filter(([, value]) => value));
}

/** A page's title with its scenario in words, as citations and downloads name it. */
export function scenarioTitle(page: Page, query: Query): string {
  const phrases = Object.entries(scenarioInForce(page, query)).flatMap(([key, value]) => phraseOf(page, key, value));
  return phrases.length > 0 ? `${page.title}: ${phrases.join(", ")}` : page.title;
}

/** A file name that tells one scenario's download from another's. */
export function scenarioStem(page: Page, query: Query): string {
  return canonicalAddress(page, query, { table: null })
    .replace(".html", "")
    .replace(/:-/g, "-minus-")
    .replace(/[^\w.]+/g, "-")
    .slice(0, 100);
}

function placesIn(value: unknown): [code: string, name: string][] {
  if (typeof value !== "object" || value === null) return [];
  const { code, name } = value as Partial<Place>;
  return code && name ? [[code, placeName({ code, name })]] : Object.values(value).flatMap(placesIn);
}

/** A page that knows the names of the states in its props, which spares its HTML a second list of them. */
export function withNames(page: Page, props: unknown): Page {
  return page.keys.set || page.keys.award ? { ...page, names: Object.fromEntries(placesIn(props)) } : page;
}
