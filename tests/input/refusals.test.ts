import { describe, expect, it } from "vitest";
import { MAX_BYTES, MAX_ROWS, readTable } from "@/lib/input";
import { refusalOf, units } from "./helpers";

describe("a bad row", () => {
  it.each([
    ["A,1\nB,-5", 2, "is negative"],
    ["A,1\nB,(5)", 2, "is negative"],
    ["A,1\nB,2\nWyoming,", 3, "has no number"],
    ["A,1\nB,2\n\nWyoming", 4, "has no number"],
    ["A,1\nSaint Vincent and the Grenadines,", 2, "has no number"],
    ["Alabama,\nB,2\nC,3", 1, "has no number"],
    ["Alabama,n/a\nB,2\nC,3", 1, "is not a number"],
    ["Alabama,12x\nB,2\nC,3", 1, "is not a number"],
    ["State,Population\nAlabama,abc\nB,2", 2, "is not a number"],
    ["Fruit,Tally\nApple,abc\nB,2", 2, "is not a number"],
    ["Fruit,Votes\nTotal Recall,abc\nB,2", 2, "is not a number"],
    ["A,5\nB,6\nCreated Equal,", 3, "has no number"],
    ["District 1,5,030,053\nDistrict 2,736,081", 1, "is not a number"],
    ["A,2000\nB,abc\nC,5", 2, "is not a number"],
    ["New York\nOhio 5\nUtah 6", 1, "has no number"],
    ["Ohio 5\nUtah 6\nNew York 1O0", 3, "is not a number"],
    ["A\t5,030\nB\tx3,000", 2, "is not a number"],
    ["A\t1\nB\t2\nthe little green party 300", 3, "has no number"],
    ["A,1\nB,2\nA,3", 3, "repeats the name on line 1"],
    ["A,1\n,5", 2, "has no name"],
    ["A;7.5\nB;7,5", 2, "the same way"],
    ["A;45%\nB;0.3", 2, "no percent sign"],
    [`A,1\nB,${"9".repeat(31)}`, 2, "more than 30 digits"],
    ["A,1\nB,1e999", 2, "more than 30 digits"],
    ["Party,Votes\nA,7,6\nB,3", 2, "has 3 cells, not 2"],
    ["Party,Votes,Remark\nA,1,234,\nB,3,\nC,4,", 2, "has 4 cells, not 3"],
    ["A,1\nTotal,50\nB,2", 2, "rename it"],
    ["A,1\nB,2\nCensus Bureau, 2020", 3, "could be a footnote"],
    ["100\n200", 1, "not a name and a number"],
  ])("in %j is named by line %i and cause", (text, line, cause) => {
    const error = refusalOf(text);
    expect(error.problems[0]?.line).toBe(line);
    expect(error.message).toContain(cause);
  });

  it("gives one line for the first problem and counts the rest", () => {
    expect(refusalOf("A,1\nB,-2\nC,\nA,4").message).toBe(
      'Line 2: "-2" for "B" is negative; use zero or more. (and 2 more)',
    );
  });

  it("asks whether a lone year above much larger numbers is a header", () => {
    const text = "Oblast,2020\nA,500000\nB,700000";
    expect(refusalOf(text).problems).toMatchObject([{ line: 1, ask: "header" }]);
    expect(units(text, { header: true })).toEqual(["A=500000", "B=700000"]);
    expect(units(text, { header: false })).toEqual(["Oblast=2020", "A=500000", "B=700000"]);
  });
});

describe("size", () => {
  const tableOf = (count: number) =>
    `Name,Votes\n${Array.from({ length: count }, (_, i) => `u${i},${i + 7}`).join("\n")}`;

  it("reads 100,000 units and refuses one more", () => {
    expect(readTable(tableOf(MAX_ROWS)).rows.at(-1)).toEqual({ name: "u99999", value: "100006", line: 100_001 });
    expect(refusalOf(tableOf(MAX_ROWS + 1)).message).toContain("more than 100,000 units");
  });

  it("refuses text past 10 MB", () => {
    expect(refusalOf("x".repeat(MAX_BYTES + 1)).message).toContain("10 MB");
  });

  it.each(["", "\n \n", "State,Population\n"])("refuses %j as having no units", (text) => {
    expect(refusalOf(text).message).toContain("no units");
  });
});
