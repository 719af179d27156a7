import { describe, expect, it } from "vitest";
import { readTable } from "@/lib/input";
import { units } from "./helpers";

describe("a table as people save it", () => {
  it.each([
    ["commas", "State,Population\nNew York,20215751\nAlaska,736081\n"],
    ["semicolons and points", "Land;Einwohner\r\nNew York;20.215.751\r\nAlaska;736.081"],
    ["tabs and no header", "New York\t20,215,751\nAlaska\t736,081"],
    ["old Mac line ends", "New York,20215751\rAlaska,736081\r"],
    ["a byte-order mark", '\ufeff"State","Population"\n"New York","20,215,751"\n"Alaska","736,081"'],
    ["a separator declaration", "sep=;\nNew York;20215751\nAlaska;736081"],
    ["stray spaces", '  "New York" ,  20215751 \n\n , \nAlaska\u00a0,\t736081'],
    ["a tab after each comma", "New York,\t20215751\nAlaska,\t736081"],
    ["spaces", "New York 20,215,751\nAlaska 736,081"],
    ["spaces and a header", "State Population\nNew York 20215751\nAlaska 736081"],
    ["spaces inside numbers", "New York 20 215 751\nAlaska 736 081"],
    ["colons", "New York: 20 215 751\nAlaska: 736\u202f081"],
    ["colons and commas", "New York: 20,215,751\nAlaska: 736,081"],
    ["dashes", "New York - 20215751\nAlaska - 736081"],
    [
      "Markdown",
      "| State | Pop. |\n|:--|--:|\n| New York | 20,215,751 |\n| Alaska | 736,081 |\n| **Total** | 20,951,832 |",
    ],
    ["footnote marks", "State\tPopulation[a]\nNew York\t20,215,751[1]\nAlaska\t736,081 [note 2]"],
    ["unquoted thousands", "State,Population\nNew York,20,215,751\nAlaska,736,081"],
    ["a year as header", "State,2020\nNew York,20215751\nAlaska,736081"],
    ["a title ending in a year", "The count, 2020\nState,Population\nNew York,20215751\nAlaska,736081"],
    ["a title and no header", "Census results\nNew York,20215751\nAlaska,736081"],
    ["a source ending in a year", "New York,20215751\nAlaska,736081\nSource: Census Bureau, 2020"],
    ["empty outer columns", ",State,Population,\n,New York,20215751,\n,Alaska,736081,"],
    ["a code fence", "```csv\nNew York,20215751\nAlaska,736081\n```"],
    ["a line of measures", "State,Population\n,(persons)\nNew York,20215751\nAlaska,736081"],
    ["a repeated header", "State,Population\nNew York,20215751\nState,Population\nAlaska,736081"],
    ["a rank", "1,New York,20215751\n2,Alaska,736081"],
    ["names last", "20215751;New York\n736081;Alaska"],
    ["the nation on top", "United States,20951832\nNew York,20215751\nAlaska,736081"],
    ["an unnamed total", "New York,20215751\nAlaska,736081\n,20951832"],
  ])("reads the same with %s", (_, text) => {
    expect(units(text)).toEqual(["New York=20215751", "Alaska=736081"]);
  });

  it("says which rows were set aside and why", () => {
    const table = readTable(
      "Table 1,\n\nState,Population\nA,10\nB,20\nTotal,30\n* Provisional,\nFigures are rounded.,",
    );
    expect(table.rows.map((row) => row.line)).toEqual([4, 5]);
    expect(table.setAside).toEqual([
      { line: 1, text: "Table 1,", reason: "title" },
      { line: 3, text: "State,Population", reason: "header" },
      { line: 6, text: "Total,30", reason: "total" },
      { line: 7, text: "* Provisional,", reason: "footnote" },
      { line: 8, text: "Figures are rounded.,", reason: "footnote" },
    ]);
    expect(table.notes).toEqual([]);
  });

  it("counts lines inside quoted cells", () => {
    expect(readTable('State,"Resident\npopulation"\nA,1').rows).toEqual([{ name: "A", value: "1", line: 3 }]);
  });

  it("tells the user when it takes unknown words for a header", () => {
    expect(readTable("Fruit,Tally\nPear,3").notes[0]).toContain('"Fruit,Tally", was read as the header');
  });
});

describe("names", () => {
  it.each(["__proto__", "<b>", "=1+1", "Total Recall", "Source", "Green Party", '"Big" Party', '"Open', "x[1]"])(
    "keeps %s as an ordinary name, first or last",
    (name) => {
      expect(units(`${name},70\nB,30\nC,40`)).toEqual([`${name}=70`, "B=30", "C=40"]);
      expect(units(`B,30\nC,40\n${name},70`)).toEqual(["B=30", "C=40", `${name}=70`]);
    },
  );

  it.each(["Ward 1,500\nWard 2,300", "Ward 1 500\nWard 2 300", "Ward 1: 500\nWard 2: 300"])(
    "keeps the number in the names of %j",
    (text) => expect(units(text)).toEqual(["Ward 1=500", "Ward 2=300"]),
  );

  it("reads separators and quotes inside quoted names", () => {
    expect(units('"Korea, South",5\n"A ""B""; C",6')).toEqual(["Korea, South=5", 'A "B"; C=6']);
  });
});

describe("totals", () => {
  it("sets aside subtotals that add up", () => {
    expect(units("A,1.5\nB,2\nSubtotal,3.5\nC,4\nSubtotal,4\nGrand total,7.5")).toEqual(["A=1.5", "B=2", "C=4"]);
  });

  it("warns when the total does not match", () => {
    expect(readTable("A,1\nB,2\nTotal,9").notes[0]).toContain('"Total" is 9 but the units add up to 3');
  });

  it("keeps a country that is not the sum of the rest", () => {
    expect(units("Canada,38\nMexico,126\nUnited States,331")).toHaveLength(3);
  });

  it("keeps, with a warning, an unknown name that is the sum of the rest", () => {
    expect(readTable("A,1\nB,2\nC,4\nRuritania,7").notes[0]).toContain("was kept as a unit");
  });
});
