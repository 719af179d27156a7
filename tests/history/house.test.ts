import { sum } from "d3-array";
import { expect, test } from "vitest";
import {
  congressCreditedNote,
  congressVerdict,
  decimalsOf,
  offByNote,
  recountRollCall,
  rollCallVerdict,
} from "@/lib/history";
import { congress, rollCall } from "../support/house";
import { atlas, run, stateIn } from "../support/record";

const near = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, expect.closeTo(value, 2)]));

test("with the enacted seats every Congress comes back unchanged", () => {
  expect(atlas.congresses).toHaveLength(119);
  for (const { number, parties, states } of atlas.congresses) {
    const result = congress(number);
    expect(result).toMatchObject({ count: result.history, turns: false, changed: false, holds: true });
    for (const { id } of parties)
      expect(result.count.seats[id] ?? result.count.vacant).toBe(sum(states, ({ seats }) => seats[id]));
  }
});

test("with the enacted seats every roll call has its official totals", () => {
  expect(atlas.rollCalls).toHaveLength(32);
  for (const { id, yeas, nays } of atlas.rollCalls)
    expect(rollCall(id)).toMatchObject({ count: { yeas, nays, passes: id !== "wilmot-proviso" }, turns: false });
});

test.each([
  [
    3,
    { enslaved: 0 },
    { "pro-administration": 54.37, "anti-administration": 50.63 },
    "pro-administration",
    "pro-administration",
  ],
  [31, { enslaved: 0 }, { whig: 112.49, democrat: 107.41 }, "whig", null],
  [36, { enslaved: 0 }, { republican: 128.74 }, "republican", "republican"],
  [65, { method: "hamilton" }, { democrat: 215.59, republican: 213.41 }, "democrat", null],
])("Congress %i with %j", (number, settings, seats, leader, majority) => {
  expect(congress(number, settings)).toMatchObject({ count: { seats: near(seats), leader, majority }, turns: true });
});

test.each([
  ["missouri", 80.88, 95.94],
  ["indian-removal", 94.51, 104.12],
  ["kansas-nebraska", 105.26, 109.5],
])("without the three-fifths clause, %s fails", (id, yeas, nays) => {
  expect(rollCall(id, { enslaved: 0 }).count).toMatchObject({ ...near({ yeas, nays }), passes: false });
});

test("the Twelfth Amendment passes with exactly two-thirds, also when every delegation is scaled by thirds", () => {
  expect(rollCallVerdict(rollCall("twelfth-amendment"))).toBe(
    "The House passed the Twelfth Amendment, 84 to 42, exactly the two-thirds needed.",
  );
  // Exact shares of populations in proportion to the seats scale every delegation alike. Ohio, admitted since, cannot be scaled.
  const { rollCall: vote, congress: eighth, plan } = rollCall("twelfth-amendment");
  const set = Object.entries(plan.act.seats)
    .map(([code, seats]) => `${code}:${seats * 33_333}`)
    .join(",");
  const balanced = { ...vote, yeas: 84, nays: 42, states: vote.states.filter(({ code }) => code !== "OH") };
  balanced.states = balanced.states.map((state) => ({ ...state }));
  const spare = balanced.states.find(({ code, yeas, nays }) => yeas + nays < plan.act.seats[code]);
  spare.yeas += 84 - sum(balanced.states, ({ yeas }) => yeas);
  for (let house = 142; house < 180; house++) {
    const { count } = recountRollCall(balanced, eighth, plan.census, { method: "exact", house, set });
    expect([count.passes, count.yeas]).toEqual([true, count.line]);
  }
});

test("new states keep their size, and divided states are pooled with their parents", () => {
  const result = congress(17, { house: 400 });
  expect(stateIn(result, "MO")).toMatchObject({ size: 1, admitted: true });
  const [maine, massachusetts] = ["ME", "MA"].map((code) => stateIn(result, code));
  expect(maine.size + massachusetts.size).toBeCloseTo(stateIn(run(1810, { house: 400 }), "MA").seats, 9);
  expect(maine.size / 7).toBeCloseTo(massachusetts.size / 13, 9);
});

test("votes that the record cannot place stay as they are", () => {
  const { count, states, unplaced } = rollCall("woman-suffrage", { house: 4350 });
  expect(unplaced).toEqual({ yeas: 2, nays: 0 });
  expect(count.yeas).toBeCloseTo(sum(states, ({ yeas }) => yeas) + 2, 9);
});

test("the range is the least and most that divided delegations allow", () => {
  const { states, range, holds } = rollCall("missouri", { enslaved: 0 });
  const bound = (side, clamp) =>
    sum(states, (state) =>
      state.divided ? Math.max(0, Math.min(state.size, state.history[side] + clamp(0, state.change))) : state[side],
    );
  for (const side of ["yeas", "nays"])
    expect(range[side]).toEqual({ low: bound(side, Math.min), high: bound(side, Math.max) });
  expect(holds).toBe(range.yeas.high <= range.nays.low);
  expect(congress(3, { enslaved: 0 }).holds).toBe(false);
  expect(congress(75, { method: "jefferson" }).holds).toBe(true);
});

test("a headline carries its condition and says whether it holds", () => {
  expect(rollCallVerdict(rollCall("missouri", { enslaved: 0 }))).toMatch(
    /^With enslaved people not counted, the Missouri Compromise could have failed in the House, 80\.9 yeas to 95\.9 nays, if each state’s members had split in the same proportions\. This could go either way/,
  );
  expect(congressVerdict(congress(36, { enslaved: 0 }))).toMatch(
    /Republicans would have had a majority in the House of 1859, 128\.7 of 238 seats, if each state’s members had split in the same proportions; in fact they led without one\./,
  );
  expect(decimalsOf(congress(36))).toBe(0);
  expect(offByNote(congress(31).congress)).toMatch(/by one seat/);
});

test("the part of a change that the credited method makes by itself is told", () => {
  expect(congressCreditedNote(congress(36, { enslaved: 0 }))).toMatch(
    /^Hamilton’s method does not itself reproduce the act of July 1852/,
  );
  expect(congress(36, { enslaved: 0 }).credited).toEqual(congress(36, { method: "hamilton" }).count);
  expect(congressCreditedNote(congress(3, { enslaved: 0 }))).toBe("");
  expect(congressCreditedNote(congress(36, { enslaved: 0, method: "dean" }))).toBe("");
});

test("the Houses of the 1920s take Webster's method when none is named", () => {
  expect(congress(72, { house: 483 }).count).toEqual(congress(72, { house: 483, method: "webster" }).count);
});

test.each([
  [() => congress(120), null, /no Congress “120”. Choose a number from 1 \(1789\) to 119 \(2025\)/],
  [() => rollCall("maine"), null, /no roll call “maine”. Choose jay-treaty, .* or hr1-final/],
  [() => congress(2, { method: "webster" }), "method", /2nd Congress cannot be recounted/],
  [() => congress(50, { enslaved: 0 }), "enslaved", /Nobody was counted as enslaved in 1880/],
  [() => congress(36, { senate: 0 }), "senate", /does not apply to a Congress. .* method, house/],
  [() => rollCall("ahca", { count: "corrected" }), "count", /no “corrected” count for 2010. Choose .* adult-citizens/],
])("refusal %#", (compute, key, message) => {
  expect(compute).toThrow(expect.objectContaining({ key, message: expect.stringMatching(message) }));
});
