import { describe, expect, test } from "vitest";
import { SETTING_KEYS } from "@/lib/history";
import { alternativeFor, canonicalAddress, inFragment, readsKey, scenarioStem, scenarioTitle } from "@/lib/publish";
import { allPages, readAddress } from "@/lib/publish/pages";
import { atlas } from "../support/record";

function canonical(address) {
  const { page, query } = readAddress(atlas, address);
  return [canonicalAddress(page, query), scenarioTitle(page, query)];
}

describe("equal scenarios have one address and one title", () => {
  test.each([
    ["election-1876.html?method=webster&house=283", "election-1876.html?house=283&method=Sainte-Laguë"],
    ["election-1876.html?method=webster", "election-1876.html?download=1&inline=1&verifier=x&embed=1#method=webster"],
    ["election-1876.html?method=webster", "election-1876.html?method=webster?embed=1"],
    ["election-1876.html?method=webster", "election-1876.html?method=webster&house=292&senate=2&count=apportionment"],
    ["election-1876.html", "election-1876.html?method=enacted&act=1872-05&view=map&__proto__=1"],
    ["census-1870-jefferson.html", "census-1870-webster.html?method=D'Hondt"],
    ["census-1870-webster.html?house=1000", "census-1870.html?house=1,000&method=webster"],
    ["census-1870-webster.html?method=power:2.5", "census-1870-hill.html?method=POWER:2.5"],
    ["census-2020-hill.html?house=wyoming&add=DC,PR", "census-2020-hill.html?add=pr+dc&house=Wyoming"],
    ["census-1790-hill.html", "census-1790-hill.html?enslaved=0.6"],
    ["worksheet-1790.html", "worksheet-1790.html?method=major fractions"],
  ])("%s is %s", (address, other) => {
    expect(canonical(other)).toEqual([address, canonical(address)[1]]);
  });
});

test.each([
  // With no method, any setting of the seats re-runs the credited one, which in 1872 is not what Congress enacted.
  "election-1876.html?house=292",
  "census-1870-webster.html?house=292&act=1872-02",
])("%s keeps a key that only looks like a default", (address) => {
  expect(canonical(address)[0]).toBe(address);
});

test("a setting that a page cannot show is kept apart from those that it reads", () => {
  const { query, unsupported } = readAddress(atlas, "census-1870-webster.html?house=300&senate=0&utm_source=x");
  expect([query, unsupported]).toEqual([{ house: "300" }, { senate: "0" }]);
});

test("every page can refer every setting to a page that shows it", () => {
  const stranded = allPages(atlas).flatMap((page) =>
    SETTING_KEYS.filter((key) => !readsKey(page, key) && !alternativeFor(page, { [key]: "1" })).map(
      (key) => `${page.name} ${key}`,
    ),
  );
  expect(stranded).toEqual([]);
});

test("opposite scenarios get different file names", () => {
  const { page } = readAddress(atlas, "election-1876.html");
  expect(scenarioStem(page, { method: "power:-3" })).not.toBe(scenarioStem(page, { method: "power:3" }));
});

test("a query moves into the fragment whole, beside a table", () => {
  expect(inFragment("lab.html?seats=5#table=A%2C1")).toBe("lab.html#seats=5&table=A,1");
  expect(inFragment("record-1790.html#acts")).toBe("record-1790.html#acts");
});

test.each([".", ",", ";", ").", ">", ".”"])(
  "a cited address that is copied with “%s” still names its edition",
  (tail) => {
    const edition = "1.0.0-d68d509d";
    for (const cited of ["census-1800-hill.html?enslaved=0", "lab.html?seats=3#table=A,1.5"]) {
      const { page, query } = readAddress(atlas, cited);
      expect(readAddress(atlas, canonicalAddress(page, query, { edition }) + tail).query).toEqual({
        ...query,
        edition,
      });
    }
  },
);
