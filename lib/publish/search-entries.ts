import { type Atlas, type Election, UNAPPOINTED } from "../history";
import { GLOSSARY } from "./glossary";
import { listPages } from "./pages";
import { addressOf } from "./scenario-address";
import type { Findable, FindableState, SearchIndex } from "./search";
import { everydayWords, settingEntries } from "./search-words";

function pageEntries(atlas: Atlas): Findable[] {
  return listPages(atlas).flatMap(({ page, entry: { search = [] } }) =>
    search.map(({ label = page.title, query = {}, ...rest }) => ({
      label,
      href: addressOf(page.name, query),
      ...rest,
    })),
  );
}

const TERMS: Findable[] = Object.values(GLOSSARY)
  .flatMap((entries) => Object.entries(entries))
  .map(([id, { term, meaning }]) => ({
    label: term,
    sort: "Glossary",
    href: `glossary.html#${id}`,
    gloss: meaning.split(/(?<=\.) /)[0],
  }));

function findableStates({ states, censuses, elections }: Atlas): FindableState[] {
  return states.flatMap(({ code, name, admitted: date }) => {
    const voted = ({ states }: Election): boolean =>
      states.some((state) => state.code === code && Object.keys(state.ballots).some((id) => id !== UNAPPOINTED));
    const admitted = Number(date.slice(0, 4));
    const missed = elections.filter((each) => each.year >= admitted && !voted(each)).map(({ year }) => year);
    const first = censuses.find((census) => census.states.some((state) => state.code === code));
    return first ? [{ code, name, admitted, firstCensus: first.year, missed }] : [];
  });
}

/** What the build writes for search. Of entries that match equally well, the earlier comes first. */
export function searchEntries(atlas: Atlas): SearchIndex {
  const words = everydayWords(atlas);
  const entries = [...settingEntries(atlas), ...pageEntries(atlas), ...TERMS].map((entry) => {
    const more = words[entry.href];
    return more ? { ...entry, terms: [...(entry.terms ?? []), ...more] } : entry;
  });
  return {
    entries,
    states: findableStates(atlas),
    censuses: atlas.censuses.map(({ year }) => year),
    elections: atlas.elections.map(({ year }) => year),
    projection: atlas.projection?.year ?? null,
  };
}
