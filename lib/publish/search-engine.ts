import MiniSearch, { type Query, type SearchOptions } from "minisearch";
import { at, foldName } from "../apportion";
import type { Findable, SearchIndex } from "./search";
import { stateInYear } from "./search-years";

export type Searcher = (text: string) => Findable[];

const SMALL_WORDS = new Set(
  "a an and are at by did do does for how if in is it of on or the to was were what when who why with".split(" "),
);
const YEAR = /\b(1[6-9]|20)\d\d\b/;
const SHORTEST_TYPO = 4;
const HYPHEN = /\p{Pd}/gu;

/** Case, accents, punctuation, possessives and plurals make no difference, except that 3/5 is not 35. */
const stem = (word: string): string =>
  foldName(word.replace(/['’]s\b/i, "").replace("/", "over")).replace(/(?<=[a-z]{2}[a-rt-z])s$/, "");

const split = (text: string): string[] => text.split(/[\s\p{Pd}]+/u).filter(stem);

/** A hyphenated word is found by its parts, and as one word. */
const tokenize = (text: string): string[] => [...split(text), ...(text.match(/\p{L}+(\p{Pd}\p{L}+)+/gu) ?? [])];

/** Small words are left out, unless they are all there is, or are postal codes such as IN. */
function wordsOf(text: string): string[] {
  const words = split(text);
  const telling = words.filter((word) => !SMALL_WORDS.has(foldName(word)) || /^(IN|OR)$/.test(word));
  return (telling.length > 0 ? telling : words).map(stem);
}

/** The word with each pair of neighbouring letters swapped, a slip that edit distance counts as two. */
const swaps = (word: string): string[] =>
  [...word.slice(1)].map((next, place) => word.slice(0, place) + next + word[place] + word.slice(place + 2));

/** Only the last word may be unfinished. */
const asTyped = (word: string, place: number, words: string[]): Query =>
  place === words.length - 1 ? word : { queries: [word], prefix: false };

/** A number is never taken for a typo: 1911 is not 1910. */
const forgiving: typeof asTyped = (word, place, words) =>
  word.length < SHORTEST_TYPO || /\d/.test(word)
    ? asTyped(word, place, words)
    : { combineWith: "OR", prefix: false, queries: [{ queries: [word], fuzzy: 1 }, ...swaps(word)] };

/** Makes a search for the items that have every word typed, best first. Typos are forgiven if nothing else is found. */
function matcher<Item>(
  items: readonly Item[],
  fields: (item: Item) => Record<"label" | "terms", string>,
  options: SearchOptions,
): (text: string) => Item[] {
  const index = new MiniSearch({ fields: ["label", "terms"], tokenize, processTerm: stem });
  index.addAll(items.map((item, id) => ({ id, ...fields(item) })));
  return (text) => {
    const words = wordsOf(text);
    const readings = [words, wordsOf(text.replace(HYPHEN, "")), [words.join("")]];
    const find = (spell: typeof asTyped): Item[] => {
      const queries = readings.map((reading): Query => ({ combineWith: "AND", queries: reading.map(spell) }));
      const found = index.search({ combineWith: "OR", queries }, { ...options, processTerm: (word) => word });
      return found.sort((a, b) => b.score - a.score || a.id - b.id).map(({ id }) => at(items, id));
    };
    const exact = find(asTyped);
    return exact.length > 0 ? exact : find(forgiving);
  };
}

/** How much a match counts, by sort. "Jefferson" is more often sought as a method than as a candidate. */
const WEIGHTS: Record<string, number> = { State: 2, Method: 1.5, Setting: 0.9, Congress: 0.8, Worksheet: 0.5 };

/** What is called just what was typed comes first, and so does a year's census or election. */
function named(found: Findable[], text: string): Findable[] {
  const asked = stem(text);
  const rank = ({ label, href }: Findable): number =>
    Number(stem(label) === asked || href === `census-${asked}.html` || href === `election-${asked}.html`);
  return found.toSorted((a, b) => rank(b) - rank(a));
}

export function searchOver(index: SearchIndex): Searcher {
  const fields = ({ label, sort, terms = [] }: Findable): Record<"label" | "terms", string> => ({
    label,
    terms: [sort, ...terms].join(" "),
  });
  const over = (entries: Findable[]): Searcher =>
    matcher(entries, fields, {
      prefix: true,
      boost: { label: 2 },
      weights: { prefix: 0.1, fuzzy: 0.5 },
      // An entry is no worse a match for having many terms.
      bm25: { k: 0.5, b: 0.2, d: 0.5 },
      boostDocument: (id) => WEIGHTS[at(entries, id).sort] ?? 1,
    });
  const preferred = over(index.entries.filter(({ lastResort }) => !lastResort));
  const lastResorts = over(index.entries.filter(({ lastResort }) => lastResort));
  const states = matcher(index.states, ({ name, code }) => ({ label: name, terms: code }), {
    prefix: (word) => word.length > 2,
  });

  return (text) => {
    const pages = named(preferred(text), text);
    const year = Number(YEAR.exec(text)?.[0]);
    const rest = text.replace(YEAR, "").replace(/\b(census|election|seats?|electors)\b/gi, "");
    const [state] = year ? states(rest) : [];
    if (!state) return pages.length > 0 ? pages : lastResorts(text);
    const placed = stateInYear(index, state, year);
    // "Washington 1792" is the man, as there was no such state.
    const all = year < state.admitted && year !== state.firstCensus ? [...pages, ...placed] : [...placed, ...pages];
    return all.filter(({ href }, place) => all.findIndex((other) => other.href === href) === place);
  };
}
