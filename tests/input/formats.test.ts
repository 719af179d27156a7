import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { openFile, readTable } from "@/lib/input";
import { makeWorkbook } from "@/scripts/bench/workbook";
import { refusalOf, units } from "./helpers";

describe("the same two units", () => {
  // biome-ignore format: one table a line
  it.each([
    ["JSON records", '[{"name":"A","votes":5,"id":7},{"votes":6,"name":"B","id":9}]'],
    ["JSON Lines", '{"name":"A","votes":5}\n{"name":"B","votes":6}\n'],
    ["JSON in a code fence", '```json\n{"A":5,"B":6}\n```\n'],
    ["names last, above notes", "Pop,Area\n5,A\n6,B\n,Suggested Citation:\n,Release Date: December 2019"],
    ["a tab in a heading", "Land;Ein\twohner\nA;5\nB;6"],
    ["wrapped records", '{"count":2,"features":[{"properties":{"n":"A","v":5}},{"properties":{"n":"B","v":6}}]}'],
    ["an object of records", '{"A":{"pop":5},"B":{"pop":6}}'],
    ["an object of columns", '{"name":["A","B"],"pop":[5,6]}'],
    ["the Census API's codes", '[["NAME","B01001_001E","state","county"],["A","5","48","101"],["B","6","48","103"]]'],
    ["the Bureau's county codes", "STATE,COUNTY,STNAME,CTYNAME,POPESTIMATE\n01,001,Alabama,A,5\n01,003,Alabama,B,6"],
    ["a merged heading above", ",2010,,2020,\nState,Pop,Seats,Pop,Seats\nA,1,1,5,1\nB,2,1,6,2", "2020 Pop"],
    ["a merged heading below", "Land;Erst;;Zweit;\n;Anzahl;%;Anzahl;%\nA;1;1;5;1\nB;2;1;6;2", "Zweit / Anzahl"],
    ["two headers in unknown words", "Kunta;Väkiluku;Osuus\nNimi;henkeä;%\nA;5;45\nB;6;55", "henkeä"],
    ["a preamble with a number", "Laskettu:;299\n\nPuolue;Äänet\nA;5\nB;6"],
    ["units in columns", "A,B\n5,6"],
    ["units in columns, with a total", "Party,A,B,Total\nVotes,5,6,11"],
    ["units in columns, by year", "Year,A,B\n2010,1,2\n2020,5,6", "2020"],
    ["units in columns, with margins", "Label (Grouping),A!!Estimate,A!!Margin of Error,B!!Estimate,B!!Margin of Error\nTotal:,5,*****,6,*****\nMale,2,±1,3,±1"],
  ])("are read from %s", (_, text, valueColumn?: string) => {
    expect(units(text, { valueColumn })).toEqual(["A=5", "B=6"]);
  });
});

describe("JSON", () => {
  it("keeps its order, its repeats and every digit", () => {
    expect(units('{"2":1.234,"1":123456789012345678901234}')).toEqual(["2=1.234", "1=123456789012345678901234"]);
    expect(refusalOf('{"A":5,"A":6}').message).toContain("repeats the name");
  });

  it.each(['{"A":5,', '{"A":5 "B":6}', '{"A":five}', '[["A",5}]', `${"[".repeat(99)}1${"]".repeat(99)}`])(
    "is refused as %s",
    (text) => expect(refusalOf(text).message).toContain("the JSON"),
  );
});

describe("a workbook", () => {
  // biome-ignore format: one sheet a line
  const book = makeWorkbook({
    Cover: [["Results of 2020"]],
    Votes: [["Table 1"], [], ["Party", "Votes"], ['A & "B"', 1.234], ["C", 0.1 + 0.2], ["D", 500]],
    Seats: [["E", 1], ["F", 2]],
  });
  const rowsOf = async (bytes, options?) => readTable((await openFile(bytes, options)).text).rows;

  it("gives its first sheet that holds a table, or the one chosen", async () => {
    expect(await rowsOf(book)).toEqual([
      { name: 'A & "B"', value: "1.234", line: 4 },
      { name: "C", value: "0.3", line: 5 },
      { name: "D", value: "500", line: 6 },
    ]);
    expect((await openFile(book)).notes[0]).toContain('The sheet "Votes" was read');
    for (const sheet of ["seats", "3"]) expect((await rowsOf(book, { sheet }))[0].name).toBe("E");
    await expect(openFile(book, { sheet: "x" })).rejects.toThrow('"Cover", "Votes" and "Seats"');
  });

  it("keeps its rows and their numbers across slices", async () => {
    const rows = Array.from({ length: 6_000 }, (_, at) => (at % 3 === 0 ? [] : [`u${at}`, at + 9_000]));
    expect(await rowsOf(makeWorkbook({ Long: rows }))).toEqual(
      rows.flatMap(([name, value], at) => (name ? { name, value: String(value), line: at + 1 } : [])),
    );
  });

  it("is refused if it is damaged, no workbook, or too large unpacked", async () => {
    await expect(openFile(book.subarray(0, 300))).rejects.toThrow("damaged");
    const zip = Buffer.from(zipSync({ "content.xml": strToU8("<a/>") }, { level: 0 }));
    await expect(openFile(zip)).rejects.toThrow("not a workbook");
    zip.writeUInt32LE(100_000_001, zip.indexOf("PK\x01\x02") + 24);
    await expect(openFile(zip)).rejects.toThrow("more than 100 MB");
  });
});

it("reads a chosen encoding, and says when it guessed one", async () => {
  const bytes = Buffer.from("Plze\xf2,5\nBrno,6", "latin1");
  expect(await openFile(bytes, { encoding: "windows-1250" })).toEqual({ text: "Plzeň,5\nBrno,6", notes: [] });
  expect((await openFile(bytes)).notes[0]).toContain("Windows-1252");
  await expect(openFile(bytes, { encoding: "utf-8" })).rejects.toThrow("not in utf-8");
  await expect(openFile(bytes, { encoding: "klingon" })).rejects.toThrow("no encoding");
});

it("refuses a name past 1,000 characters", () => {
  expect(units(`${"x".repeat(1_000)},5\nB,6`)).toHaveLength(2);
  expect(refusalOf(`A,1\n${"x".repeat(1_001)},5\nB,6`).message).toMatch(/^Line 2: .*1,000 characters/);
});
