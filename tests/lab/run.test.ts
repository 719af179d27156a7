import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { apportion } from "@/lib/apportion";
import { readTable } from "@/lib/input";
import {
  answersOf,
  checkSeats,
  headline,
  joinNames,
  lastSeats,
  runNotes,
  runTable,
  splitNames,
  tableOptions,
  withChoice,
} from "@/lib/lab";

const settingsOf = (query) => Object.fromEntries(new URLSearchParams(query));
const run = (text, query) => runTable(readTable(text, tableOptions(settingsOf(query))), settingsOf(query));
const fixture = (name) => readFileSync(`tests/input/fixtures/${name}`, "utf8");
const notesOf = (result) => runNotes(result, result.runs[0]).join(" ");
const TEN = "seats=10&method=hill";

it.each([
  ["total-footnote-digit.csv", TEN, "5 3 2"],
  ["nation-and-regions.csv", TEN, "5 3 2"],
  ["two-header-rows.csv", TEN, "5 3 2"],
  ["suggested-citation.csv", TEN, "5 3 2"],
  ["census-api.json", TEN, "5 3 2"],
  ["object.json", TEN, "5 3 2"],
  ["wide.csv", TEN, "5 3 2"],
  ["decimal-year-header.csv", `${TEN}&value-column=4`, "5 3 2"],
  ["nation-plus-territory.csv", "seats=11&method=hill", "5 3 2 1"],
  ["results-with-turnout.tsv", "seats=20&method=jefferson", "8 7 5"],
  ["de-result.csv", "seats=20&method=webster&threshold=5%25", "9 7 4 0"],
  ["de-preamble.csv", "seats=20&method=webster&value-column=Anzahl", "8 7 5"],
  ["blank-votes.csv", "seats=35&method=jefferson&threshold=3%25", "19 16 0 0"],
  ["state-and-counties.csv", "seats=12&method=webster&skip=Ash (state),Birch (state)", "5 4 2 1"],
  ["poll.csv", "seats=40&method=hamilton&threshold=5%25", "21 14 5 0"],
  ["exempt.csv", "seats=30&method=webster&threshold=5%25&exempt=Minority", "14 10 5 1"],
  ["exempt.csv", "seats=30&method=webster&threshold=3,75%25", "15 10 5 0"],
  ["long-years.csv", "seats=8&method=hill&where=Year=2020", "5 3"],
])("%s with %s gives %s", (name, query, seats) => {
  expect(run(fixture(name), query).runs[0].allocation.seats.join(" ")).toBe(seats);
});

it("applies a threshold and a base as the library does", () => {
  const votes = fc.uniqueArray(fc.integer({ min: 1, max: 99 }), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(votes, fc.nat(12), fc.nat(2), (values, percent, base) => {
      const rows = values.map((value, line) => ({ name: `u${line}`, value: String(value), line }));
      const threshold = `${percent}%`;
      const { runs } = runTable({ rows }, { seats: "20", method: "webster", threshold, base: String(base) });
      expect(runs[0].allocation).toEqual(apportion(values, 20, "webster", { threshold, base }));
    }),
    { seed: 1790, numRuns: 300 },
  );
});

it("measures a threshold against 100 under a heading of percentages", () => {
  expect(run("Party,%\nA,44\nB,30\nC,4.6", "seats=40&threshold=5%25").eligible).toEqual([0, 1]);
  expect(run("Party,Share\nA,0.44\nB,0.3\nC,0.046", "seats=40&threshold=5%25").eligible).toEqual([0, 1]);
});

it("says what is unusual in a result", () => {
  expect(headline(run(fixture("majority.csv"), "seats=10&method=webster&majority=yes"))).toMatch(/^13 seats/);
  const nordic = (first) =>
    notesOf(run(fixture("first-divisor.csv"), `seats=20&method=webster&first-divisor=${first}`));
  expect(nordic("1.4")).toContain("is 0.7 here");
  expect(nordic("0.7")).toBe("");
  expect(notesOf(run("Texas,290\nOhio,117\nVermont,6", "seats=10&method=webster"))).toMatch(
    /^Vermont would get no seat/,
  );
});

it("leaves rows that win nothing out of the working", () => {
  const result = run("Others,90\nA,50\nB,31", "seats=3&method=jefferson");
  const [answer] = answersOf(result);
  expect(lastSeats(result, answer, 3).map(({ unit }) => unit)).toEqual([1, 2, 1]);
  expect(checkSeats(result, answer, "0 3 0")).toMatch(/B has a claim .* and A holds/);
  expect(() => checkSeats(result, answer, "1 1 1")).toThrow("Others may not win seats");
});

it("keeps any list of names in one key", () => {
  const name = fc
    .string({ unit: fc.constantFrom(",", " ", "\\", "a", "=") })
    .map((text) => text.trim())
    .filter(Boolean);
  fc.assert(
    fc.property(fc.array(name), (names) => {
      expect(splitNames(joinNames(names))).toEqual(names);
    }),
    { seed: 1790, numRuns: 500 },
  );
  const settings = { skip: "adams county, ohio,B" };
  const table = readTable("Adams County, Ohio;5\nB;6\nC;7", tableOptions(settings));
  expect(withChoice(settings, table, ["Adams County, Ohio"], "exempt")).toMatchObject({
    skip: "B",
    exempt: "Adams County, Ohio",
  });
});
