import { statePage } from "./link";
import { addressOf } from "./scenario-address";
import type { Findable, FindableState, SearchIndex } from "./search";

const DECADE = 10;

/** Where a state can be seen in a year. Each label names the year that its page shows, which may not be that one. */
export function stateInYear(index: SearchIndex, state: FindableState, year: number): Findable[] {
  const { code, name, admitted, firstCensus, missed } = state;
  const { censuses, elections, projection } = index;
  const atCensus = (census: number, gloss?: string): Findable => ({
    label: `${name} at the census of ${census}`,
    sort: "Census",
    href: addressOf("history", { census, state: code }),
    gloss,
  });
  const throughout = (gloss?: string): Findable => ({
    label: `${name} at every census`,
    sort: "State",
    href: `${statePage(code)}.html`,
    gloss,
  });

  if (projection && year >= projection && year <= projection + DECADE) {
    const label = `Every state in the projection for ${projection}`;
    return [{ label, sort: "Census", href: `census-${projection}.html` }, throughout()];
  }
  const census = censuses.findLast((each) => each <= year) ?? 0;
  if (year < admitted && year !== firstCensus) return [throughout(`It became a state in ${admitted}.`)];
  if (census && year >= census + DECADE) return [throughout(`The atlas has nothing for ${year}.`)];

  const seats =
    census < firstCensus
      ? atCensus(firstCensus, "Its first apportionment.")
      : atCensus(census, census === year ? undefined : `The last census before ${year}.`);
  if (!elections.includes(year)) return [seats, throughout()];
  const election: Findable = {
    label: missed.includes(year) ? `The election of ${year}` : `${name} in the election of ${year}`,
    sort: "Election",
    href: `election-${year}.html#table`,
    gloss: missed.includes(year) ? `No electors from ${name} were counted.` : undefined,
  };
  return [...(census === year ? [seats, election] : [election, seats]), throughout()];
}
