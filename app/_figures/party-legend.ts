import { groups } from "d3-array";
import type { LegendItem } from "./Legend";
import { partyColour } from "./party-colours";

/** Parties that never met share a colour, which the key names for the best known of them. */
const FAMILIES = new Map([
  [partyColour("Federalist"), "Federalist, Whig and allies"],
  [partyColour("Democratic-Republican"), "Democratic-Republican"],
  [partyColour("Democratic"), "Democratic"],
  [partyColour("Republican"), "Republican"],
  [partyColour(null), "No party or winner"],
]);

/** The key to the colours of some parties, by their names, across all of history. */
export function partyLegend(names: string[]): LegendItem[] {
  return groups(names, partyColour).map(([colour, parties]) => ({
    colour,
    label: FAMILIES.get(colour) ?? [...new Set(parties)].join(", "),
  }));
}
