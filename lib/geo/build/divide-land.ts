import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { groups } from "d3-array";
import { difference, intersection } from "polyclip-ts";
import { merge } from "topojson-client";
import type * as Topo from "topojson-specification";
import { FIRST_DAY } from "../areas-on";
import type { Area, ModernShape, Polygon } from "../types";
import type { MapTables, Refuse } from "./map-tables";
import { keptByRule } from "./rules";

/** Land, in degrees, that lies wholly inside each of the states, counties and pieces that it names. */
interface Plot {
  polygons: Polygon[];
  within: string[];
}

export interface DividedLand {
  /** Each is one plot or more that were always in the same areas. */
  faces: { state: string; polygons: Polygon[] }[];
  modern: ModernShape[];
  areas: Area[];
}

/** The first thirteen states had all ratified by this date, and are drawn from the first day. */
const ORIGINAL_STATES_BY = "1790-05-29";

const namesIn = (land: string): string[] => land.split(" ").map((term) => term.replace(/^-/, ""));

/** Reads a list of land left to right, so the last term that covers a plot decides. */
function holds(land: string, { within }: Plot): boolean {
  const last = land.split(" ").findLast((term) => within.includes(term.replace(/^-/, "")));
  return last !== undefined && !last.startsWith("-");
}

/** Each county that the tables name, and the rest of each state. */
function modernPlots({ states, pieces, areas }: MapTables): Plot[] {
  const atlas: Topo.Topology<{ counties: Topo.GeometryCollection }> = JSON.parse(
    readFileSync(fileURLToPath(import.meta.resolve("us-atlas/counties-10m.json")), "utf8"),
  );
  const named = new Set([...pieces, ...areas].flatMap(({ land }) => namesIn(land)));
  return states.flatMap(({ state, fips }) =>
    groups(
      atlas.objects.counties.geometries.filter(({ id }) => String(id).startsWith(fips)),
      ({ id }) => (named.has(String(id)) ? String(id) : null),
    ).map(([county, members]) => ({
      polygons: merge(atlas, members as Topo.Polygon[]).coordinates as Polygon[],
      within: county ? [state, county] : [state],
    })),
  );
}

/** A plot as the part that a piece's rule keeps and the part that it leaves, or whichever there is. */
function cut(plot: Plot, piece: string, region: Polygon[] | undefined): Plot[] {
  const whole = { ...plot, within: [...plot.within, piece] };
  if (!region) return [whole];
  const inside = intersection(plot.polygons, region);
  if (inside.length === 0) return [plot];
  const outside = difference(plot.polygons, region);
  if (outside.length === 0) return [whole];
  return [
    { ...whole, polygons: inside },
    { ...plot, polygons: outside },
  ];
}

/** Cuts today's states along every line that the tables name, and finds each area's share of the result. */
export function divideLand(tables: MapTables, refuse: Refuse): DividedLand {
  let plots = modernPlots(tables);
  const known = new Set(plots.flatMap(({ within }) => within));
  function checkLand(table: "pieces" | "areas", row: MapTables["pieces" | "areas"][number]): void {
    const unknown = namesIn(row.land).find((name) => !known.has(name));
    if (unknown !== undefined)
      refuse(table, row, `"${unknown}" is not a state, a county or ${table === "pieces" ? "an earlier" : "a"} piece`);
  }
  for (const row of tables.pieces) {
    checkLand("pieces", row);
    if (known.has(row.piece)) refuse("pieces", row, `"${row.piece}" already names a state or a county`);
    const [first, ...rest] = keptByRule(row, (cause) => refuse("pieces", row, cause));
    const region = first && intersection(first, ...rest);
    plots = plots.flatMap((plot) => (holds(row.land, plot) ? cut(plot, row.piece, region) : plot));
    if (!plots.some(({ within }) => within.includes(row.piece))) refuse("pieces", row, `${row.piece} holds no land`);
    known.add(row.piece);
  }
  for (const row of tables.areas) checkLand("areas", row);

  const alike = groups(plots, (plot) => [plot.within[0], tables.areas.map(({ land }) => holds(land, plot))].join()).map(
    ([, members]) => members as [Plot, ...Plot[]],
  );
  const facesOf = (land: string): number[] => alike.flatMap(([plot], face) => (holds(land, plot) ? face : []));
  return {
    faces: alike.map((members) => ({
      state: String(members[0].within[0]),
      polygons: members.flatMap(({ polygons }) => polygons),
    })),
    modern: tables.states.map(({ state, name, admitted }) => ({
      code: state,
      name,
      joined: admitted && admitted <= ORIGINAL_STATES_BY ? FIRST_DAY : admitted,
      faces: facesOf(state),
    })),
    areas: tables.areas.map(({ id, name, kind, state, start, end, note, land }) => ({
      ...{ id, name, kind, state, start, end, note },
      faces: facesOf(land),
    })),
  };
}
