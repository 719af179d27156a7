import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { choose, citation, DISK, download, rowOf, test, tool, type } from "../site";

const FIRST_EDITION = "1.0.0-d68d509d";
const link = (page, name) => page.getByRole("link", { name, exact: true }).first();
const census = (page) => page.getByRole("slider", { name: "Census", exact: true });

test("from the front page, three clicks reach the three-fifths clause’s work and Ohio since 1910", async ({
  page,
  open,
}) => {
  await open("index.html", DISK);
  await link(page, "See what the three-fifths clause changed").click();
  await expect(page.locator("h1")).toContainText("one election, three Houses and seven votes turn");
  await expect(page.locator("#turns tbody tr")).toHaveCount(11);
  await expect(link(page, "The yeas lose on the Missouri Compromise")).toHaveAttribute(
    "href",
    "roll-call-missouri.html?enslaved=0",
  );
  await link(page, "Adams wins outright, without the House").click();
  await expect(page).toHaveURL(/election-1800\.html\?enslaved=0$/);

  await open("index.html?method=dean&census=1830&rule=adams#censuses", DISK);
  await expect(page.locator(".live-result")).toContainText(["Hayes still wins", "Under Adams’s method"]);
  await expect(page.locator("#census-map figcaption")).toContainText("1830");
  await link(page, "OH").click();
  await expect(page.locator("h1")).toContainText(
    "Ohio has 15 seats in the House, seven fewer than after the census of 1910",
  );
  await expect(page.locator("#seats .bar-value")).toHaveText(
    "6 14 19 21 21 19 20 21 21 21 22 22 24 23 23 24 23 21 19 18 16 15".split(" "),
  );
});

test("what-if takes a preset, plays, refuses a bad setting and loads popular votes only on demand", async ({
  page,
  open,
}, info) => {
  const scripts = [];
  page.on("request", (request) => scripts.push(request.url()));
  await open("what-if.html", DISK);
  await page.getByRole("button", { name: /^Always Webster/ }).click();
  await expect(page.locator("#timeline .across .turn")).toHaveText(["1876 Tilden"]);
  await expect(page.locator("#map figcaption")).toContainText("1870 under Webster’s method");
  await census(page).press("ArrowRight");
  await page.getByRole("button", { name: "Play" }).click();
  await expect(page.locator(".decade-words h2")).toHaveText("The census of 1900");
  await page.getByRole("button", { name: "Pause" }).click();
  await page.locator("#timeline .across").click({ position: { x: 100, y: 60 } });
  await expect(page).toHaveURL(/\?method=webster&census=1790$/);

  await choose(page, "A House that kept growing");
  await expect(page).toHaveURL(/house=cube-root.*show=share/);
  await expect(page.locator("#map figcaption")).toContainText("Change in share");
  await type(page, "House size", "many");
  await expect(page.locator(".controls .problem")).toContainText("not “many”");
  await expect(page.locator("h1")).toHaveText("There is no result for these settings.");
  await choose(page, "Hamilton");
  await type(page, "House size", "74");
  await expect(page.locator("#timeline .across .moved-count").last()).toHaveText("×");
  await expect(page.locator("#timeline figcaption")).toContainText("census of 1960. No answer at 74 seats");
  await expect(page.locator("#turns")).toBeVisible();

  await page.getByRole("button", { name: "Reset all settings" }).click();
  await page.getByText("Senate electors, and other settings").click();
  await page.getByLabel("Divide electors by the vote").waitFor();
  const before = scripts.length;
  await page.getByLabel("Divide electors by the vote").selectOption("jefferson");
  await expect(rowOf(page, "turns", "2000").nth(2)).toHaveText("Gore wins instead of Bush");
  expect(scripts.length).toBeGreaterThan(before);
  expect(String(await download(page, tool(page, "timeline", "SVG")))).toContain("2000 Gore");
  const saved = await download(page, page.getByRole("button", { name: "Save as one file" }));
  expect(String(saved)).toContain(">2000 Gore<");
  expect(await citation(page)).toContain("divide=jefferson");
  writeFileSync(info.outputPath("saved.html"), saved);
  await open("", pathToFileURL(info.outputPath("saved.html")).href);
  await choose(page, "Always Jefferson");
  await expect(page.locator("h1")).toContainText("two elections, one House and two votes turn");
});

test("history shows each measure, follows a state and replays an earlier edition", async ({ page, open }) => {
  await open("history.html?census=1930");
  await expect(page.locator("h1")).toContainText("led by California with nine");
  await page.getByLabel("Follow a state").selectOption("VA");
  await census(page).fill("8");
  await expect(page.locator(".caveat")).toContainText("West Virginia was formed from Virginia");
  await expect(link(page, "Open Virginia’s page")).toHaveAttribute("href", "state-va.html");
  await choose(page, "People per seat");
  await expect(page.locator("h1")).toContainText("In 1870 the House had one seat for every");
  expect(await citation(page)).toContain("history.html?census=1870&measure=people&state=VA");

  const growth = async (edition) => {
    await open(`history.html?census=1800&measure=growth${edition}`);
    return String(await download(page, tool(page, "table", "CSV")))
      .split("\n")
      .map((row) => row.split(",")[5]);
  };
  expect(await growth("")).not.toEqual(await growth(`&edition=${FIRST_EDITION}`));
  await expect(page.locator("main")).toContainText("residents for Virginia in 1800 was 880,200");
});

test("elections and a state take a whole scenario, and their downloads keep their columns", async ({ page, open }) => {
  await open("elections.html?senate=0");
  await expect(page.locator(".election-tiles .turned b")).toHaveText(["1876", "1916", "2000"]);
  await expect(page.locator("#turned figcaption")).toContainText("no electors for senators");
  await expect(page.locator("#turned thead th").nth(1)).toHaveText("As pledged");
  expect(String(await download(page, tool(page, "turned", "CSV")))).toContain("Election,History,Adams,");

  await open("state-va.html?method=jefferson&ratio=33000&enslaved=0");
  await expect(page.locator(".standfirst")).toContainText("Virginia ratified the Constitution on June 25, 1788.");
  await expect(page.locator("#seats figcaption")).toContainText("West Virginia was counted in Virginia");
  await expect(page.locator("#seats .ring text").first()).toHaveText("−6");
  await expect(rowOf(page, "table", "1790").nth(6)).toHaveText("13 −6");
  await expect(page.locator('a[href^="congress-36."]')).toHaveAttribute("href", /enslaved=0/);
  await expect(page.locator('a[href^="congress-100."]')).toHaveAttribute(
    "href",
    "congress-100.html?method=jefferson&ratio=33000",
  );
});

test("on a phone the timeline runs downward, and a control is seen with its effect", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open("what-if.html?enslaved=0");
  const rows = await page
    .locator("#timeline .down .turn rect")
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().y));
  expect(rows).toHaveLength(11);
  expect(rows.at(-1)).toBeGreaterThan(rows[0] + 50);
  await expect(page.locator("#timeline .across > svg")).toBeHidden();
  for (const [address, effect, control] of [
    ["what-if.html?enslaved=0", "#timeline .down", "Always Webster"],
    ["history.html", "#map .map", "Seats held"],
    ["elections.html", ".election-tiles a >> nth=21", "Always Webster"],
    ["state-oh.html", "#seats .plot", "Always Webster"],
    ["index.html", "#tally .plot", "Dean"],
  ]) {
    await open(address);
    await page.locator(effect).evaluate((element) => element.scrollIntoView({ block: "center" }));
    await expect(page.locator(effect)).toBeInViewport({ ratio: 0.9 });
    await expect(page.getByRole("radio", { name: control, exact: true }).first()).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
});
