import { sum } from "d3-array";
import { expect, test } from "vitest";
import { gainsNote, ruleNotes, whatIf, whatIfFinding } from "@/lib/history";
import { congress, rollCall } from "../support/house";
import { atlas, census, rerun, run } from "../support/record";

const turning = (outcomes, key) => outcomes.filter(({ turns }) => turns).map(({ event }) => event[key]);
const at = (result, year) => result.censuses.find((each) => each.year === year);

test.each([
  [{}, [], [], []],
  [
    { enslaved: 0 },
    [3, 31, 36],
    [
      "twelfth-amendment",
      "missouri",
      "indian-removal",
      "gag-rule",
      "wilmot-proviso",
      "kansas-nebraska",
      "english-bill",
    ],
    [1800],
  ],
  [{ method: "webster" }, [], [], [1876]],
  [{ method: "jefferson" }, [65], ["woman-suffrage", "draft-extension"], [1876, 2000]],
  [{ senate: 0 }, [], [], [1876, 1916, 2000]],
])("what turns with %j", (settings, congresses, rollCalls, elections) => {
  const result = whatIf(atlas, settings);
  expect(["censuses", "elections", "congresses", "rollCalls"].map((kind) => result[kind].length)).toEqual([
    24, 59, 117, 32,
  ]);
  expect([
    turning(result.congresses, "number"),
    turning(result.rollCalls, "id"),
    turning(result.elections, "year"),
  ]).toEqual([congresses, rollCalls, elections]);
});

test.each([
  { enslaved: "1/3", house: "wyoming", senate: 1 },
  { method: "exact", divide: "exact", count: "citizens" },
  { method: "adams", ratio: 60_000, divide: "webster" },
])("with %j, every event is as on its own page under the settings that it links to", (settings) => {
  const result = whatIf(atlas, settings);
  const check = (outcome, alone) => {
    expect(alone).toMatchObject({ count: outcome.count, history: outcome.history, turns: outcome.turns });
    if (outcome.turns) expect(outcome.holds).toBe(alone.holds);
  };
  for (const each of result.elections) check(each, rerun(each.year, each.settings));
  for (const each of result.congresses) check(each, congress(each.event.number, each.settings));
  for (const each of result.rollCalls) check(each, rollCall(each.event.id, each.settings));
  for (const each of result.censuses) expect(each.seatsMoved).toBeCloseTo(run(each.year, each.settings).seatsMoved, 9);
});

test("a setting applies wherever it can, and elsewhere the enacted seats stand", () => {
  const noClause = whatIf(atlas, { enslaved: 0 });
  expect(at(noClause, 1870)).toMatchObject({ method: null, seatsMoved: 0, skipped: ["enslaved"] });
  const small = whatIf(atlas, { house: 40, method: "webster" });
  expect([at(small, 1880).house, at(small, 1890).house]).toEqual([40, 356]);
  expect(ruleNotes(small)).toContainEqual(expect.stringMatching(/too few seats .* 1890 to 2020/));
  expect(at(whatIf(atlas, { house: 435 }), 1920)).toMatchObject({ method: { id: "webster" }, seatsMoved: 12 });
  const divided = whatIf(atlas, { divide: "jefferson" }).elections;
  expect(divided.filter(({ settings }) => settings.divide)[0].year).toBe(1868);
});

test("a census with no answer is marked, with its events, and the rest still shows", () => {
  const result = whatIf(atlas, { method: "hamilton", house: 74 });
  expect([at(result, 2020).error, at(result, 1790).error]).toEqual([expect.stringMatching(/No answer at 74/), null]);
  expect(result.elections.at(-1)).toMatchObject({ count: null, turns: false, error: expect.any(String) });
  expect(whatIfFinding(result)).toMatch(/recounts have no answer/);
});

test("any part of the record gives what the whole does", () => {
  const settings = { method: "jefferson" };
  const part = whatIf(
    { censuses: [census(1990)], elections: atlas.elections.filter((each) => each.census === 1990) },
    settings,
  );
  expect(part.elections).toEqual(whatIf(atlas, settings).elections.filter(({ event }) => event.census === 1990));
  expect(whatIfFinding(part)).toBe(
    "Under Jefferson’s method one election would have gone another way, if people had voted as they did.",
  );
  expect(() => whatIf({ censuses: [], congresses: atlas.congresses })).toThrow(/census of 1790 is needed/);
});

test("the sentence counts what turns, and states' gains sum to nothing", () => {
  const result = whatIf(atlas, { enslaved: 0 });
  expect(whatIfFinding(result)).toMatch(
    /^With enslaved people not counted, one election, three Houses and seven votes could have gone another way, if /,
  );
  expect(gainsNote(result)).toMatch(/Virginia loses most/);
  expect(sum(whatIf(atlas, { house: 1000 }).states, ({ shareChange }) => shareChange)).toBeCloseTo(0, 8);
});

test("a result that the credited method turns by itself is marked", () => {
  const { elections } = whatIf(atlas, { enslaved: 1, count: "resident" });
  expect(elections.filter(({ turnsByCredited }) => turnsByCredited).map(({ year }) => year)).toEqual([1876]);
});

test.each([
  { house: "big" },
  { enslaved: 2 },
  { count: "voters" },
  { senate: 5 },
  { divide: "nobody" },
  { method: "nobody" },
  { award: "FL:gore" },
  { ratio: 40_000, method: "hamilton" },
])("%j is refused by its key, on any part of the record", (settings) => {
  expect(() => whatIf({ censuses: [census(1900)] }, settings)).toThrow(
    expect.objectContaining({ key: Object.keys(settings)[0] }),
  );
});
