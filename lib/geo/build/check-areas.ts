import { greatest } from "d3-array";
import { areasOn, FIRST_DAY } from "../areas-on";
import type { Area } from "../types";
import { type DividedLand, divideLand } from "./divide-land";
import type { MapTables, Refuse } from "./map-tables";

function checkRows({ areas, landmarks, "roll-call-land": atStake }: MapTables, refuse: Refuse): void {
  for (const row of areas) {
    if (row.end !== null && row.end <= row.start) refuse("areas", row, `${row.id} must end after it starts`);
    if (row.state === null && (row.kind === "state" || row.kind === "claim"))
      refuse("areas", row, `${row.id} is a ${row.kind}, and so needs its state`);
  }
  for (const row of landmarks) if (row.west >= row.east) refuse("landmarks", row, "west must be less than east");
  for (const row of atStake)
    if ((row.area === null) === (row.landmark === null))
      refuse("roll-call-land", row, "the row must name an area or a landmark, and not both");
}

/** On every date on which anything changes, each part of the fifty states and DC lies in exactly one area. */
function checkCover(tables: MapTables, land: DividedLand, refuse: Refuse): void {
  const blame = (area: Area, cause: string): never => {
    const row = tables.areas.find(({ id }) => id === area.id);
    const state = tables.states.find((each) => each.state === area.state) as MapTables["states"][number];
    return row ? refuse("areas", row, cause) : refuse("states", state, cause);
  };
  const changes = [...land.areas.flatMap(({ start, end }) => [start, end]), ...land.modern.map(({ joined }) => joined)];
  const dates = [...new Set([FIRST_DAY, ...changes.filter((date) => date !== null)])].sort();
  let before: Area[] = [];
  for (const date of dates) {
    const inForce = areasOn(land, date);
    land.faces.forEach(({ state }, face) => {
      if (state === "PR") return;
      const holding = (areas: Area[]): Area[] => areas.filter(({ faces }) => faces.includes(face));
      const [holders, [last]] = [holding(inForce), holding(before)];
      const part = `on ${date} part of today’s ${state}`;
      if (holders.length > 1) {
        // The newest row is the likeliest to be wrong, and a state in today's shape has no row.
        const rows = holders.filter(({ id, state }) => id !== state).toReversed();
        const newest = (greatest(rows, ({ start }) => start) ?? holders[0]) as Area;
        blame(newest, `${part} lies in both ${holders.map(({ id }) => id).join(" and ")}`);
      }
      if (holders.length > 0) return;
      // Either the last holder ended too soon, or the row that follows it leaves the land out.
      const heir = inForce.find(({ start, name }) => start === date && name === last?.name);
      const suspect = heir ?? last ?? holding(land.areas)[0] ?? (inForce[0] as Area);
      blame(suspect, `${part} lies in no area${last ? `, having been in ${last.id}` : ""}`);
    });
    before = inForce;
  }
}

/** Refuses tables from which some date's map could not be drawn. */
export function checkAreas(tables: MapTables, refuse: Refuse): void {
  checkRows(tables, refuse);
  checkCover(tables, divideLand(tables, refuse), refuse);
}
