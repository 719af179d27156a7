import { sum } from "d3-array";
import { expect, test } from "vitest";
import { decimalsToTell, wholeGap } from "@/app/_figures/whole-people";
import { blocsOf, censusOfCongress, recountCongress, timelineOf, whatIf } from "@/lib/history";
import { atlas } from "../support/record";

const recount = (congress, settings) => recountCongress(congress, censusOfCongress(atlas, congress), settings);

test.each([{ method: "adams" }, { house: "1000" }])(
  "under %o a chamber’s blocs hold every filled seat, and all others as one",
  (settings) => {
    for (const congress of atlas.congresses.filter(({ census }) => census)) {
      const result = recount(congress, settings);
      const blocs = blocsOf(result);
      expect(blocs.length).toBeLessThanOrEqual(3);
      expect(sum(blocs, ({ seats }) => seats)).toBeCloseTo(result.count.filled, 6);
      expect(sum(blocs, ({ held }) => held)).toBe(result.history.filled);
    }
  },
);

test("a party’s gain is in seats, or in a larger House in seats beyond its share", () => {
  const gains = (settings) => blocsOf(recount(atlas.congresses[35], settings)).map(({ gain }) => gain);
  expect(gains({ enslaved: "0" })[2]).toBeCloseTo(12.74, 1);
  expect(sum(gains({ house: "1000" }))).toBeCloseTo(0, 6);
});

test("people are whole, unless rounding would hide who is ahead", () => {
  const decimals = (yeas, nays) => decimalsToTell((round) => [round(yeas) - round(nays)], 1);
  expect([decimals(80.9, 95.9), decimals(89.6, 90.2), decimals(90, 90)]).toEqual([0, 1, 0]);
  expect([15, -14.9, 0.3].map(wholeGap)).toEqual(["15", "about 15", "less than 1"]);
});

test.each([
  [{}, [1790, 2020]],
  [{ enslaved: "0" }, [1790, 1860]],
  [{ enslaved: "0", senate: "0" }, [1790, 2020]],
  [{ method: "webster" }, [1790, 2020]],
  [{ count: "citizens" }, [1990, 2020]],
])("the timeline of %o spans the censuses that it touches, and every result that changes", (settings, span) => {
  const timeline = timelineOf(whatIf(atlas, settings));
  expect(timeline.span).toEqual(span);
  expect(timeline.turns.filter(({ year }) => year < span[0] || year > span[1] + 12)).toEqual([]);
});
