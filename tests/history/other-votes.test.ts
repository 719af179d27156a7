import { sum } from "d3-array";
import { expect, test } from "vitest";
import { fewestVoters, findElection, NO_ANSWER, outcomeSteps, verdict } from "@/lib/history";
import { finish } from "@/lib/steps";
import { atlas, census, rerun, stateIn } from "../support/record";

const tenths = (value) => expect.closeTo(value, 1);

test.each([
  [1876, { award: "FL:tilden" }, { tilden: 188, hayes: 181 }],
  [2000, { divide: "jefferson" }, { gore: 270, "g-w-bush": 268 }],
  [2000, { divide: "webster" }, { gore: 268, "g-w-bush": 268, nader: 2 }],
  [1980, { divide: "exact" }, { reagan: tenths(272.9), carter: tenths(220.9), anderson: tenths(35.3) }],
  [1984, { divide: "exact" }, { reagan: tenths(317.6), mondale: tenths(216.6) }],
  [2000, { award: "fl:Nader" }, { gore: 267, "g-w-bush": 246, nader: 25 }],
])("%i with %j", (year, settings, votes) => {
  expect(rerun(year, settings).count.votes).toMatchObject(votes);
});

test("in exact shares of the vote Kennedy leads in 1960", () => {
  expect(rerun(1960, { divide: "exact" }).candidates[0].id).toBe("kennedy");
});

test("an award is applied last, and a state with no popular vote keeps its ballots", () => {
  const result = rerun(1876, { divide: "webster", award: "FL:tilden", method: "jefferson" });
  expect(stateIn(result, "FL")).toMatchObject({ ballots: { tilden: 3 }, leader: "tilden", awarded: true });
  expect(stateIn(result, "CO").ballots).toEqual({ hayes: 3 });
  expect(stateIn(rerun(1868, { divide: "exact" }), "TX").voted).toBe(false);
  expect(verdict(rerun(1876, { award: "LA:tilden,FL:tilden" }))).toMatch(
    /with Florida and Louisiana given to Tilden, Tilden would have won instead/,
  );
});

test("the strip of sizes takes both settings, and marks sizes at which electors cannot be divided", () => {
  const settings = { divide: "adams", senate: 0, award: "FL:gore" };
  const runs = finish(outcomeSteps(findElection(atlas, 2000), census(1990), settings, 2000));
  expect(runs[0].outcome).toBe(NO_ANSWER);
  expect(() => rerun(2000, { ...settings, house: runs[0].to })).toThrow(/No answer: .* above the threshold/);
  expect(rerun(2000, { ...settings, house: 2000 }).count.winner).toBe(runs.at(-1).outcome);
});

test.each([
  [1876, {}, "tilden", 445],
  [1884, {}, "blaine", 575],
  [2000, {}, "gore", 269],
  [2004, {}, "kerry", 57_787],
  [1876, { method: "webster" }, "hayes", 1315],
])("fewest voters in %i with %j", (year, settings, id, voters) => {
  expect(fewestVoters(rerun(year, settings))).toMatchObject({ candidate: { id }, voters });
});

/** The textbook table, by whole electors. */
function byTable({ election, candidates: [, second], count, states }) {
  const need = Math.floor(count.appointed / 2) + 1 - second.votes;
  const cost = [0, ...Array(need).fill(Infinity)];
  states.forEach(({ electors, ballots, voted }, index) => {
    const { [second.id]: own, other: _, ...rivals } = election.states[index].popular ?? {};
    const [leader, next = 0] = Object.values(rivals).sort((a, b) => b - a);
    if (!voted || !own || own > leader) return;
    const price = Math.max(Math.floor((leader - own) / 2) + 1, next - own + 1);
    const gain = electors - (ballots[second.id] ?? 0);
    for (let have = need; have > 0; have--) cost[have] = Math.min(cost[have], cost[Math.max(0, have - gain)] + price);
  });
  return cost[need];
}

test.each([{}, { method: "adams", house: 1500, senate: 0 }])(
  "the fewest voters agree with a table in every election, with %j",
  (settings) => {
    for (const { year } of atlas.elections.filter((election) => election.year >= 1868)) {
      const result = rerun(year, settings);
      const fewest = fewestVoters(result);
      expect([year, fewest?.voters ?? Infinity]).toEqual([year, byTable(result)]);
      if (!fewest) continue;
      expect(sum(fewest.states, ({ voters }) => voters)).toBe(fewest.voters);
      expect(fewest.candidate.votes + sum(fewest.states, ({ electors }) => electors)).toBeGreaterThan(
        result.count.appointed / 2,
      );
    }
  },
);

test("there are no fewest voters before 1868, or with other votes", () => {
  expect(
    [rerun(1864), rerun(2000, { divide: "webster" }), rerun(2000, { award: "FL:gore" })].map(fewestVoters),
  ).toEqual([null, null, null]);
});

test.each([
  [1800, { award: "NY:j-adams" }, /only from 1804/],
  [1876, { award: "HI:tilden" }, /no “HI” in the election of 1876. Choose AL, /],
  [1876, { award: "FL:gore" }, /no candidate “gore” in 1876. Choose hayes.* tilden/],
  [1876, { award: "FL" }, /such as FL:tilden/],
  [1876, { award: "FL:tilden,FL:hayes" }, /named twice/],
  [1864, { award: "GA:lincoln" }, /Georgia had no electors/],
  [1860, { divide: "webster" }, /start in 1868/],
  [2000, { divide: "enacted" }, /no method called/],
  [2000, { divide: "webster", method: "exact" }, /fractions of electors/],
])("%i with %j is refused by its key", (year, settings, message) => {
  expect(() => rerun(year, settings)).toThrow(
    expect.objectContaining({ key: Object.keys(settings)[0], message: expect.stringMatching(message) }),
  );
});
