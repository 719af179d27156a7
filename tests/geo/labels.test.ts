import { pairs, range } from "d3-array";
import { polygonContains } from "d3-polygon";
import { expect, test } from "vitest";
import { KEY_SIZE } from "@/lib/geo/labels/members";
import { placeLabels } from "@/lib/geo/labels/place";
import { formatSeats, formatSigned, recountRollCall } from "@/lib/history";
import { distinctMaps, fine, letters, mapOf } from "../support/maps";
import { atlas, run } from "../support/record";

const textOf = ({ lines }) => lines.map((line) => line.map(([text]) => text).join("")).join(" / ");

/** No change, a few that fall on small states and large, and a long figure on every state. */
const FIGURES = {
  none: (code) => ({ code, change: "", count: "12" }),
  few: (code) => ({
    code,
    count: "34",
    callOut: "34 electors, not 33",
    change: /NY|NH|RI|VA|IL|OH/.test(code) ? "+1" : "",
  }),
  all: (code) => ({ code, change: "−10.5", count: "34.5" }),
};

/** Each label's ink and leader, in the map's own units. */
function onMap({ view: [left, top, right, bottom] }, labels, width) {
  const unit = (right - left) / width;
  const placed = ([x, y]) => [left + x * (right - left), top + y * (bottom - top)];
  return labels.map((label) => {
    const point = placed(label.point);
    const box = label.box.map((pixels, side) => point[side % 2] + pixels * unit);
    return { ...label, box, leader: label.leader && [placed(label.leader.from), placed(label.leader.to)] };
  });
}

const along = ([[x, y], [toX, toY]], steps) =>
  range(steps + 1).map((at) => [x + ((toX - x) * at) / steps, y + ((toY - y) * at) / steps]);
const inBox = ([x, y], [left, top, right, bottom]) => x > left && x < right && y > top && y < bottom;
const meet = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
const turn = ([x, y], [toX, toY], [px, py]) => Math.sign((toX - x) * (py - y) - (toY - y) * (px - x));
const cross = (a, b) => turn(...a, b[0]) !== turn(...a, b[1]) && turn(...b, a[0]) !== turn(...b, a[1]);

const bounded = new WeakMap();
function boundsOf(ring) {
  const edge = (pick, axis) => ring.reduce((most, point) => pick(most, point[axis]), ring[0][axis]);
  if (!bounded.has(ring))
    bounded.set(ring, [edge(Math.min, 0), edge(Math.min, 1), edge(Math.max, 0), edge(Math.max, 1)]);
  return bounded.get(ring);
}

/** By the fine coasts, which the placing never saw. A label may touch a border by a pixel. */
function neighboursUnder({ regions, view }, { region, box }, width) {
  const slack = (view[2] - view[0]) / width;
  const inner = box.map((edge, side) => edge + (side < 2 ? slack : -slack));
  const corners = [
    [0, 1],
    [2, 1],
    [2, 3],
    [0, 3],
    [0, 1],
  ].map(([x, y]) => [inner[x], inner[y]]);
  const edge = pairs(corners).flatMap((side) => along(side, 3));
  const isUnder = ([ring]) =>
    meet(boundsOf(ring), inner) &&
    (ring.some((point) => inBox(point, inner)) || edge.some((point) => polygonContains(ring, point)));
  return regions.filter(({ id, faces }) => id !== region && fine.polygons(faces).some(isUnder)).map(({ id }) => id);
}

function faults(map, figures, width) {
  const labels = onMap(map, placeLabels(map, figures, width, letters), width);
  const lines = map.landmarks.flatMap(({ points }) => pairs(points));
  return labels.flatMap((label, at) => {
    const others = labels.filter((other) => other !== label);
    const { box, leader } = label;
    return [
      !inBox(box, map.view) || !inBox(box.slice(2), map.view) ? "leaves the map" : [],
      labels
        .slice(at + 1)
        .filter((other) => meet(box, other.box))
        .map(({ id }) => `meets ${id}`),
      leader
        ? others
            .filter((other) => along(leader, 60).some((point) => inBox(point, other.box)))
            .map(({ id }) => `strikes ${id}`)
        : [],
      leader
        ? others
            .filter((other) => other.leader && cross(leader, other.leader))
            .map(({ id }) => `crosses ${id}’s leader`)
        : [],
      lines.some((line) => along(line, 4).some((point) => inBox(point, box))) ? "lies on a landmark" : [],
      label.region && !label.dots ? neighboursUnder(map, label, width).map((id) => `lies on ${id}`) : [],
    ]
      .flat()
      .map((fault) => `${textOf(label)} ${fault}`);
  });
}

const maps = distinctMaps();
const countedOn = ({ regions }) => regions.filter(({ role }) => role === "counted").map(({ id }) => id);

test.each([320, 640, 1000])("at %i pixels no label meets another or a neighbour, on any map", (width) => {
  const found = maps.flatMap(([name, map]) =>
    Object.entries(FIGURES).flatMap(([changes, figuresOf]) =>
      faults(map, countedOn(map).map(figuresOf), width).map((fault) => `${name}, ${changes}: ${fault}`),
    ),
  );
  expect(maps.length).toBeGreaterThan(80);
  expect(found).toEqual([]);
});

test("a wide map names every state and all land that is mainly in view, but for the Oklahoma panhandle, which is too thin", () => {
  const unnamed = maps.flatMap(([, map]) => {
    const named = placeLabels(map, countedOn(map).map(FIGURES.none), 1000, letters).map(({ id }) => id);
    return map.regions
      .filter(({ id, area }) => !named.includes(id) && area.id !== "district-of-columbia-1791")
      .filter(({ anchor }) => anchor[0] > map.view[0])
      .map(({ id }) => id);
  });
  expect([...new Set(unnamed)].sort()).toEqual(["public-land-strip-1854", "unorganized-plains-1850-12"]);
});

function labelsOf(year, settings, width) {
  const figures = run(year, settings).states.map(({ code, change, seats, baseline }) => ({
    code,
    change: change ? formatSigned(change) : "",
    count: String(seats),
    callOut: `${seats} seats, not ${baseline}`,
  }));
  return Object.fromEntries(
    placeLabels(mapOf(`census ${year}`), figures, width, letters).map((label) => [label.id, textOf(label)]),
  );
}

test("names give way to abbreviations as the map narrows, and few changes are called out", () => {
  expect(labelsOf(1870, { method: "webster" }, 1000)).toMatchObject({
    NY: "New York +1 / 34 seats, not 33",
    MN: "Minnesota / 3",
    MA: "Mass. 11",
    "montana-territory-1864": "Montana / Territory",
  });
  expect(labelsOf(1870, { method: "webster" }, 640)).toMatchObject({
    NY: "New York +1 / 34 seats, not 33",
    MN: "Minn. / 3",
  });
  expect(labelsOf(1870, { method: "webster" }, 320)).toMatchObject({ FL: "Florida −1" });
});

test("many changes are marked, and not called out", () => {
  expect(labelsOf(2020, { method: "hill", house: "wyoming" }, 1000)).toMatchObject({ TX: "Texas / +13 / to 51" });
});

test("Massachusetts is labelled in Massachusetts, and Maine as its part", () => {
  expect(labelsOf(1800, { method: "jefferson" }, 760)).toMatchObject({
    MA: "Mass. 17",
    "MA exclave": "Maine / (in Mass.)",
  });
});

function votersOf(vote, settings) {
  const congress = atlas.congresses.find(({ number }) => number === vote.congress);
  const census = atlas.censuses.find(({ year }) => year === congress.census);
  return recountRollCall(vote, congress, census, settings).states.map(({ code, change, history }) => ({
    code,
    change: change ? formatSigned(change, (seats) => formatSeats(seats)) : "",
    members: history,
  }));
}

test.each([
  [896, {}],
  [896, { method: "jefferson" }],
  [896, { house: "1000" }],
  [896, { method: "exact" }],
  [664, {}],
  [664, { method: "adams" }],
  [640, {}],
])(
  "at %i pixels under %o every vote’s map has a dot for each seat, clear of the rest and of the key",
  (width, settings) => {
    const found = atlas.rollCalls.flatMap((vote) => {
      const [map, figures] = [mapOf(`vote ${vote.id}`), votersOf(vote, settings)];
      const labels = onMap(map, placeLabels(map, figures, width, letters), width);
      const [left, , right, bottom] = map.view;
      const [keyWidth, keyHeight] = KEY_SIZE.map((side) => (side * (right - left)) / width);
      const isShown = ({ code, change, members: { yeas, nays, notVoting } }) =>
        labels.some(({ id, dots }) => id === code && dots?.count === yeas + nays + notVoting && dots.badge === change);
      return [
        ...(figures.every(isShown) ? [] : ["lacks members"]),
        ...faults(map, figures, width),
        ...labels.filter(({ box }) => meet(box, [right - keyWidth, bottom - keyHeight, right, bottom])).map(textOf),
      ].map((fault) => `${vote.id}: ${fault}`);
    });
    expect(found).toEqual([]);
  },
);

test("a phone’s map of a vote has its changes and no dots, and a wide one has the caption of its line", () => {
  const figures = votersOf(
    atlas.rollCalls.find(({ id }) => id === "missouri"),
    { enslaved: "0" },
  );
  const [phone, wide] = [384, 896].map((width) => placeLabels(mapOf("vote missouri"), figures, width, letters));
  expect(phone.filter(({ dots }) => dots)).toEqual([]);
  expect(textOf(phone.find(({ id }) => id === "VA"))).toContain("−5");
  const line = (labels) => textOf(labels.find(({ id }) => id === "36°30′ line")).replaceAll(" / ", " ");
  expect(line(wide)).toMatch(/^The deal barred slavery .* except in Missouri\. 36°30′ line$/);
  expect(line(phone)).toMatch(/^36°30′/);
});

test("where badges leave no room for some state’s members, no state shows any", () => {
  const shares = atlas.rollCalls.map((vote) => {
    const figures = votersOf(vote, { house: "20000" });
    const labels = placeLabels(mapOf(`vote ${vote.id}`), figures, 720, letters);
    return labels.filter(({ dots }) => dots).length / figures.length;
  });
  expect(new Set(shares)).toEqual(new Set([0, 1]));
});

test("a placing that is used again has the badges of the scenario at hand", () => {
  const vote = atlas.rollCalls.find(({ id }) => id === "missouri");
  for (const house of ["1000", "1001", "1002"]) {
    const figures = votersOf(vote, { house });
    const labels = placeLabels(mapOf("vote missouri"), figures, 896, letters);
    expect(figures.map(({ code }) => labels.find(({ id }) => id === code).dots.badge)).toEqual(
      figures.map(({ change }) => change),
    );
  }
});
