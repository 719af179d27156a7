import { describe, expect, test } from "vitest";
import {
  apportion,
  apportionByDivisor,
  checkMinMax,
  METHODS,
  quotaViolations,
  rankSeats,
  resolveMethod,
  roundPercentages,
  sweep,
} from "@/lib/apportion";

const numbers = (text) => text.split(" ").map(Number);

test.each([
  ["46000 25100 12210 8350 8340", 21, "jefferson", "11 6 2 1 1"],
  ["46000 25100 12210 8350 8340", 21, "webster", "9 5 3 2 2"],
  ["55000 17290 16600 5560 5550", 21, "adams", "10 4 3 2 2"],
  ["55000 17290 16600 5560 5550", 21, "webster", "12 4 3 1 1"],
  ["47000 16000 15900 12000 6000 3100", 10, "jefferson", "5 2 2 1 0 0"],
  ["47000 16000 15900 12000 6000 3100", 10, "webster", "4 2 2 1 1 0"],
  ["47000 16000 15900 12000 6000 3100", 10, "hill", "4 2 1 1 1 1"],
  ["47000 16000 15900 12000 6000 3100", 10, "adams", "3 2 2 1 1 1"],
  ["12 9 2 1", 9, "capped-jefferson", "5 4 0 0"],
  ["12 9 2 1", 9, "balinski-young", "5 3 1 0"],
  ["10 8 3 1", 11, "capped-jefferson", "5 4 2 0"],
  ["10 8 3 1", 12, "capped-jefferson", "6 5 1 0"],
  ["51 33 16", 6, "webster", "3 2 1"],
  ["90 0 40", 4, "jefferson", "3 0 1"],
  ["9000 4000 60 7", 9, "hill", "5 2 1 1"],
  ["9 2 1", 4, "balinski-young", "3 1 0"],
  ["7.6 6.4 6", 50, "hamilton", "19 16 15"],
])("%s at %i seats under %s is %s", (populations, house, method, seats) => {
  expect(apportion(numbers(populations), house, method).seats).toEqual(numbers(seats));
});

describe("ties", () => {
  test.each([
    ["webster", "7 7 7 7", 3, "0 0 0 0", "0 1 2 3", 3, "1 1 1 0"],
    ["hamilton", "10 30 50 70", 8, "0 1 2 3", "0 1 2 3", 2, "1 2 2 3"],
    ["jefferson", "60 40", 4, "2 1", "0 1", 1, "3 1"],
    ["hill", "1 6", 10, "1 8", "0 1", 1, "2 8"],
  ])(
    "%s on %s at %i is reported, and resolved by input order",
    (method, populations, house, certain, units, seats, shown) => {
      expect(apportion(numbers(populations), house, method)).toMatchObject({
        certain: numbers(certain),
        seats: numbers(shown),
        ties: [{ units: numbers(units), seats, undecided: false }],
      });
    },
  );

  test("a close call under an irrational rule is undecided, not tied", () => {
    const { rule } = resolveMethod("logarithmic");
    expect(apportion([rule.signpost(1), rule.signpost(2)], 4, "logarithmic").ties).toMatchObject([{ undecided: true }]);
    expect(apportion([5, 5], 3, "logarithmic").ties).toMatchObject([{ undecided: false }]);
  });

  test("the identric method decides a close call among millions of seats", () => {
    // Webster ties here. The identric signpost is lower by about 1/24k, which helps the smaller unit more.
    expect(apportion([3, 1], 8_000_002, "webster").ties).toHaveLength(1);
    expect(apportion([3, 1], 8_000_002, "identric")).toMatchObject({ seats: [6_000_001, 2_000_001], ties: [] });
  });
});

describe("modifications", () => {
  test("the majority clause enlarges the house", () => {
    expect(apportion([51, 33, 16], 6, "webster", { majority: true })).toMatchObject({ seats: [4, 2, 1], house: 7 });
    expect(() => apportion([51, 33, 16], 6, "webster", { majority: true, max: 3 })).toThrow(/rules out a majority/);
  });

  test.each(["7%", 0.07])("exactly 7%% passes a threshold of %s", (threshold) => {
    expect(apportion([58, 35, 7], 20, "webster", { threshold }).seats).toEqual([12, 7, 1]);
  });

  test("a unit below the threshold gets nothing, minimum or not, and ties keep their indexes", () => {
    const result = apportion([1, 50, 50], 5, "webster", { threshold: "5%", min: 1 });
    expect(result).toMatchObject({
      seats: [0, 3, 2],
      certain: [0, 2, 2],
      quotas: [0, 2.5, 2.5],
      ties: [{ units: [1, 2] }],
    });
  });

  test("a base comes first, counts toward the maximum, and is denied to a unit below the threshold", () => {
    expect(apportion([60, 30, 10, 0], 18, "hamilton", { base: 2 })).toMatchObject({
      seats: [8, 5, 3, 2],
      quotas: [8, 5, 3, 2],
      house: 18,
    });
    expect(apportion([60, 30, 10], 11, "exact", { base: 2 }).seats).toEqual([5, 3.5, 2.5]);
    expect(apportion([60, 30, 10], 16, "adams", { base: 2, max: 6 }).seats).toEqual([6, 6, 4]);
    expect(apportion([60, 30, 10], 16, "hamilton", { base: 2, max: 6 }).seats).toEqual([6, 6, 4]);
    expect(apportion([60, 30, 1], 13, "webster", { base: 2, threshold: "5%" }).seats).toEqual([8, 5, 0]);
    expect(apportion([60, 30, 10], 9, "jefferson", { base: 2, majority: true })).toMatchObject({
      seats: [7, 4, 2],
      house: 13,
    });
    expect(apportionByDivisor([200, 250, 1], 100, "adams", { base: 5, max: 7 })).toMatchObject({
      seats: [7, 7, 6],
      house: 20,
    });
  });

  test("a first divisor makes the first seat dearer", () => {
    expect(apportion([53, 24, 23, 7], 9, "webster").seats).toEqual([4, 2, 2, 1]);
    expect(apportion([53, 24, 23, 7], 9, "webster", { firstDivisor: 0.7 }).seats).toEqual([5, 2, 2, 0]);
    expect(apportion([15, 7], 2, "webster", { firstDivisor: 0.7 }).ties).toHaveLength(1);
  });

  test("a first divisor above 1 can deny a seat to a quotient above 1", () => {
    // Priorities: 88/1.4, 88/1.5, 88/2.5 … 88/7.5 = 11.7 and 88/8.5 = 10.4 all beat 14/1.4 = 10.
    expect(apportion([88, 14], 9, "webster", { firstDivisor: 1.4 }).seats).toEqual([9, 0]);
    expect(apportion([88, 14], 10, "webster", { firstDivisor: 1.4 }).seats).toEqual([9, 1]);
  });

  test("a caller's own mean is used", () => {
    expect(apportion([46000, 25100, 12210, 8350, 8340], 21, (a, b) => (a + b) / 2).seats).toEqual([9, 5, 3, 2, 2]);
    expect(() => apportion([1, 2], 3, (a, b) => a + b)).toThrow(/must lie between/);
  });

  test("a fixed divisor keeps whole quotients and rounds halves up", () => {
    expect(apportionByDivisor([200, 250, 149], 100, "adams")).toMatchObject({ seats: [2, 3, 2], onSignpost: [0] });
    expect(apportionByDivisor([200, 250, 149], 100, "jefferson").seats).toEqual([2, 2, 1]);
    expect(apportionByDivisor([200, 250, 149], 100, "webster")).toMatchObject({
      seats: [2, 3, 1],
      house: 6,
      onSignpost: [1],
    });
  });

  test("percentages sum to 100", () => {
    expect(roundPercentages([13.626332, 47.989636, 9.596008, 28.788024], 0, "hamilton").percentages).toEqual([
      14, 48, 9, 29,
    ]);
    expect(roundPercentages([1, 1, 1], 1)).toMatchObject({ percentages: [33.4, 33.3, 33.3], ties: [{ seats: 1 }] });
  });
});

describe("names and families", () => {
  test.each([
    ["D'Hondt", "jefferson"],
    ["dhondt", "jefferson"],
    ["SAINTE-LAGUË", "webster"],
    ["Sainte-Lague", "webster"],
    ["Huntington–Hill", "hill"],
    ["Vinton", "hamilton"],
    ["Capped-D’Hondt", "capped-jefferson"],
  ])("%s is %s", (name, id) => {
    expect(resolveMethod(name).id).toBe(id);
  });

  test.each(
    Object.entries({
      adams: ["stationary:0", "power:-inf", "stolarsky:-inf"],
      dean: ["power:-1"],
      hill: ["power:0", "stolarsky:-1"],
      webster: ["stationary:1/2", "power:1", "stolarsky:2"],
      jefferson: ["stationary:1", "power:inf", "stolarsky:inf"],
      logarithmic: ["stolarsky:0"],
      identric: ["stolarsky:1"],
    }),
  )("%s is a member of its families", (name, members) => {
    for (const member of members) {
      for (const k of [0, 1, 2, 143, 1_000_000]) {
        const [actual, expected] = [member, name].map((id) => resolveMethod(id).rule.signpost(k));
        expect(Math.abs(actual - expected)).toBeLessThanOrEqual(expected * 1e-14);
      }
    }
  });

  test("the formulas approach their limits", () => {
    const at = (id) => resolveMethod(id).rule.signpost(3);
    expect(at("power:0.000001")).toBeCloseTo(at("hill"), 6);
    expect(at("stolarsky:0.000001")).toBeCloseTo(at("logarithmic"), 6);
    expect(at("stolarsky:1.000001")).toBeCloseTo(at("identric"), 6);
    expect(at("power:1000")).toBeCloseTo(4, 2);
  });
});

test("the min-max check names the pair that breaks the inequality", () => {
  const votes = [55000, 17290, 16600, 5560, 5550];
  expect(checkMinMax(votes, [11, 4, 4, 1, 1], "webster")).toMatchObject({ verdict: "broken", from: 2, to: 0 });
  expect(checkMinMax(votes, [12, 4, 3, 1, 1], "webster")).toEqual({ verdict: "valid" });
});

describe("refusals", () => {
  test.each([
    (options) => apportion([1, 2], 3, "webster", options),
    (options) => apportionByDivisor([1, 2], 1, "webster", options),
    (options) => checkMinMax([1, 2], [1, 2], "webster", options),
    (options) => quotaViolations([1, 2], [1, 2], options),
    (options) => rankSeats([1, 2], [1, 3], "webster", options),
    (options) => sweep([1, 2], [1, 3], "webster", options, () => {}),
  ])("entry point %# names an option that it does not know, and the choices", (call) => {
    expect(() => call({ minimum: 1 })).toThrow(/no option called "minimum". Choose from base, min, max/);
  });

  test("an option that a function cannot honour is refused, not ignored", () => {
    expect(() => apportionByDivisor([1, 2], 1, "webster", { threshold: "5%" })).toThrow(/cannot take .*"threshold"/);
    expect(() => rankSeats([1, 2], [1, 3], "webster", { majority: true })).toThrow(/cannot take .*"majority"/);
  });

  test.each(METHODS.map(({ id }) => id))("%s refuses a table of zeros", (method) => {
    expect(() => apportion([0, 0, 0], 3, method)).toThrow(/Every population is zero/);
  });

  test.each([
    [[50, 30, 20], 2, "hill", {}, /needs at least 3/],
    [[1, -2], 2, "webster", {}, /unit 2, "-2", is negative/],
    [[1, Number.NaN], 2, "webster", {}, /unit 2.*not a number/],
    [[1, Infinity], 2, "webster", {}, /unit 2.*not a number/],
    [[1, 2], 2.5, "webster", {}, /whole number/],
    [[1, 2], 10_000_001, "webster", {}, /limit is 10,000,000/],
    [[1, 2], 1_000_001, "webster", { procedure: "averages" }, /limit is 1,000,000/],
    [[1, 2, 3], 9_000_000, "balinski-young", {}, /limit is 20,000,000/],
    [new Array(100_001).fill(1), 5, "webster", {}, /limit is 100,000/],
    [[1, 2], 5, "webster", { max: 2 }, /room for only 4/],
    [[1, 2], 5, "webster", { threshold: 5 }, /such as 5%/],
    [[1, 2], 5, "hamilton", { firstDivisor: 0.7 }, /needs a divisor method/],
    [[1, 2], 5, "webster", { base: 3 }, /at 5 seats: a base of 3 for 2 units needs 6/],
    [[1, 2], 5, "exact", { base: 3 }, /a base of 3/],
    [[1, 2], 5, "adams", { base: 2 }, /a seat beyond its base, so it needs at least 6/],
    [[1, 2], 9, "webster", { base: 2, max: 4 }, /at 9 seats: a maximum of 4 leaves room for only 8/],
    [[1, 2], 5, "webster", { base: 2, max: 1 }, /below the base, 2/],
    [[1, 2], 5, "webster", { base: 0.5 }, /The base must be a whole number/],
    [[1, 2], 5, "webster", { procedure: "average" }, /no procedure called "average"/],
    [[1, 2], 5, "webster", null, /must be an object/],
    [[1, 2], 5, "stationary:2", {}, /from 0 to 1/],
    [[1, 2], 5, "capped-hamilton", {}, /Only a divisor method/],
    [[1, 2], 5, "constructor", {}, /no method called/],
  ])("case %# names its cause", (populations, house, method, options, message) => {
    expect(() => apportion(populations, house, method, options)).toThrow(message);
  });
});

test("the largest table allowed is apportioned, even when every unit ties", () => {
  const result = apportion(new Array(100_000).fill(7), 9_950_000, "hill");
  expect([result.certain[0], result.ties[0].seats, result.ties[0].units.length]).toEqual([99, 50_000, 100_000]);
});
