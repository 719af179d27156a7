import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { buildDatabase, readDatabase } from "@/lib/db/database";
import { editionOf } from "@/lib/db/read-record";
import { tables } from "../support/record";

const root = mkdtempSync(join(tmpdir(), "atlas-db-"));
const file = join(root, "db", "atlas.sqlite");
const restoreData = () => cpSync("data", join(root, "data"), { recursive: true });

function edit(table, from, to) {
  const path = join(root, "data", `${table}.csv`);
  const text = readFileSync(path, "utf8");
  expect(text).toContain(from);
  writeFileSync(path, text.replace(from, to));
}

beforeAll(() => {
  restoreData();
  cpSync("lib/db/migrations", join(root, "lib/db/migrations"), { recursive: true });
  buildDatabase(root, file, "1.0.0");
}, 60_000);
beforeEach(restoreData);
afterAll(() => rmSync(root, { recursive: true }));

test("the database holds the whole record, and every method on every census and election", () => {
  const stored = readDatabase(file);
  expect(stored.tables.populations).toEqual(tables.populations);
  expect(stored.tables["electoral-votes"]).toEqual(tables["electoral-votes"]);
  expect(stored.results.apportionments).toHaveLength(939 * 12);
  expect(new Set(stored.results.recounts.map(({ year, method }) => `${year} ${method}`)).size).toBe(59 * 13);
  expect(stored.results.recounts).toContainEqual({
    year: 1876,
    method: "webster",
    candidate: "tilden",
    votes: 185,
    pledged: 184,
    won: 1,
  });
  const [congresses, votes] = [stored.results["congress-recounts"], stored.results["roll-call-recounts"]];
  expect(new Set(congresses.map(({ congress, method }) => `${congress} ${method}`)).size).toBe(117 * 12);
  expect(congresses.find((row) => row.congress === 65 && row.method === "hamilton")).toMatchObject({
    party: "democrat",
    seats: expect.closeTo(215.59, 2),
    leads: 1,
    majority: 0,
  });
  expect(votes).toHaveLength(32 * 12);
  expect(votes.filter((row) => row.method === "jefferson" && row.turns).map((row) => row.roll_call)).toEqual([
    "woman-suffrage",
    "draft-extension",
  ]);
  expect(stored).toMatchObject({ edition: editionOf("data", "1.0.0"), schemaVersion: 3 });
});

test("two builds give the same bytes", () => {
  buildDatabase(root, join(root, "again.sqlite"), "1.0.0");
  expect(readFileSync(join(root, "again.sqlite")).equals(readFileSync(file))).toBe(true);
});

test("the fingerprint follows the figures, not the line ends", () => {
  edit("states", "\n", "\r\n");
  expect(editionOf(join(root, "data"), "1.0.0")).toBe(editionOf("data", "1.0.0"));
  edit("populations", "236841", "236842");
  expect(editionOf(join(root, "data"), "1.0.0")).not.toBe(editionOf("data", "1.0.0"));
});

test.each([
  [
    "populations",
    "1790,DE,55540",
    "1790,DE,55x40",
    'data/populations.csv, line 3: apportionment must be a whole number, not "55x40"',
  ],
  ["populations", "1790,DE,", "1790,CT,", "line 3: there is already a row for 1790, CT"],
  ["populations", "1790,DE,", "1790,ZZ,", 'line 3: state "ZZ" is not in states.csv'],
  ["populations", "8887,published", "8887,guessed", "line 3: basis must be one of"],
  [
    "populations",
    "8887,published,,curley",
    "8887,published,,hearsay",
    'line 3: source "hearsay" is not in sources.csv',
  ],
  ["populations", "8887,published,", "8887,published", "line 3: the row has 7 fields"],
  ["populations", "8887,published", '8887,"published', "data/populations.csv, line 3:"],
  ["populations", "census,state", "year,state", "line 1: the header must be"],
  [
    "seats",
    "1792-03,CT,8",
    "1792-03,CT,9",
    "data/acts.csv, line 2: act 1792-03 has 120 seats, but its rows in seats.csv sum to 121",
  ],
  ["acts", "1792-04-14", "1792-02-30", "line 3: date must be a date"],
  [
    "electoral-votes",
    "1789,CT,washington,7",
    "1789,CT,washington,8",
    "data/candidates.csv, line 2: George Washington has 69 votes",
  ],
  ["admissions", "1790,TN,1", "1790,TN,2", "TN has 6 ballots in 1796, but its seats give it 8"],
])("a bad row in %s (%#) stops the build and leaves the last good database", (table, from, to, message) => {
  const before = readFileSync(file);
  edit(table, from, to);
  expect(() => buildDatabase(root, file, "1.0.0")).toThrow(message);
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(join(root, "db"))).toEqual(["atlas.sqlite"]);
});
