import { describe, expect, test } from "vitest";
import { apportion, DEBATED_METHODS, METHODS } from "@/lib/apportion";
import {
  attempt,
  bias,
  checkAct,
  disproportion,
  FAMILY_STEPS,
  familyMethod,
  familyMoves,
  familyPosition,
  finding,
  interpolate,
  marginSteps,
  paradoxSteps,
  seatOrder,
  suppose,
  workingOf,
} from "@/lib/history";
import { finish } from "@/lib/steps";
import { atlas, census, changes, fixture, run, stateIn } from "../support/record";

const seatsOf = (list, code) => list.find((state) => state.code === code).seats;

describe("published figures", () => {
  test("every published seat count is reproduced", () => {
    const rows = fixture("published-seats");
    const computed = rows.map(
      (row) => stateIn(run(row.census, { method: row.method, house: row.house }), row.state).seats,
    );
    expect(rows).toHaveLength(190);
    expect(computed).toEqual(rows.map((row) => Number(row.seats)));
  });

  test("the Census Bureau's priority values for 2020 are reproduced", () => {
    const order = seatOrder(run(2020, { method: "hill" }), 51, 460);
    for (const row of fixture("priorities-2020")) {
      const seat = order.find(({ houseSeat }) => houseSeat === Number(row.house_seat));
      expect([seat.code, seat.unitSeat]).toEqual([row.state, Number(row.state_seat)]);
      expect(Math.abs(seat.priority - Number(row.priority))).toBeLessThan(1e-6);
    }
  });

  test("the credited method reproduces every act but five", () => {
    const missed = atlas.censuses.flatMap((each) =>
      each.acts.filter((act) => checkAct(each, act)?.reproduced === false),
    );
    expect(missed.map(({ id }) => id)).toEqual(["1823", "1852", "1862", "1872-05", "1901"]);
  });

  test.each([
    [1790, [2, 2, 2, 1, 0, 1, 2]],
    [1830, [9, 4, 3, 3, 0, 3, 7]],
    [1870, [4, 0, 1, 2, 7, 2, 3]],
    [1920, [14, 12, 12, 12, 17, 12, 14]],
    [2020, [5, 1, 0, 2, 9, 2, 4]],
  ])("seats moved in %i", (year, moved) => {
    expect(DEBATED_METHODS.map(({ id }) => run(year, { method: id }).seatsMoved)).toEqual(moved);
  });

  test("Webster never violates quota; from 1820 Adams always does, and Jefferson in all but 1840", () => {
    const violating = (method) =>
      atlas.censuses.map(({ year }) => year).filter((year) => run(year, { method }).states.some((s) => s.violation));
    const since1820 = atlas.censuses.map(({ year }) => year).filter((year) => year >= 1820);
    expect(violating("webster")).toEqual([]);
    expect(violating("adams")).toEqual(since1820);
    expect(violating("jefferson")).toEqual(since1820.filter((year) => year !== 1840));
  });

  test.each(Object.entries({ adams: 18.9, dean: 5.5, hill: 3.5, webster: 0.5, jefferson: -15.8 }))(
    "the mean bias of %s is %f",
    (method, expected) => {
      const total = atlas.censuses.reduce((sum, { year }) => sum + bias(run(year, { method }).states), 0);
      expect(total / atlas.censuses.length).toBeCloseTo(expected, 1);
    },
  );
});

describe("scenarios", () => {
  test.each([
    [1870, { method: "hamilton" }, { NY: 1, IL: 1, NH: -1, FL: -1 }],
    [1870, { method: "webster" }, { NY: 1, IL: 1, NH: -1, FL: -1 }],
    [1940, { method: "webster" }, { MI: 1, AR: -1 }],
    [1990, { method: "dean" }, { MT: 1, WA: -1 }],
    [1990, { method: "hill", count: "resident" }, { MA: 1, WA: -1 }],
    [2020, { method: "hill", add: "DC,PR" }, { DC: 1, PR: 4, CA: -1, CO: -1, MN: -1, MT: -1, OR: -1 }],
    [
      1790,
      { method: "jefferson", ratio: 33000, enslaved: 0 },
      { VA: -6, MD: -2, NC: -2, SC: -2, GA: -1, KY: -1, NY: -1 },
    ],
    [
      2030,
      { method: "hill" },
      {
        TX: 4,
        FL: 3,
        AZ: 1,
        GA: 1,
        ID: 1,
        NC: 1,
        UT: 1,
        CA: -4,
        NY: -2,
        IL: -1,
        MN: -1,
        OR: -1,
        PA: -1,
        RI: -1,
        WI: -1,
      },
    ],
    [1790, { method: "hamilton", act: "1792-03" }, {}],
    [1870, { method: "hamilton", compare: "webster" }, {}],
    [1860, { method: "hamilton", enslaved: "0.6", compare: "hamilton" }, {}],
  ])("%i with %j", (year, settings, expected) => {
    expect(changes(run(year, settings))).toEqual(expected);
  });

  test.each([
    [1790, { method: "jefferson", ratio: 30000 }, 112],
    [1790, { method: "jefferson", ratio: "33,000", enslaved: 0 }, 90],
    [1830, { method: "adams", ratio: 50000 }, 250],
    [2020, { house: "wyoming" }, 573],
    [2020, { house: "cube-root" }, 692],
  ])("%i with %j has %i seats", (year, settings, house) => {
    expect(run(year, settings).house).toBe(house);
  });

  test("the vetoed bill breaks the 30,000 limit in eight states", () => {
    const over = run(1790, { act: "1792-03" }).states.filter((state) => state.belowLimit);
    expect(over.map(({ code }) => code).sort()).toEqual(["CT", "DE", "MA", "NC", "NH", "NJ", "SC", "VT"]);
  });

  test("1830: Dean gives Massachusetts 13, and the act takes New York past its quota", () => {
    expect(stateIn(run(1830, { method: "dean", ratio: 47700 }), "MA")).toMatchObject({ population: 610408, seats: 13 });
    const newYork = stateIn(run(1830, {}), "NY");
    expect([newYork.quota.toFixed(2), newYork.enacted, newYork.violation]).toEqual(["38.59", 40, "above"]);
  });

  test("1920 under Webster: 11 states lose, California gains 3, Missouri loses 2", () => {
    const moved = changes(run(1920, { method: "webster" }));
    expect([Object.values(moved).filter((change) => change < 0).length, moved.CA, moved.MO]).toEqual([11, 3, -2]);
  });

  test("resident counts give other seats in 1930, 1970, 1990 and 2000, but not in 2020", () => {
    expect([1930, 1970, 1990, 2000, 2020].map((year) => run(year, { count: "resident" }).seatsMoved > 0)).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
  });

  test("a weight applies to resident counts from five-fifths", () => {
    expect(stateIn(run(1790, { count: "resident", enslaved: 0 }), "GA").population).toBe(82548 - 29264);
    expect(stateIn(run(1790, { enslaved: "1/2" }), "GA").population).toBe(70835 - 2926.4);
  });

  test.each([
    [2020, { method: "hamilton", house: 74 }, "house", /No answer at 74/],
    [2020, { house: 49 }, "house", /from 50/],
    [2020, { house: 20001 }, "house", /20,000/],
    [2020, { house: 400, ratio: 5 }, "ratio", /not both/],
    [2020, { ratio: 16000 }, "ratio", /more than 20,000/],
    [2020, { method: "hamilton", ratio: 700000 }, "ratio", /divisor method/],
    [2020, { compare: "hamilton", ratio: 700000 }, "compare", /divisor method/],
    [2020, { enslaved: 0 }, "enslaved", /Nobody/],
    [1790, { enslaved: 2 }, "enslaved", /0 to 1/],
    [1900, { add: "DC" }, "add", /no count/],
    [2020, { add: "GU" }, "add", /Only DC/],
    [2020, { count: "voters" }, "count", /resident/],
    [1870, { act: "1900" }, "act", /1872-02 or 1872-05/],
    [2020, { method: "x" }, "method", /no method called/],
    [1920, {}, "method", /Congress used no method/],
  ])("%i refuses %j", (year, settings, key, message) => {
    const { error } = attempt(() => run(year, settings));
    expect([error.key, error.message]).toEqual([key, expect.stringMatching(message)]);
  });

  test.each([
    [
      1870,
      { method: "webster" },
      "Under Webster’s method New York and Illinois would each gain a seat from New Hampshire and Florida.",
    ],
    [
      1870,
      { method: "dean" },
      "Under Dean’s method every state would have the same seats as under the act of May 1872.",
    ],
    [
      2020,
      { method: "adams" },
      "Under Adams’s method five states would each gain a seat; California would lose two seats, and Texas, Florida and Illinois one each.",
    ],
    [
      1990,
      { count: "resident" },
      "Under the Huntington-Hill method, with resident counts, Massachusetts would gain a seat from Washington.",
    ],
  ])("the finding for %i with %j", (year, settings, sentence) => {
    expect(finding(run(year, settings))).toBe(sentence);
  });
});

describe("paradoxes", () => {
  test("Alabama loses a seat at 300 under Hamilton, and nobody does under Webster", () => {
    expect(finish(paradoxSteps(census(1880), "hamilton", 299, 300))).toMatchObject([
      { code: "AL", house: 300, before: 8, after: 7 },
    ]);
    expect(finish(paradoxSteps(census(1880), "webster", 38, 2500))).toEqual([]);
  });

  test("adding Oklahoma moves a seat from New York to Maine", () => {
    const states = interpolate(census(1900), census(1910), 1900);
    const before = suppose(states, 386, "hamilton");
    const after = suppose([...states, { code: "OK", population: 1_000_000 }], 391, "hamilton");
    expect(
      before
        .filter((state, at) => state.seats !== after[at].seats)
        .map(({ code }) => [code, seatsOf(after, code) - seatsOf(before, code)]),
    ).toEqual([
      ["ME", 1],
      ["NY", -1],
    ]);
  });

  test("in 1901 Virginia grows faster than Maine and loses a seat to it", () => {
    const [before, after] = [1900, 1901].map((year) =>
      suppose(interpolate(census(1900), census(1910), year), 386, "hamilton"),
    );
    const story = (code) => {
      const [then, now] = [before, after].map((list) => list.find((state) => state.code === code));
      return [(100 * (now.population / then.population - 1)).toFixed(2), then.seats, now.seats];
    };
    expect([story("VA"), story("ME")]).toEqual([
      ["1.07", 10, 9],
      ["0.67", 3, 4],
    ]);
  });
});

describe("the working", () => {
  const marginOf = (scenario, code) =>
    finish(marginSteps(scenario))[scenario.states.findIndex((state) => state.code === code)];

  test("the published margins", () => {
    expect(marginOf(run(2020, {}), "NY").gain).toBe(89);
    expect(marginOf(run(2020, {}), "MN").lose).toBe(26);
    expect(marginOf(run(2000, {}), "UT").gain).toBe(856);
    expect(marginOf(run(2020, {}), "WY").lose).toBeNull();
  });

  test("at a fixed ratio the margin is the distance to the next multiple", () => {
    expect(marginOf(run(1790, { ratio: 33000 }), "DE")).toEqual({ gain: 66000 - 55540, lose: null });
  });

  test.each(METHODS.map(({ id }) => id))("under %s a margin moves the seat and one person less does not", (method) => {
    const scenario = run(1850, { method });
    const seatsWith = (unit, people) =>
      apportion(scenario.plan.weights.with(unit, scenario.plan.weights[unit] + people), scenario.house, method, {
        min: 1,
      }).certain[unit];
    finish(marginSteps(scenario)).forEach(({ gain }, unit) => {
      const { seats } = scenario.states[unit];
      expect([seatsWith(unit, gain - 1), seatsWith(unit, gain) > seats]).toEqual([seats, true]);
    });
  });

  test("the printed divisor and decimals let a calculator reproduce every seat", () => {
    for (const { year } of atlas.censuses) {
      for (const { id } of METHODS.filter(({ kind }) => kind === "divisor")) {
        const { divisor, divisorDecimals, decimals, rows } = workingOf(run(year, { method: id }));
        const byHand = rows.map(({ population, test }) => {
          const quotient = Number((population / Number(divisor.toFixed(divisorDecimals))).toFixed(decimals));
          return Math.max(1, Math.floor(quotient) + Number(quotient > Number(test.toFixed(decimals))));
        });
        expect(byHand).toEqual(rows.map(({ seats }) => seats));
      }
    }
  });

  test("the measures of disproportion, on a case worked out on paper", () => {
    const measures = disproportion([
      { population: 60, quota: 6, seats: 5 },
      { population: 40, quota: 4, seats: 5 },
    ]);
    expect(measures).toEqual({
      districtRatio: 1.5,
      loosemoreHanby: 10,
      gallagher: 10,
      sainteLague: 100 / 60 + 100 / 40,
    });
  });

  test.each(["stationary", "power", "stolarsky"])("the %s slider marks every step at which a seat moves", (family) => {
    const seatsAt = (step) => run(1870, { method: familyMethod(family, step) }).allocation.seats.join();
    const all = Array.from({ length: FAMILY_STEPS + 1 }, (_, step) => seatsAt(step));
    expect(familyMoves(run(1870, {}).plan, family).map(({ step }) => step)).toEqual(
      [...all.keys()].filter((step) => step > 0 && all[step] !== all[step - 1]),
    );
    expect([all[0], all[500], all[FAMILY_STEPS]]).toEqual(
      ["adams", "webster", "jefferson"].map((method) => run(1870, { method }).allocation.seats.join()),
    );
    expect(familyPosition(familyMethod(family, 437))).toEqual({ family, step: 437 });
  });
});
