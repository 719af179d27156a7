import { expect, test } from "vitest";
import { METHODS } from "@/lib/apportion";
import { attempt, censusHeadline, changedBars, findCensus, narrowestBars, runScenario, workingOf } from "@/lib/history";
import { atlas } from "../support/record";

function barsOf(year, settings, which = changedBars) {
  const scenario = runScenario(findCensus(atlas, year), settings);
  return which(scenario, workingOf(scenario));
}

test("in 1870 two states pass Webster's signpost and two miss it", () => {
  const told = barsOf(1870, { method: "webster" }).map(({ code, quotient, signpost, seat, earned }) => [
    code,
    quotient.toFixed(2),
    signpost,
    seat,
    earned,
  ]);
  expect(told).toEqual([
    ["NY", "33.69", 33.5, 34, true],
    ["IL", "19.52", 19.5, 20, true],
    ["NH", "2.45", 2.5, 3, false],
    ["FL", "1.44", 1.5, 2, false],
  ]);
});

test("in 2020 Minnesota's eighth seat is the narrowest earned, and New York's 27th the narrowest missed", () => {
  const told = barsOf(2020, { method: "hill" }, narrowestBars).map(({ code, seat, earned }) => [code, seat, earned]);
  expect(told).toEqual([
    ["MN", 8, true],
    ["NY", 27, false],
  ]);
});

test("a seat that is due to every state has no signpost, and tied states stand on theirs", () => {
  expect(barsOf(2020, { method: "jefferson", add: "DC" }).find(({ code }) => code === "DC")).toMatchObject({
    seat: 1,
    signpost: null,
  });
  const tied = barsOf(2020, { method: "hill", house: 434, set: "MN:5709752,WI:5709752" }, narrowestBars);
  expect(tied.map(({ code, tied }) => [code, tied])).toEqual([
    ["MN", true],
    ["WI", true],
  ]);
});

test.each([...METHODS.map(({ id }) => id), "capped-jefferson", "capped-adams"])(
  "under %s every changed state has a bar, on the side of its signpost that its seats say",
  (method) => {
    let checked = 0;
    for (const census of atlas.censuses) {
      for (const others of [{}, { house: 700 }, { house: 120 }, { enslaved: 0 }]) {
        const { value: scenario } = attempt(() => runScenario(census, { method, ...others }));
        if (!scenario) continue;
        const working = workingOf(scenario);
        const bars = changedBars(scenario, working);
        expect(bars).toHaveLength(scenario.states.filter(({ change }) => change !== 0).length);
        const wrong = [...bars, ...narrowestBars(scenario, working)].filter(
          ({ quotient, signpost, earned, tied }) => signpost !== null && !tied && quotient > signpost !== earned,
        );
        expect(wrong, `${census.year} ${JSON.stringify(others)}`).toEqual([]);
        checked += bars.length;
      }
    }
    expect(checked).toBeGreaterThan(1000);
  },
);

test("a tie is the finding, and both states have a bar", () => {
  const settings = { method: "hill", house: 434, set: "MN:5709752,WI:5709752" };
  expect(censusHeadline(runScenario(findCensus(atlas, 2020), settings), false).title).toBe(
    "Minnesota and Wisconsin would tie for a seat",
  );
  expect(barsOf(2020, settings).map(({ code, tied }) => [code, tied])).toEqual([
    ["MN", true],
    ["WI", true],
  ]);
});
