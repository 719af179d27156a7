import { describe, expect, test } from "vitest";
import { METHODS, resolveMethod } from "@/lib/apportion";
import { findCensus, runScenario, withProjection } from "@/lib/history";
import { listPages } from "@/lib/publish/pages";
import {
  cambridgeExample,
  DILEMMA,
  divisorSteps,
  hornOf,
  leanOf,
  lessonsOf,
  mark,
  questionsOn,
  searchAnswer,
  sheetOf,
  sheetWorking,
  tryDivisor,
  whyNoSearch,
} from "@/lib/teach";
import { loadAtlas } from "@/scripts/cli/record";

const atlas = loadAtlas();
const run = (year, settings) => runScenario(findCensus(atlas, year), settings);
const sum = (list) => list.reduce((a, b) => a + b, 0);

describe("marking", () => {
  test.each(["33 000", "33\u202f000", "33,000", "33, 000", "33’000", "33000"])("reads %s as a divisor", (text) => {
    expect(tryDivisor(run(1790, { method: "jefferson" }), text).divisor).toBe(33000);
  });

  test.each([
    ["VA WV", "Right"],
    ["west virginia virginia", "Right"],
    ["Virginia West Virginia.", "Right"],
    ["va/wv", "Right"],
    ["West Virginia", "1 more to find"],
    ["VA New York", "Not New York"],
    ["VA Atlantis", "“Atlantis” is not on this sheet"],
  ])("reads the states in “%s”", (text, words) => {
    const among = run(2020).states;
    expect(mark(text, { states: among.filter(({ code }) => /VA|WV/.test(code)), among }).words).toBe(words);
  });

  test.each([
    ["19.108", "Right"],
    ["19.107", "Right"],
    [" 19.10788 ", "Right"],
    ["19.11", "More decimals"],
    ["19.109", "Too high"],
    ["19", "Too low"],
    ["19,108", "Too high"],
    ["1e1", "Not a number"],
    [".", "Not a number"],
  ])("%s for 19.10788 is marked %s", (typed, words) => {
    expect(mark(typed, { values: [630_560 / 33_000], decimals: 3 }).words).toBe(words);
  });

  test("seats must be exact, and an empty blank has no mark", () => {
    expect(["19", "19.1", "18.9", ""].map((typed) => mark(typed, { values: [19], decimals: 0 })?.right)).toEqual([
      true,
      false,
      false,
      undefined,
    ]);
  });

  test.each([
    ["rhode island and MD", "Right"],
    ["Maryland, md", "1 more to find"],
    ["none", "2 more to find"],
    ["Virginia", "Not Virginia"],
    ["Ohio", "“Ohio” is not on this sheet"],
  ])("%s for Maryland and Rhode Island is marked %s", (typed, words) => {
    const among = run(1790, {}).states;
    expect(mark(typed, { states: among.filter(({ code }) => ["MD", "RI"].includes(code)), among }).words).toBe(words);
  });
});

describe("worksheets", () => {
  test("1830 under Jefferson uses the act's ratio, and says to drop the fraction", () => {
    const scenario = run(1830, { method: "jefferson" });
    expect(sheetWorking(scenario).divisor).toBe(47_700);
    expect(divisorSteps(scenario, "47,700")[1]).toMatch(/^Drop the fraction/);
    expect(divisorSteps(run(1830, { method: "adams" }), null)[2]).toMatch(/^Round every quotient up/);
  });

  test.each(METHODS.map(({ id }) => id))(
    "under %s every key passes its own marking and names every state asked for",
    (method) => {
      for (const { year } of withProjection(atlas).filter((_, at) => at % 4 === 0)) {
        const scenario = run(year, { method });
        for (const { values, decimals = 0, expected } of sheetOf(scenario, sheetWorking(scenario)).columns) {
          expect(
            values.filter((value, unit) => value !== null && !mark(value.toFixed(decimals), expected(unit)).right),
          ).toEqual([]);
        }
        const [moves, ...others] = questionsOn(scenario);
        expect(scenario.states.filter(({ name, change }) => change !== 0 && !moves.answer.includes(name))).toEqual([]);
        for (const { answer, blanks } of others) {
          expect(answer).not.toMatch(/NaN|undefined|Infinity/);
          for (const { name } of blanks.flatMap(({ states }) => states)) expect(answer).toContain(name);
        }
        if (whyNoSearch(scenario)) continue;
        const [, from, to] = /from ([\d,.]+) to ([\d,.]+) gives/.exec(searchAnswer(scenario));
        expect([from, to].map((end) => tryDivisor(scenario, end).outcome)).toEqual(
          Array(2).fill(`gives ${scenario.house} seats. It works.`),
        );
      }
    },
  );

  test.each([
    ["33,000", /105 seats. It works/],
    ["34437", /97 seats, 8 too few. Try a smaller/],
    ["30000", /112 seats, 7 too many. Try a larger/],
    ["3", /far too small/],
    ["9999999999999999", /far too large/],
    ["many", /not a number/],
    ["0", /not a number/],
  ])("a try of %s in 1790 is answered", (text, outcome) => {
    expect(tryDivisor(run(1790, { method: "jefferson" }), text).outcome).toMatch(outcome);
  });
});

describe("the impossibility theorem", () => {
  test("every way to keep quota on the example, with no smaller state ahead of a larger, has the paradox", () => {
    const [before, after] = DILEMMA.censuses.map((populations) => {
      const floors = populations.map((population) => Math.floor((population * DILEMMA.house) / sum(populations)));
      return Array.from({ length: 16 }, (_, ups) => floors.map((floor, unit) => floor + ((ups >> unit) & 1))).filter(
        (seats) =>
          sum(seats) === DILEMMA.house &&
          seats.every((held, a) => seats.every((other, b) => populations[a] >= populations[b] || held <= other)),
      );
    });
    const [first, second] = DILEMMA.censuses;
    expect([second[0] > first[0], second[3] < first[3], before.length > 0, after.length > 0]).toEqual([
      true,
      true,
      true,
      true,
    ]);
    for (const was of before) for (const now of after) expect([now[0] < was[0], now[3] > was[3]]).toEqual([true, true]);
  });

  test.each(METHODS)("$id takes the horn of its kind", ({ id, kind }) => {
    expect(hornOf(resolveMethod(id)).sentence).toMatch(kind === "divisor" ? /breaks quota/ : /shows the paradox/);
  });
});

test("a mean within two standard errors of zero is no lean", () => {
  expect(
    [
      [3, -2, 2, -1],
      [3, 2, 2, 1],
      [-3, -2, -2],
    ].map((biases) => leanOf(biases).favours),
  ).toEqual([null, "small", "large"]);
});

test("the Cambridge example can be checked by hand from its divisor", () => {
  const { rows, divisor } = cambridgeExample(atlas.censuses);
  expect(rows.map(({ seats }) => seats)).toEqual(
    rows.map(({ population }) => Math.min(96, 5 + Math.ceil(population / divisor))),
  );
  expect(sum(rows.map(({ seats }) => seats))).toBe(751);
});

describe("lessons", () => {
  const lessons = lessonsOf(atlas);
  const pages = new Map(listPages(atlas).map(({ page }) => [`${page.name}.html`, page]));

  test.each(lessons)("$id takes 50 minutes, and links to pages that read its settings", ({ steps }) => {
    expect(sum(steps.map(({ minutes }) => minutes))).toBe(50);
    for (const [, href] of steps.flatMap(({ links }) => links)) {
      const { pathname, searchParams } = new URL(href, "file:///");
      expect(Object.keys(pages.get(pathname.slice(1)).keys)).toEqual(expect.arrayContaining([...searchParams.keys()]));
    }
  });

  test("their answers agree with published results", () => {
    const answers = lessons.flatMap(({ questions }) => questions.map(({ answer }) => answer)).join("\n");
    expect(answers).toMatch(/Adams could have won outright.*could go either way.*Adams 63, Pinckney 62, Jefferson 60/);
    expect(answers).toMatch(/15 seats in place of 19\. Accept 13 too/);
    expect(answers).toContain("New York. It needed 89 more");
    expect(answers).toContain("Alabama falls from 8 seats to 7");
    expect(answers).toMatch(
      /passes the signpost at 1\.5, and it has two seats.*misses the signpost at 2, and it has one/,
    );
    expect(answers).toMatch(/Minnesota took it.*New York was next/);
    expect(answers).not.toMatch(/NaN|undefined|Infinity/);
  });
});
