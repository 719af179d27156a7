import { sum } from "d3-array";
import { polygonArea, polygonContains } from "d3-polygon";
import { expect, test } from "vitest";
import { areaReadout, landLegend, landNotes, shapeNote } from "@/app/_maps/area-wording";
import { project } from "@/lib/geo/build/projection";
import { periodMap } from "@/lib/geo/period-map";
import { SEAT_LABEL, seatLayout } from "@/lib/geo/seat-layout";
import { TILES } from "@/lib/geo/tiles";
import { coarse, fine, mapOf, REQUESTS, shapes } from "../support/maps";
import { atlas, fixture, run, tables } from "../support/record";

const holds = (polygons, point) =>
  polygons.some(
    ([outer, ...holes]) => polygonContains(outer, point) && !holes.some((hole) => polygonContains(hole, point)),
  );
const regionsAt = ({ regions }, place, outlines = fine) =>
  regions.filter(({ faces }) => holds(outlines.polygons(faces), project(place)));
const region = (name, id) => mapOf(name).regions.find((each) => each.id === id);
const names = (name, role) =>
  mapOf(name)
    .regions.filter((each) => each.role === role)
    .map(({ area }) => area.name)
    .sort();

test.each([
  ["fine", fine],
  ["coarse", coarse],
])("every probe lies in the area that Newberry’s atlas has there, with %s coasts", (_, outlines) => {
  const probes = fixture("probes");
  const found = probes.map((probe) => {
    const map = periodMap(shapes, coarse, { date: probe.date, codes: [], whole: true });
    const here = regionsAt(map, [Number(probe.lon), Number(probe.lat)], outlines);
    return { ...probe, name: here.map(({ area }) => area.name.replaceAll("’", "'")).join(" and ") };
  });
  expect(probes.length).toBeGreaterThan(150);
  expect(found).toEqual(probes);
});

test("the faces join with no crack: the country has no hole, and the mainland is nearly all of it", () => {
  const faces = shapes.modern.filter(({ code }) => !["AK", "HI", "PR"].includes(code)).flatMap((state) => state.faces);
  const polygons = fine.polygons(faces);
  const sizes = polygons.map(([outer]) => Math.abs(polygonArea(outer)));
  expect(Math.max(...sizes) / sum(sizes)).toBeGreaterThan(0.998);
  expect(polygons.flatMap((rings) => rings.slice(1))).toEqual([]);
});

test("a parallel curves", () => {
  const { points } = shapes.atStake.missouri.landmarks[0];
  const [first, middle, last] = [points[0], points[points.length >> 1], points.at(-1)];
  expect(middle[1] - (first[1] + last[1]) / 2).toBeGreaterThan(3);
});

test("every map holds every state that it counts, inside its frame", () => {
  for (const [name, { codes }] of Object.entries(REQUESTS)) {
    const { view, regions } = mapOf(name);
    const counted = regions.filter(({ role }) => role === "counted");
    const outside = ([x, y]) => x < view[0] || y < view[1] || x > view[2] || y > view[3];
    expect(counted.map(({ id }) => id).sort(), name).toEqual([...new Set(codes)].sort());
    expect(
      counted.flatMap(({ polygons }) => polygons.flat(2).filter(outside)),
      name,
    ).toEqual([]);
  }
});

test("a map is cropped to the East until Texas, and that of history never is", () => {
  expect(
    ["census 1790", "census 1840", "vote texas", "election 1848", "history 1790"].map((name) => mapOf(name).cropped),
  ).toEqual([true, true, false, false, false]);
});

test("states have the shapes of their day", () => {
  const [BANGOR, WHEELING, LAS_VEGAS] = [
    [-68.8, 44.9],
    [-80.5, 39.4],
    [-115.1, 36.2],
  ];
  const at = (place, ...maps) => maps.map((name) => regionsAt(mapOf(name), place)[0].area.name);
  expect(at(BANGOR, "vote missouri", "election 1820")).toEqual(["Massachusetts", "Maine"]);
  expect(at(WHEELING, "census 1860", "election 1864")).toEqual(["Virginia", "West Virginia"]);
  expect(at(LAS_VEGAS, "election 1860", "election 1864", "election 1868")).toEqual([
    "New Mexico Territory",
    "Arizona Territory",
    "Nevada",
  ]);
});

test("a state counted before its admission is drawn over its parent, in its first shape, and the map says so", () => {
  expect(regionsAt(mapOf("census 1790"), [-85, 37.5]).map(({ id }) => id)).toEqual(["KY"]);
  expect(landNotes(mapOf("census 1790")).join(" ")).toContain("April 1792, with Kentucky drawn ahead of statehood");
  expect(shapeNote(region("census 1790", "VA"))).toBe("");
  expect(shapeNote(region("census 1800", "VA"))).toBe("Virginia holds West Virginia.");
  expect(region("election 1820", "MO").area.id).toBe("missouri-1821");
  expect([names("congress 29", "claim"), names("congress 29", "foreign")]).toEqual([
    ["Claimed by Texas"],
    ["Mexico", "Oregon Country"],
  ]);
  expect(landNotes(mapOf("census 2020")).join("")).toBe("");
});

test("the West of 1876 is territories, each by its name", () => {
  const stems = ["Arizona", "Dakota", "Idaho", "Montana", "New Mexico", "Utah", "Washington", "Wyoming"];
  expect(names("election 1876", "territory")).toEqual(stems.map((stem) => `${stem} Territory`));
  expect(names("election 1876", "district")).toEqual(["District of Columbia"]);
  expect(names("election 1876", "unorganized")).toEqual([
    "Department of Alaska",
    "Indian Territory",
    "Public Land Strip",
  ]);
});

test.each([
  ["missouri", ["Missouri"], ["36°30′ line"]],
  ["tallmadge-1", ["Missouri"], []],
  ["kansas-nebraska", ["Kansas Territory", "Nebraska Territory"], ["36°30′ line"]],
  ["english-bill", ["Kansas Territory"], []],
  ["texas", ["Republic of Texas"], []],
  ["wilmot-proviso", ["Mexican Cession"], []],
  ["tariff-1828", [], []],
])("the map of the vote %s marks the land at stake", (vote, areas, lines) => {
  expect(names(`vote ${vote}`, "proposed")).toEqual(areas);
  expect(mapOf(`vote ${vote}`).landmarks.map(({ name }) => name)).toEqual(lines);
});

test("land beyond the states tells its dates, and that it had no vote", () => {
  expect(areaReadout(region("election 1876", "utah-territory-1868"))).toBe(
    "a territory from September 9, 1850 to January 4, 1896, in this shape from July 25, 1868 to January 4, 1896. It had no vote in the House.",
  );
  // The table's first day is not the day on which the territory was made.
  expect(areaReadout(region("election 1792", "northwest-territory-1789"))).toMatch(/^a territory until March 1, 1803/);
  expect(areaReadout(region("vote missouri", "missouri-1821"))).toMatch(
    /^seeking statehood. Admitted on August 10, 1821/,
  );
});

test("the key speaks of territories and Native nations on just the maps that have land beyond the states", () => {
  const keyOf = (name) => [...landLegend(mapOf(name)).map(({ label }) => label), ...landNotes(mapOf(name))].join(" ");
  for (const name of ["election 1789", "election 1876", "election 1956"])
    expect(keyOf(name)).toMatch(/no vote.*Native nations/);
  expect(keyOf("election 1960").trim()).toBe("");
});

test("every state has a tile of its own", () => {
  expect(new Set(tables.states.map(({ state }) => TILES[state].join())).size).toBe(52);
});

test.each([320, 640, 1000])("blocks of seats do not overlap, %i pixels wide", (width) => {
  const overlap = (a, b) =>
    Math.min(a.x + a.width - b.x, b.x + b.width - a.x, a.y + a.height - b.y, b.y + b.height - a.y);
  for (const { year } of atlas.censuses) {
    for (const settings of [{ method: "adams" }, { method: "webster", house: "1000" }]) {
      const states = run(year, settings).states.map(({ code, change, seats, baseline }) => ({
        code,
        change: change ? `+${Math.abs(change)}` : "",
        marks: Math.max(seats, baseline),
      }));
      const { blocks } = seatLayout(mapOf(`census ${year}`), states, width);
      // Each block has a margin, into which its neighbour may press.
      expect(
        Math.max(...blocks.flatMap((a, at) => blocks.slice(0, at).map((b) => overlap(a, b)))),
        String(year),
      ).toBeLessThan(SEAT_LABEL.size / 4);
    }
  }
});
