import { readFileSync } from "node:fs";
import { outlinesOf } from "@/lib/geo/outlines";
import { dateOfAct, dateOfElection, periodMap } from "@/lib/geo/period-map";
import { withProjection } from "@/lib/history";
import { rollCall } from "./house";
import { atlas } from "./record";

const generated = (name) => JSON.parse(readFileSync(`.generated/${name}.json`, "utf8"));

export const shapes = generated("shapes");
export const letters = generated("letter-widths");
export const coarse = outlinesOf(shapes, shapes.arcs);
export const fine = outlinesOf(shapes, generated("fine-arcs"));

const codes = ({ states }) => states.map(({ code }) => code);

/** What each page that has a map asks for. */
export const REQUESTS = Object.fromEntries([
  ...withProjection(atlas).flatMap((census) =>
    census.acts.flatMap((act) => {
      const request = { date: dateOfAct(census, act), codes: codes(census) };
      const name = `${census.year}${act.status === "superseded" || act.status === "vetoed" ? ` ${act.id}` : ""}`;
      return [
        [`census ${name}`, request],
        [`history ${name}`, { ...request, whole: true }],
        [`census ${name} with DC and PR`, { ...request, codes: [...request.codes, "DC", "PR"] }],
      ];
    }),
  ),
  ...atlas.elections.map((each) => [`election ${each.year}`, { date: dateOfElection(each), codes: codes(each) }]),
  ...atlas.congresses.map((each) => [
    `congress ${each.number}`,
    { date: `${each.firstYear}-12-01`, codes: codes(each) },
  ]),
  ...atlas.rollCalls.map((each) => [
    `vote ${each.id}`,
    { date: each.date, codes: codes(rollCall(each.id)), vote: each.id },
  ]),
]);

export const mapOf = (name) => periodMap(shapes, coarse, REQUESTS[name]);

/** One of each map that differs from the rest in its land or its frame. */
export function distinctMaps() {
  const named = Object.keys(REQUESTS).map((name) => [name, mapOf(name)]);
  return [...new Map(named.map((each) => [`${each[1].key} ${each[1].landmarks.length}`, each])).values()];
}
