import type { Place } from "../history";

/** Something that search offers: a page, a page with a setting in force, or a term of the glossary. */
export interface Findable {
  label: string;
  /** What sort of thing it is: "Election". */
  sort: string;
  href: string;
  /** A line under the label. It is shown, and not searched. */
  gloss?: string;
  /** Further words by which it is found. */
  terms?: readonly string[];
  /** Offered only when nothing else is found. */
  lastResort?: boolean;
}

export interface FindableState extends Place {
  /** The year of its admission, and the first census at which it had seats. */
  admitted: number;
  firstCensus: number;
  /** The elections since its admission in which no electors of its were counted. */
  missed: number[];
}

/** All that search knows, as the build writes it. */
export interface SearchIndex {
  entries: Findable[];
  states: FindableState[];
  censuses: number[];
  elections: number[];
  projection: number | null;
}
