import { describe, expect, it } from "vitest";
import { readTable } from "@/lib/input";
import { refusalOf, units } from "./helpers";

describe("numbers", () => {
  it.each([
    ["7,60", "7.6"],
    ["1.234,5", "1234.5"],
    ["1,234.5", "1234.5"],
    ["1’234’567", "1234567"],
    ["12,34,567", "1234567"],
    ["0,123", "0.123"],
    [".5", "0.5"],
    ["+007", "7"],
    ["0.00", "0"],
    ["7.6 %", "7.6"],
    ["1.25E+07", "12500000"],
    ["5e-3", "0.005"],
    ["１２３", "123"],
    ["123456789012345678901234567891", "123456789012345678901234567891"],
  ])("reads %s as exactly %s", (cell, value) => {
    expect(units(`A\t${cell}`)).toEqual([`A=${value}`]);
  });

  it.each(["A\t1,234\nB\t500", "A;1.234\nB;500", "A\t1,234\nB\t1.234"])("asks for the decimal mark of %j", (text) => {
    expect(refusalOf(text).problems).toMatchObject([{ line: 1, ask: "decimal" }]);
  });

  it("follows the chosen decimal mark", () => {
    expect(units("A\t1,234\nB\t500", { decimal: "point" })).toEqual(["A=1234", "B=500"]);
    expect(units("A\t1,234\nB\t500", { decimal: "comma" })).toEqual(["A=1.234", "B=500"]);
  });

  it("lets another row prove the decimal mark", () => {
    expect(units("A;1,234\nB;7,6")).toEqual(["A=1.234", "B=7.6"]);
  });

  it("only notes the doubt when the proportions cannot change", () => {
    expect(readTable("A\t1,234\nB\t5,678").notes).toEqual([
      '"1,234" on line 1 was read as 1234; the proportions are the same either way.',
    ]);
  });
});
