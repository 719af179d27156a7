import { sum } from "d3-array";
import { expect, test } from "vitest";
import { resolveMethod } from "@/lib/apportion";
import { canonicalSetting, countNote, describeSettings, editedNote, finding, shareFinding } from "@/lib/history";
import { congress } from "../support/house";
import { changes, rerun, run, stateIn } from "../support/record";

test.each([
  [1900, { method: "webster", set: "NE:1068539" }, {}],
  [1820, { method: "jefferson", set: "AL:125341" }, {}],
  [2020, { count: "corrected" }, { FL: 1, TX: 1, MN: -1, RI: -1 }],
  [2020, { count: "corrected-all" }, { FL: 1, TX: 1, TN: 1, MN: -1, RI: -1, CO: -1 }],
  [2020, { count: "citizens" }, { ID: 1, MI: 1, OH: 1, PA: 1, WV: 1, FL: -1, TX: -1, CA: -3 }],
  [2020, { set: "ny:20,215,840" }, { NY: 1, MN: -1 }],
  [2020, { set: "NY:20215839" }, {}],
])("%i with %j", (year, settings, moved) => {
  expect(changes(run(year, settings))).toEqual(moved);
});

test.each([
  [1790, 33_000, 33, 47],
  [1810, 35_000, 59, 76],
  [1830, 47_700, 73, 98],
])(
  "in %i at a ratio of %i, the slave states but Delaware have %i seats for %i without the clause",
  (year, ratio, seats, enacted) => {
    const states = run(year, { ratio, enslaved: 0 }).states.filter(({ code }) =>
      "AL GA KY LA MD MO MS NC SC TN VA".includes(code),
    );
    expect([sum(states, (state) => state.seats), sum(states, (state) => state.enacted)]).toEqual([seats, enacted]);
  },
);

test("an edit replaces a population after every other setting, and is marked", () => {
  const scenario = run(1830, { enslaved: "1/3", set: "VA:900000.25" });
  expect(scenario.states.filter(({ edited }) => edited)).toMatchObject([
    { code: "VA", population: 900_000.25, derived: false },
  ]);
  expect(stateIn(scenario, "SC").population).toBe(stateIn(run(1830, { enslaved: "1/3" }), "SC").population);
  expect(editedNote(run(1820, { set: "AL:125341" }).plan)).toMatch(
    /^Edited, and not from the record: Alabama 125,341 \(in place of 111,/,
  );
  expect(finding(run(1900, { set: "NE:1068539" }))).toMatch(/with the population of Nebraska edited to 1,068,539,/);
  expect(stateIn(run(2020, { add: "DC", set: "DC:2000000" }), "DC").seats).toBe(3);
  expect(stateIn(run(2020, { set: "CA:0" }), "CA").seats).toBe(1);
});

test("other counts reach elections and Congresses, and say what they are", () => {
  expect(stateIn(rerun(2024, { count: "corrected" }), "FL").change).toBe(1);
  expect(stateIn(congress(118, { count: "citizens" }), "CA").change).toBe(-3);
  expect(countNote(run(2020, { count: "citizens" }).plan)).toMatch(
    /counts all persons.*source reports.*Minnesota to Ohio/,
  );
  expect(countNote(run(2020, { count: "corrected" }).plan)).toMatch(/in the 14 states/);
});

test.each([
  [2020, { set: "ZZ:5" }, /no “ZZ” .* Choose AK, /],
  [2020, { set: "DC:5" }, /no “DC”/],
  [2020, { set: "NY:-5" }, /NY must be a number from 0/],
  [2020, { set: "NY:many" }, /not “many”/],
  [2020, { set: "NY" }, /such as NE:1068539/],
  [2020, { set: "" }, /such as NE:1068539/],
  [2000, { count: "citizens" }, /no “citizens” count for 2000. Choose apportionment or resident/],
  [2030, { count: "corrected" }, /no “corrected” count for 2030/],
  [2020, { count: "constructor" }, /must be apportionment, resident, citizens/],
  [2020, { award: "FL:biden" }, /does not apply to a census/],
  [2020, { house: "wyoming", set: "WY:0" }, /that rule gives no House size/],
])("%i with %j is refused by its key", (year, settings, message) => {
  expect(() => run(year, settings)).toThrow(
    expect.objectContaining({ key: Object.keys(settings)[0], message: expect.stringMatching(message) }),
  );
});

test("a state's change in share is its seats less its enacted seats at the new size", () => {
  const scenario = run(2020, { house: 870 });
  for (const { shareChange, seats, enacted } of scenario.states) expect(shareChange).toBe(seats - 2 * enacted);
  expect(shareFinding(run(2020, { house: "wyoming" }))).toMatch(
    /shares of the House would shift: \w.* would gain most .*, and \w.* would lose most/,
  );
  expect(shareFinding(run(1870, { method: "webster" }))).toBe(finding(run(1870, { method: "webster" })));
});

test.each([
  ["method", ["D'Hondt", "power:inf", "stationary:1.0", " Jefferson"], "jefferson"],
  ["method", ["capped-stationary:1/2", "Capped Sainte-Laguë"], "capped-webster"],
  ["method", ["stationary:2/5", "stationary:.40"], "stationary:0.4"],
  ["house", ["1,000", "01000", 1000, "1000.0"], "1000"],
  ["house", ["Wyoming"], "wyoming"],
  ["enslaved", ["1/2", ".50", 0.5], "0.5"],
  ["enslaved", ["0.6", "6/10"], "3/5"],
  ["enslaved", ["2/6"], "1/3"],
  ["add", ["pr,dc", "DC PR"], "DC,PR"],
  ["set", ["ne:1,068,539,IA:2231853", "IA:2231853, NE:1068539"], "IA:2231853,NE:1068539"],
  ["award", ["la:Tilden,FL:tilden"], "FL:tilden,LA:tilden"],
  ["count", ["Apportionment"], "apportionment"],
  ["senate", [2, "2"], null],
  ["compare", ["enacted"], null],
  ["house", ["Big"], "Big"],
  ["set", ["ne:Many"], "ne:Many"],
  ["method", ["Nobody"], "Nobody"],
])("%s written as %j is %j", (key, spellings, canonical) => {
  for (const spelling of spellings) expect(canonicalSetting(key, spelling)).toBe(canonical);
});

test("a family's member is renamed only to a method with the same signposts", () => {
  const members = [
    "stationary:0",
    "stationary:1/3",
    ...["power", "stolarsky"].flatMap((family) => ["-inf", -2, -1, 0, 1, 2, 3, "inf"].map((t) => `${family}:${t}`)),
  ];
  for (const member of members) {
    const [written, renamed] = [member, canonicalSetting("method", member)].map((id) => resolveMethod(id).rule);
    for (const k of [0, 1, 7]) expect(renamed.signpost(k)).toBeCloseTo(written.signpost(k), 9);
  }
});

test("a citation names a candidate without the election at hand", () => {
  expect(describeSettings({ award: { NM: "g-w-bush", OH: "mccain" } })).toEqual([
    "NM given to G. W. Bush and OH given to McCain",
  ]);
});
