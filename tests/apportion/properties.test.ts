import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  apportion,
  checkMinMax,
  METHODS,
  quotaViolations,
  rankSeats,
  resolveMethod,
  sweep,
  unlessNoAnswer,
} from "@/lib/apportion";
import { findCut } from "@/lib/apportion/cut";
import { reference, SIGNPOSTS } from "./reference";

const check = (...args) => fc.assert(fc.property(...args), { seed: 1790, numRuns: 600 });
const sum = (list) => list.reduce((a, b) => a + b, 0);

const DIVISOR = [...Object.keys(SIGNPOSTS), "logarithmic", "power:0.5", "stolarsky:1.5"];
const WITHIN_QUOTA = ["hamilton", "lowndes", "balinski-young", "capped-jefferson", "capped-hill", "capped-webster"];
const anyOf = (list) => fc.constantFrom(...list);
// Small multiples make ties common.
const tieRich = fc.array(anyOf([0, 1, 1, 2, 3, 4, 5, 6, 6, 9, 12, 15, 35]), { minLength: 1, maxLength: 6 }).filter(sum);
const varied = fc.array(fc.integer({ min: 1, max: 40_000_000 }), { minLength: 2, maxLength: 30, size: "max" });
const bases = anyOf([0, 0, 1, 2]);
const floors = fc.record({ base: bases, min: anyOf([0, 0, 1, 1, 3]) });
const roomy = fc.integer({ min: 30, max: 3000 });

function expectToMatch(result, possible) {
  if (possible.length === 0) return expect(result).toBeNull();
  expect(possible).toContainEqual(result.seats);
  const least = result.seats.map((_, unit) => Math.min(...possible.map((seats) => seats[unit])));
  expect(result.certain).toEqual(least);
  const open = [...least.keys()].filter((unit) => possible.some((seats) => seats[unit] > least[unit]));
  expect(result.ties.flatMap((tie) => tie.units).sort()).toEqual(open);
  expect(sum(result.ties.map((tie) => tie.seats))).toBe(result.house - sum(least));
}

describe("against the slow exact reference", () => {
  test.each([...Object.keys(SIGNPOSTS), ...WITHIN_QUOTA])("%s gives the same seats, ties and refusals", (method) => {
    check(tieRich, fc.nat(24), floors, (populations, house, options) => {
      const result = unlessNoAnswer(() => apportion(populations, house, method, options));
      expectToMatch(result, reference(populations, house, method, options));
    });
  });

  test("a maximum gives the same seats, by either procedure", () => {
    check(
      tieRich,
      fc.nat(20),
      anyOf(Object.keys(SIGNPOSTS)),
      fc.nat(6),
      anyOf(["divisor", "averages"]),
      bases,
      (populations, house, method, beyond, procedure, base) => {
        const max = base + beyond;
        const result = unlessNoAnswer(() => apportion(populations, house, method, { base, max, procedure }));
        expectToMatch(result, reference(populations, house, method, { base, max }));
      },
    );
  });

  test("differences too small for a float are still decided", () => {
    check(tieRich, fc.nat(24), anyOf(Object.keys(SIGNPOSTS)), (small, house, method) => {
      const populations = small.map((value, unit) => BigInt(value) * 10n ** 25n + BigInt(unit));
      expectToMatch(
        unlessNoAnswer(() => apportion(populations, house, method)),
        reference(populations, house, method),
      );
    });
  });
});

describe("properties", () => {
  test("seats sum to the house", () => {
    check(varied, roomy, anyOf([...DIVISOR, ...WITHIN_QUOTA]), (populations, house, method) => {
      expect(sum(apportion(populations, house, method).seats)).toBe(house);
    });
  });

  test("divisor methods meet the min-max inequality, and both procedures agree", () => {
    check(varied, roomy, anyOf(DIVISOR), floors, (populations, spare, method, options) => {
      const house = spare + (options.base + options.min) * populations.length;
      const result = apportion(populations, house, method, options);
      expect(checkMinMax(populations, result.seats, method, options).verdict).toBe(
        result.ties.length ? "tied" : "valid",
      );
      expect(result.divisors.low).toBeLessThanOrEqual(result.divisors.high);
      expect(apportion(populations, house, method, { ...options, procedure: "averages" }).seats).toEqual(result.seats);
    });
  });

  test("the divisors run from the strongest claim unmet to the weakest met", () => {
    check(varied, roomy, anyOf(DIVISOR), fc.nat(40), (populations, house, method, spare) => {
      const max = Math.ceil(house / populations.length) + spare;
      const { seats, divisors } = apportion(populations, house, method, { min: 1, max });
      const { rule } = resolveMethod(method);
      const unmet = seats.map((held, unit) => (held < max ? populations[unit] / rule.signpost(held) : 0));
      const met = seats.map((held, unit) => (held > 1 ? populations[unit] / rule.signpost(held - 1) : Infinity));
      const rounded = (ends) => ends.map(Math.fround);
      expect(rounded([divisors.low, divisors.high])).toEqual(rounded([Math.max(...unmet), Math.min(...met)]));
    });
  });

  test("the cut lies between the same two keys as in a sorted list, on either side of one half", () => {
    const key = fc.oneof(
      fc.nat(20).map((tenths) => tenths / 10),
      fc.constantFrom(-Infinity, Infinity),
    );
    check(fc.array(key, { minLength: 1, maxLength: 90 }), fc.nat(), (list, seed) => {
      const keys = Float64Array.from(list);
      const taken = 1 + (seed % list.length);
      const ranked = [...keys.toSorted().reverse(), -Infinity];
      const overHalf = list.filter((each) => each > 0.5).length;
      expect(findCut(keys, list.length, taken, overHalf)).toEqual({
        lastIn: ranked[taken - 1],
        firstOut: ranked[taken],
      });
    });
  });

  test("decimals that a float holds, and the same with more digits than it holds, give one result", () => {
    check(
      tieRich,
      fc.nat(24),
      anyOf(METHODS.map(({ id }) => id)),
      anyOf([undefined, "20%"]),
      (tenths, house, method, threshold) => {
        const [short, long] = ["", "0".repeat(20)].map((zeros) => {
          const amounts = tenths.map((value) => (value / 10).toFixed(1) + zeros);
          return unlessNoAnswer(() => apportion(amounts, house, method, { threshold }));
        });
        expect(short).toEqual(long);
      },
    );
  });

  test("a larger house costs no unit a seat", () => {
    check(varied, roomy, anyOf([...DIVISOR, "balinski-young"]), (populations, house, method) => {
      const [before, after] = [house, house + 1].map((size) => apportion(populations, size, method).seats);
      expect(after.every((seats, unit) => seats >= before[unit])).toBe(true);
    });
  });

  test("a unit that grows against another never loses a seat to it", () => {
    check(
      varied,
      fc.infiniteStream(fc.integer({ min: 90, max: 130 })),
      roomy,
      anyOf(DIVISOR),
      (populations, stream, house, method) => {
        const growth = populations.map(() => stream.next().value);
        const before = apportion(populations, house, method).seats;
        const after = apportion(
          populations.map((value, unit) => value * growth[unit]),
          house,
          method,
        ).seats;
        const growthOf = (sign) => growth.filter((_, unit) => Math.sign(after[unit] - before[unit]) === sign);
        expect(Math.max(...growthOf(-1))).toBeLessThanOrEqual(Math.min(...growthOf(1)));
      },
    );
  });

  test("quota methods stay within quota", () => {
    check(varied, roomy, anyOf(WITHIN_QUOTA), bases, (populations, spare, method, base) => {
      const { seats } = apportion(populations, spare + base * populations.length, method, { base });
      expect(quotaViolations(populations, seats, { base }).filter(Boolean)).toEqual([]);
    });
  });

  test("quota methods respect a maximum", () => {
    check(varied, roomy, anyOf(WITHIN_QUOTA), fc.nat(20), (populations, house, method, spare) => {
      const max = Math.ceil(house / populations.length) + spare;
      const result = unlessNoAnswer(() => apportion(populations, house, method, { max }));
      fc.pre(result !== null);
      expect([sum(result.seats), Math.max(...result.seats) <= max]).toEqual([house, true]);
    });
  });

  test("neither scale nor order changes the certain seats", () => {
    check(
      tieRich,
      fc.integer({ min: 6, max: 60 }),
      anyOf([...DIVISOR, ...WITHIN_QUOTA]),
      (populations, house, method) => {
        const { certain } = apportion(populations, house, method);
        expect(
          apportion(
            populations.map((value) => `${value * 7}e-3`),
            house,
            method,
          ).certain,
        ).toEqual(certain);
        expect(apportion(populations.toReversed(), house, method).certain).toEqual(certain.toReversed());
      },
    );
  });

  test("a sweep gives what each size gives alone", () => {
    check(tieRich, anyOf(METHODS.map(({ id }) => id)), floors, fc.nat(12), (populations, method, options, from) => {
      const swept = [];
      sweep(populations, [from, 30], method, options, (house, seats, tied) =>
        swept.push([house, seats && [...seats], tied]),
      );
      const alone = Array.from({ length: 31 - from }, (_, step) => {
        const result = unlessNoAnswer(() => apportion(populations, from + step, method, options));
        return [from + step, result?.seats ?? null, Boolean(result?.ties.length)];
      });
      expect(swept).toEqual(alone);
    });
  });

  test("each seat in the order of award goes where the next larger house puts it", () => {
    check(
      tieRich,
      anyOf([...DIVISOR, "balinski-young"]),
      bases,
      anyOf([undefined, "10%"]),
      (populations, method, base, threshold) => {
        const options = { base, threshold };
        const ranked = rankSeats(populations, [21, 24], method, options);
        expect(ranked.at(-1).houseSeat).toBe(24);
        for (const { houseSeat, unit, unitSeat } of ranked) {
          expect(apportion(populations, houseSeat - 1, method, options).seats[unit]).toBe(unitSeat - 1);
          expect(apportion(populations, houseSeat, method, options).seats[unit]).toBe(unitSeat);
        }
      },
    );
  });
});
