import { greatest, range, sum } from "d3-array";
import { describe, expect, test } from "vitest";
import { METHODS } from "@/lib/apportion";
import { findCensus, runScenario, withProjection } from "@/lib/history";
import { explainerOf, pickKeys, settingsOf } from "@/lib/publish";
import { STEPS, seatAtStake, settingsFor, stepOf } from "@/lib/teach/explainer";
import { atlas } from "../support/record";

const censuses = withProjection(atlas);

/** A step's frames on a census, by the position of its slider. */
function frames(id, year, asked = {}) {
  const [step, census] = [stepOf({ step: id }), findCensus(atlas, year)];
  const settings = settingsFor(step, census, asked);
  const frameAt = step.prepare(census, step.key === "method" ? asked : settings);
  return (position) =>
    frameAt(position === undefined ? (step.key === "method" ? settings.method : position) : String(position));
}

const seatsIn = (rows) => Object.fromEntries(rows.map(({ code, seats }) => [code, seats]));
const barOf = ({ bars }, code) => bars.find((bar) => bar.code === code);

test("an address names its step, or gives it away by a divisor or a figure", () => {
  const asked = [{}, { divisor: "34000" }, { embed: "deal" }, { step: "remainders", divisor: "1" }, { step: "nine" }];
  expect(asked.map((query) => stepOf(query).id)).toEqual(["shares", "divisor", "deal", "remainders", "shares"]);
});

describe("exact shares", () => {
  test.each([1790, 1870, 2020])("of %i are rounded as a reader would round them, at every size offered", (year) => {
    const at = frames("shares", year);
    const { states } = findCensus(atlas, year);
    const people = sum(states, ({ apportionment }) => apportionment);
    for (const [house, surplus] of at().dial.chart.points) {
      const rounded = sum(states, ({ apportionment }) => Math.max(1, Math.round((apportionment * house) / people)));
      expect([at(house).score.value, house + surplus]).toEqual([rounded, rounded]);
    }
    expect(at(at().moves[0].to).score.verdict).toMatch(/too (many|few)/);
  });
});

describe("the divisor", () => {
  test("opens on 1790 two seats over, and names the seats that must go", () => {
    const frame = frames("divisor", 1790)();
    expect([frame.dial.value, frame.score.value, frame.score.verdict]).toEqual([
      34000,
      107,
      "Two too many. Drag right.",
    ]);
    expect(frame.dial.chart.bands[0].label).toBe("Fits from 34,214 to 34,630");
    expect(frame.bars.flatMap(({ name, note }) => (note ? `${name}: ${note}` : []))).toEqual([
      "Virginia: Loses its 19th seat at a divisor of about 34,084",
      "Vermont: Loses its third seat at a divisor of about 34,213",
    ]);
  });

  test.each(["adams", "hill", "jefferson"])("under %s opens unsolved, and its chart agrees with its bars", (method) => {
    for (const { year } of censuses) {
      const at = frames("divisor", year, { method });
      const { dial, moves, score, scenario } = at();
      expect(score.value, String(year)).not.toBe(score.outOf);
      expect(seatsIn(at(moves[0].to).bars)).toEqual(seatsIn(scenario.states));
      for (const share of [0.001, 0.3, 0.6, 0.999]) {
        const divisor = Math.round(dial.min + share * (dial.max - dial.min)) + 0.37;
        const [, charted] = dial.chart.points.findLast(([from]) => from <= divisor);
        expect(charted, `${year} ${divisor}`).toBe(sum(at(divisor).bars, ({ passed }) => passed.length));
      }
    }
  });

  test("cannot be dragged or keyed past a fit only a few people wide", () => {
    const at = frames("divisor", 2020);
    const { settle } = at().dial;
    expect(settle(762_000, 763_500, false)).toBe(762_996);
    expect(settle(762_996, 764_500, false)).toBeGreaterThan(763_000);
    expect(settle(700_000, 764_000, true)).toBe(762_996);
    expect(at(762_996).score.value).toBe(435);
  });

  test("owns to a tie", () => {
    const tied = range(100, 112).map((house) => frames("divisor", 1790, { set: "DE:85533", house })());
    const { score, dial } = tied.find(({ scenario }) => scenario.ties.length > 0);
    expect([score.verdict, dial.chart.bands[0].label].join(" ")).toMatch(/A tie leaves no divisor.*none fits/);
  });
});

describe("the signposts", () => {
  test("tell why Delaware's second seat depends on the method", () => {
    const at = frames("signposts", 1790);
    expect(barOf(at("webster"), "DE").note).toBe("Passes the signpost at 1.50, and keeps its second seat");
    expect(barOf(at("jefferson"), "DE").note).toBe("Misses the signpost at 2.00, and loses its second seat");
    expect(at("jefferson").score.verdict).toBe("From Delaware to Virginia.");
    expect([at("webster").score.value, at("adams").score.verdict]).toEqual([0, "From Pennsylvania to Vermont."]);
    expect(barOf(at("webster"), "VT").note).toBe("Misses the signpost at 2.50, for a third seat");
    const { title, ways } = seatAtStake(findCensus(atlas, 1790), {});
    expect([title, ways.map(({ bar }) => bar.seats)]).toEqual(["Delaware’s second seat", [2, 2, 2, 2, 1]]);
  });

  test("move seats to larger states if later than Webster's, and to smaller if earlier", () => {
    for (const { year } of censuses) {
      const at = frames("signposts", year);
      for (const method of ["dean", "hill", "stationary:0.73", "jefferson"]) {
        const tones = at(method).bars.flatMap(({ tone }) => tone ?? []);
        expect(tones.join(" "), `${year} ${method}`).toMatch(
          /dean|hill/.test(method) ? /^(loss )*(gain ?)*$/ : /^(gain )*(loss ?)*$/,
        );
      }
    }
  });
});

describe("dealing", () => {
  test("gives the last seat of 2020 to Minnesota, with New York next", () => {
    expect(frames("deal", 2020)(435).score.verdict).toBe("The last goes to Minnesota, with New York next.");
  });

  test("gives each seat to the longest bar, and ends at the divisor's seats", () => {
    const at = frames("deal", 1790, { method: "dean" });
    for (const seats of range(15, 105)) {
      const longest = greatest(at(seats).bars, ({ length }) => length);
      expect(barOf(at(seats + 1), longest.code).seats).toBe(longest.seats + 1);
    }
    for (const { year } of censuses)
      for (const method of ["adams", "webster", "balinski-young"]) {
        const deal = frames("deal", year, { method });
        const { scenario } = deal();
        expect(seatsIn(deal(scenario.house).bars)).toEqual(seatsIn(scenario.states));
      }
  });
});

test("the 300th seat of 1880 costs Alabama one", () => {
  const frame = frames("remainders", 1880, { house: 299 })(300);
  expect(frame.score.verdict).toBe("Alabama loses a seat, though the House has grown.");
  expect(frame.bars.flatMap(({ code, change }) => (change ? `${code} ${change}` : []))).toEqual([
    "IL 1",
    "TX 1",
    "AL -1",
  ]);
  expect(frame.dial.chart.title).toMatch(/^Alabama’s seats/);
});

test.each([
  ["divisor", { method: "hamilton" }, undefined, /Hamilton’s method does not work this way.*step 5/],
  ["remainders", { method: "webster" }, undefined, /step 2/],
  ["divisor", {}, "many", /must be a number of people.*“many”/],
  ["divisor", {}, "3", /divisor is so small/],
  ["deal", {}, "106", /from 15 to 105, not “106”/],
  ["shares", { house: 3 }, undefined, /House size/],
])("%s refuses %j at %s", (id, settings, position, message) => {
  expect(() => frames(id, 1790, settings)(position)).toThrow(message);
});

test("every step reads well at the least House and the largest", () => {
  for (const { id } of STEPS)
    for (const [year, house] of [
      [1790, 15],
      [1790, 16],
      [2020, 20000],
      [1920, undefined],
    ]) {
      if (id === "remainders" && house < 20) continue;
      const { scenario: _, ...shown } = frames(id, year, { house })();
      expect(JSON.stringify(shown, (_, value) => (typeof value === "number" ? String(value) : value))).not.toMatch(
        /NaN|Infinity|undefined|∞/,
      );
      expect(shown.headline.title.split(" ").length).toBeLessThanOrEqual(12);
    }
});

test("“Try it” opens the explainer on the very seats of a census page", () => {
  const suppositions = [
    [1790, { act: "1792-03" }],
    [1820, { enslaved: 0, house: 250 }],
    [2020, { add: "DC,PR", house: "wyoming", set: "NY:20300000" }],
  ];
  const scenarios = [
    ...suppositions.flatMap(([year, settings]) => METHODS.map(({ id }) => [year, { ...settings, method: id }])),
    [1790, { method: "jefferson", ratio: 30000 }],
  ].map(([year, settings]) => runScenario(findCensus(atlas, year), settings));
  for (const scenario of scenarios) {
    const query = pickKeys(explainerOf(scenario).query);
    const frame = frames(query.step, query.census, settingsOf(query))(query.divisor);
    expect(seatsIn(frame.scenario.states), JSON.stringify(query)).toEqual(seatsIn(scenario.states));
  }
});
