import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { makeWorkbook } from "@/scripts/bench/workbook";

const run = (input, ...flags) =>
  spawnSync(process.execPath, ["dist/cli.js", "file", "-", ...flags], { input, encoding: "utf8" });
const json = (input, ...flags) => JSON.parse(run(input, "--format", "json", "--method", "webster", ...flags).stdout);

const STATES = "Area,Population\nUnited States,900\n.Ohio,500\n.Utah,300\n.District of Columbia,100\nPuerto Rico,90";

test("what was set aside stands above the result, and in JSON's notes", () => {
  const [preface, heading] = run(STATES, "--seats", "10").stdout.split("\n\n");
  expect(preface).toContain("Line 2 set aside (the nation)");
  expect(preface).toContain('Use --skip "District of Columbia" --skip "Puerto Rico".');
  expect(heading).toBe("10 seats among 4 units");
  const { seats, notes } = json(STATES, "--seats", "8", "--skip", "District of Columbia", "--skip", "Puerto Rico");
  expect(seats).toEqual({ Ohio: 5, Utah: 3 });
  expect(notes).toHaveLength(3);
});

test("--no-seats names a row, before or after --seats", () => {
  const table = "A, Jr.;60\nB;30\nC;10";
  expect(json(table, "--no-seats", "A, Jr.", "--seats", "4").seats).toEqual({ "A, Jr.": 0, B: 3, C: 1 });
  expect(json(table, "--seats", "4", "--no-seats", "B", "--no-seats", "C").seats).toEqual({ "A, Jr.": 4, B: 0, C: 0 });
});

test("a workbook's sheet is read, with base seats", () => {
  // biome-ignore format: one sheet a line
  const book = makeWorkbook({
    Old: [["A", 1], ["B", 9]],
    New: [["A", 90], ["B", 10]],
  });
  expect(json(book, "--sheet", "New", "--seats", "14", "--base", "2").seats).toEqual({ A: 11, B: 3 });
});

test("an encoding may be chosen, and no control character reaches the terminal", () => {
  const czech = Buffer.from("Plze\xf2,5\nBrno,6", "latin1");
  expect(json(czech, "--seats", "11", "--encoding", "windows-1250").seats).toEqual({ Plzeň: 5, Brno: 6 });
  for (const format of ["table", "csv", "json"]) {
    const { stdout } = run("A\x1bc\x9bx,5\nB,6", "--seats", "11", "--format", format);
    expect(stdout).toContain("B");
    expect([...stdout].filter((character) => "\x1b\x9b".includes(character))).toEqual([]);
  }
});
