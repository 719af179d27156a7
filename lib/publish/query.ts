import { SETTING_KEYS, type Settings } from "../history";

export type Query = Readonly<Record<string, string>>;
export type QueryChanges = Readonly<Record<string, string | number | null | undefined>>;

export function pickKeys(query: QueryChanges, wanted: (key: string) => boolean = () => true): Query {
  const picked: Record<string, string> = {};
  for (const [key, value] of Object.entries(query))
    if (value !== undefined && value !== null && value !== "" && wanted(key)) picked[key] = String(value);
  return picked;
}

/** Colons, commas and slashes stay readable, as these addresses go into footnotes. */
const encode = (text: string): string =>
  text.replace(/[^\w*.:,/-]+/g, (part) => String(new URLSearchParams({ "": part })).slice(1));

export const formatPairs = (pairs: Query): string =>
  Object.entries(pairs)
    .map(([key, value]) => `${encode(key)}=${encode(value)}`)
    .join("&");

/** "?a=1&b=2", or nothing. */
export function formatQuery(query: QueryChanges): string {
  const text = formatPairs(pickKeys(query));
  return text && `?${text}`;
}

export const settingsOf = (query: Query): Settings =>
  Object.fromEntries(SETTING_KEYS.flatMap((key) => (query[key] === undefined ? [] : [[key, query[key]]])));

/**
 * A table goes after the #, which servers neither see nor limit in length. The edition is always last, so that a
 * sentence's full stop, if it is copied with the address, falls where it can be recognised.
 */
export function formatTail({ table, ...rest }: QueryChanges): string {
  if (!table) return formatQuery(rest);
  const { edition, ...settings } = rest;
  return `${formatQuery(settings)}#${new URLSearchParams(pickKeys({ table, edition }))}`;
}

/** A fragment holds keys if it has an equals sign, and is otherwise an anchor. */
export const holdsKeys = (hash: string): boolean => hash.includes("=");

/**
 * Every pair of a query and a fragment, empty values too. The fragment has the last word. A host that appends its own
 * query to a link does not always look for an earlier question mark, so a later one parts keys as well.
 */
export function tailPairs(search: string, hash: string): Query {
  const pairsOf = (text: string): [string, string][] => [
    ...new URLSearchParams(text.slice(1).replace(/\?(?=[\w-]+=)/g, "&")),
  ];
  const pairs = Object.fromEntries([...pairsOf(search), ...(holdsKeys(hash) ? pairsOf(hash) : [])]);
  // A cited address ends with its edition, and is often copied with the punctuation that follows it.
  return pairs.edition ? { ...pairs, edition: pairs.edition.replace(/[\s\p{P}>]+$/u, "") } : pairs;
}

/** A key with an empty value counts as absent. */
export const parseTail = (search: string, hash: string): Query => pickKeys(tailPairs(search, hash));

/** The parts of an address, relative or full. The query and the fragment keep their marks. */
export function splitAddress(address: string): { path: string; search: string; hash: string } {
  const [, path = "", search = "", hash = ""] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(address) ?? [];
  return { path, search, hash };
}

/** The same address with its query in the fragment, where a course system's redirect cannot drop it. */
export function inFragment(address: string): string {
  const { path, search, hash } = splitAddress(address);
  return search ? `${path}#${formatPairs(parseTail(search, hash))}` : address;
}
