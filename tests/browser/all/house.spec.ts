import { expect } from "@playwright/test";
import { choose, citation, DISK, download, NONSENSE, rowOf, test, tool, type } from "../site";
import { violations } from "./axe";

/** Whole marks and slices of one party, in the chamber as it was (0) or recounted (1). */
const marksOf = (page, floor, party) =>
  page
    .locator("#chamber .floor")
    .nth(floor)
    .locator(`[data-party="${party}"] path`)
    .evaluateAll((paths) => paths.map((path) => path.getAttribute("d").split("M").length - 1));

test("one click turns the Missouri Compromise, and the result is cited, saved and carried on", async ({
  page,
  open,
}) => {
  const heading = page.locator("h1");
  await open("roll-call-missouri.html", DISK);
  await expect(heading).toContainText("90 to 87");
  await expect(page.locator(".standfirst")).toContainText("A yea was to strike the ban on slavery");
  await expect(page.locator(".controls label").first()).toHaveText("Weight for enslaved people");
  await choose(page, "Not counted");
  await expect(heading).toContainText("80.9 yeas to 95.9 nays, if each delegation had divided as it did");
  await expect(heading).toContainText("does not hold across the range");
  await expect(page.locator("#tally .score")).toHaveText(["90", "87", "80.9", "95.9"]);
  await expect(page.locator("main")).toContainText("not a law reversed");
  await expect(rowOf(page, "table", "Virginia")).toHaveText(["Virginia", "23", "−5", "17.2", "0.0", "22", "0"]);
  await expect(page.locator('#map .map-labels [data-state="VA"]')).toContainText("−5");

  const [header, ...rows] = String(await download(page, tool(page, "table", "CSV")))
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const column = header.indexOf("Yeas recounted");
  expect(rows.reduce((total, row) => total + Number(row[column]), 0)).toBeCloseTo(80.88, 2);
  const picture = String(await download(page, tool(page, "tally", "SVG")));
  for (const words of ["80.9", "enslaved people not counted", "divides as it did"]) expect(picture).toContain(words);
  const file = String(await download(page, page.getByRole("button", { name: "Save as one file" })));
  expect(file).toContain("80.9 yeas to 95.9 nays");
  expect(await citation(page)).toContain("roll-call-missouri.html?enslaved=0");
  await page.keyboard.press("Escape");

  await heading.click();
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/roll-call-tariff-1824\.html\?enslaved=0$/);
});

test("a chamber has a mark for each seat, at any size, and says what it cannot recount", async ({ page, open }) => {
  const heading = page.locator("h1");
  await open("congress-36.html?enslaved=0");
  await expect(heading).toContainText("128.7 of 238 seats");
  expect(await marksOf(page, 0, "republican")).toEqual([116]);
  expect(await marksOf(page, 1, "republican")).toEqual([128, 1]);
  await expect(rowOf(page, "ranges", "Republican")).toHaveText(["Republican", "116", "128.7", "121.0", "132.0"]);
  await expect(page.getByRole("textbox", { name: "House size" })).toHaveValue("234");
  await type(page, "House size", "20000");
  await expect(page.locator("#chamber figcaption")).toContainText("one for ten seats");
  await type(page, "House size", "3");
  await expect(heading).toHaveText("There is no result for these settings.");
  await expect(page.locator("#chamber .floor")).toHaveCount(1);

  await open("congress-42.html?enslaved=0&method=webster");
  await expect(page.locator('a[rel="next"]')).toHaveAttribute("href", "congress-43.html?method=webster");
  await open("congress-58.html?method=webster&set=NE:1068539");
  await expect(rowOf(page, "table", "Nebraska").first()).toHaveText("Nebraska (edited)");
  await expect(page.locator("#chamber figcaption")).toContainText("Edited, and not from the record");
  await open("congress-1.html?method=webster");
  await expect(page.locator(".controls")).toHaveCount(0);
  await expect(page.locator('main .notice a[href="congress-3.html?method=webster"]')).toBeVisible();
});

test("every Congress and every vote is a row that leads on with its scenario, on a phone too", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const turned = () =>
    page
      .locator("a.linked-row:is(.turned, .marked)")
      .evaluateAll((rows) => rows.map((row) => row.getAttribute("href")));
  await open("congresses.html");
  await expect(page.locator("a.linked-row")).toHaveCount(119);
  await choose(page, "No three-fifths clause");
  await expect.poll(turned).toEqual([3, 31, 36].map((number) => `congress-${number}.html?enslaved=0`));
  await expect(page.locator("a.linked-row").last()).toHaveAttribute("href", "congress-119.html");
  expect(await violations(page)).toEqual([]);
  await open("roll-calls.html?method=jefferson");
  await expect
    .poll(turned)
    .toEqual(["woman-suffrage", "draft-extension"].map((id) => `roll-call-${id}.html?method=jefferson`));
  expect(await violations(page)).toEqual([]);

  for (const address of [
    "roll-calls.html?house=20000",
    "congress-18.html?method=exact",
    "roll-call-hr1-house.html?count=citizens",
  ]) {
    await open(address);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), address).toBe(360);
    await expect(page.locator("main")).not.toContainText(NONSENSE);
  }
  await open("roll-calls.html?method=nonesuch");
  await expect(page.locator(".standfirst")).toContainText(/nonesuch.*webster/i);
});

test("the page for a missing address lists the Congresses and the votes", async ({ page }) => {
  await page.goto(`${DISK}404.html`);
  await expect(page.locator("main")).toContainText(/from 1 to 119.*jay-treaty, .*missouri, .* or hr1-final/);
});
