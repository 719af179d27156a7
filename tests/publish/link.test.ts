import { expect, test } from "vitest";
import { linkTo, readScenario } from "@/lib/publish";
import { listDestinations, readAddress } from "@/lib/publish/pages";
import { atlas } from "../support/record";

const destinations = JSON.parse(JSON.stringify(listDestinations(atlas)));
const OLD = "edition=1.0.0-d68d509d";

function follow(address, target) {
  const { page, query } = readAddress(atlas, address);
  return linkTo(target, readScenario(page, query), destinations);
}

// biome-ignore format: one link a line
test.each([
  ["roll-call-missouri?enslaved=0", "census-1810", "census-1810.html?enslaved=0"],
  ["roll-call-missouri?enslaved=0&view=tiles", "congress-16", "congress-16.html?enslaved=0&view=tiles"],
  ["election-2000?method=jefferson", "elections", "elections.html?method=jefferson"],
  ["election-2000?method=jefferson&senate=0", "census-1990", "census-1990-jefferson.html"],
  ["census-1870-dean", "election-1876", "election-1876.html?method=dean"],
  ["census-1870-dean?house=292", "census-1880", "census-1880-dean.html?house=292"],
  ["census-1870-dean?method=enacted", "census-1880", "census-1880-webster.html?method=enacted"],
  // What cannot apply at the other end stays behind.
  ["census-1860-hill?enslaved=0&house=35", "census-1870", "census-1870-hill.html"],
  ["census-2020?count=citizens&add=DC", "census-1900", "census-1900.html"],
  ["election-1868?divide=exact&senate=1", "election-1864", "election-1864.html?senate=1"],
  ["election-1876?award=FL:tilden&set=NY:1&act=1872-02", "election-1880", "election-1880.html?act=1872-02&set=NY:1"],
  ["election-1880?award=FL:hancock&set=NY:1&act=1872-02", "election-1884", "election-1884.html"],
  ["census-2020?add=DC&set=DC:1", "election-2024", "election-2024.html"],
  ["congress-3?method=dean", "congress-2", "congress-2.html"],
  ["election-1876?house=many&senate=0", "election-1880", "election-1880.html?senate=0"],
  // A page that opens with a scenario of its own is told when another is meant, and tells others only once one is chosen.
  ["what-if?house=500", "state-oh", "state-oh.html?method=enacted&house=500"],
  ["what-if?method=webster", "state-oh", "state-oh.html?method=webster"],
  ["state-oh", "election-2000", "election-2000.html"],
  ["state-oh?house=500", "election-2000", "election-2000.html?method=webster&house=500"],
  ["case-1876?award=FL:tilden", "election-1876", "election-1876.html?method=hamilton&award=FL:tilden"],
  ["index?method=dean", "what-if", "what-if.html"],
  [`election-1876?method=dean&${OLD}`, "case-1876", `case-1876.html?${OLD}`],
  [`record-1800?${OLD}`, "downloads/elections.csv", "downloads/elections.csv"],
])("from %s, a link to %s is %s", (from, to, address) => {
  expect(follow(from, { to })).toBe(address);
});

test("a link can set a key, remove one or start afresh, and keeps the edition unless it removes that", () => {
  const [from, to] = [`census-1800-hill?enslaved=0&${OLD}`, "census-1800"];
  expect(follow(from, { to, query: { method: null }, anchor: "table" })).toBe(
    `census-1800.html?enslaved=0&${OLD}#table`,
  );
  expect(follow(from, { to, query: { method: "dean" }, reset: true })).toBe(`census-1800-dean.html?${OLD}`);
  expect(follow(from, { to, query: { edition: null } })).toBe("census-1800-hill.html?enslaved=0");
});
