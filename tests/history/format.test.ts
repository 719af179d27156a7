import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDate, formatNumber } from "@/lib/history";

const SEEDED = { seed: 1790, numRuns: 3000 };
const FORMATS = [0, 1, 2, 3, 4, 5, 6].map(
  (decimals) => new Intl.NumberFormat("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
);

test.each([
  [1.005, 2, "1.01"],
  [2.5, 0, "3"],
  [999999.95, 1, "1,000,000.0"],
  [0.0004, 2, "0.00"],
  [0.005, 2, "0.01"],
  [-0.04, 1, "0.0"],
  [-1234.5, 0, "−1,235"],
  [1e21, 0, "1,000,000,000,000,000,000,000"],
  [Infinity, 2, "∞"],
])("%d to %d decimals is %s", (value, decimals, written) => {
  expect(formatNumber(value, decimals)).toBe(written);
});

test("a number is written as Intl writes it", () => {
  const thousandths = fc.integer({ min: 0, max: 2e9 }).map((count) => count / 1000);
  const values = fc.oneof(thousandths, fc.double({ min: 0, max: 1e25, noNaN: true }));
  fc.assert(
    fc.property(values, fc.nat(6), (value, decimals) => {
      expect(formatNumber(value, decimals)).toBe(FORMATS[decimals].format(value));
    }),
    SEEDED,
  );
});

test("a date is written as Intl writes it", () => {
  const format = new Intl.DateTimeFormat("en-US", { dateStyle: "long", timeZone: "UTC" });
  fc.assert(
    fc.property(fc.date({ min: new Date("1787"), max: new Date("2100"), noInvalidDate: true }), (date) => {
      expect(formatDate(date.toISOString().slice(0, 10))).toBe(format.format(date));
    }),
    SEEDED,
  );
});
