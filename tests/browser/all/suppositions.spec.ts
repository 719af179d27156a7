import { expect } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { choose, download, rowOf, test, tool, type } from "../site";

test("a margin is a link that applies it, and an edited figure is marked wherever it goes", async ({ page, open }) => {
  await open("census-2020-hill.html");
  await page.getByRole("link", { name: "New York with 89 more people" }).click();
  await expect(page.locator("h1")).toContainText("edited to 20,215,840, New York gains a seat from Minnesota");
  await expect(rowOf(page, "table", "New York").nth(5)).toHaveText("edited 20,215,840");
  await page.locator("html.ready").waitFor();
  const rows = parse(await download(page, tool(page, "table", "CSV")), { columns: true, bom: true });
  expect(rows.filter(({ Basis }) => Basis === "edited")).toMatchObject([{ State: "New York", Hill: "27" }]);
  expect(rows[0]["Populations edited"]).toBe("NY:20215840");
  expect(String(await download(page, tool(page, "map", "SVG")))).toContain("Edited, and not from the record");
});

test("a population is changed in place, and a bad one is refused beside its box", async ({ page, open }) => {
  await open("census-1900-webster.html?count=apportionment");
  await tool(page, "table", "Edit populations").click();
  const box = page.getByRole("textbox", { name: "Population of Nebraska" });
  for (const bad of ["-5", "many"]) {
    await type(page, "Population of Nebraska", bad);
    await expect(box).toHaveAccessibleDescription(`A population is a number, 0 or more, not “${bad}”.`);
  }
  await type(page, "Population of Nebraska", "1,068,539");
  await expect(page.locator("h1")).toContainText("every state has the same seats");
  await type(page, "Population of Nebraska", "");
  await expect(page).toHaveURL(/\?count=apportionment$/);
});

for (const year of [1820, 1900]) {
  test(`the note on ${year} leads to the count that reproduces its act`, async ({ page, open }) => {
    await open(`census-${year}-hill.html`);
    await page.getByRole("link", { name: /^See it with the population of/ }).click();
    await expect(page.locator("h1")).toContainText("every state has the same seats");
  });
}

test("a fault in the address is told beside its control, and undone alone", async ({ page, open }) => {
  const controls = page.locator(".controls");
  await open("election-1876.html?method=webster&award=FL:nobody");
  await expect(controls.locator(".problem")).toContainText("nobody");
  await controls.getByRole("button", { name: /^Undo/ }).click();
  await expect(page).toHaveURL(/\?method=webster$/);
  await open("census-1990-hill.html?house=500&count=citizens");
  await expect(controls.locator(".problem")).toContainText("no “citizens” count for 1990");
  await choose(page, "All residents");
  await expect(page).toHaveURL(/\?house=500&count=resident$/);
});

test("a state is given away by a click, and given back by a key", async ({ page, open }) => {
  await open("election-1876.html");
  await expect(page.locator("#fewest-voters")).toContainText("445 voters in South Carolina");
  await page.locator('#map .map-labels [data-state="FL"]').click();
  await expect(page.locator("h1")).toContainText(
    "Florida given to Tilden, Tilden wins instead: Tilden 188 to Hayes 181",
  );
  await page.locator("#map .map > svg").press("Enter");
  await expect(page.locator("h1")).toContainText("Hayes 185 to Tilden 184");
});

test("electors divide by the vote under each method, and the map shows margins", async ({ page, open }) => {
  await open("election-2000.html");
  await page.getByText("Senate electors, and other").click();
  await page.getByLabel("Divide electors by the vote").selectOption("jefferson");
  await expect(page.locator("h1")).toContainText("Gore 270 to Bush 268");
  await expect(rowOf(page, "divisions", "Webster")).toContainText(["Webster", "268", "268", "2", "Tie"]);
  await choose(page, "Vote margins");
  await page.locator('#map .map-labels [data-state="FL"]').hover();
  await expect(page.locator("#map .readout")).toContainText("Bush led by 537 votes");
});

test("the size controls turn on shares, and an address without them shows seats", async ({ page, open }) => {
  await open("census-2020-hill.html?house=wyoming");
  await expect(page.locator("h1")).toContainText(/\d+ states gain seats/);
  await choose(page, "As enacted");
  await choose(page, "Wyoming rule");
  await expect(page).toHaveURL(/house=wyoming&show=share$/);
  await expect(page.locator("h1")).toContainText("weight in the House shifts");
});

test("a census opens with what Congress did, and its failed bills open as scenarios", async ({ page, open }) => {
  await open("census-1920.html");
  await expect(page.locator("h1")).toContainText("Congress made no apportionment");
  await page.getByRole("link", { name: "The bill for 483 seats" }).click();
  await expect(page.locator("h1")).toContainText(/House of 483, .* and none loses/);
});

test("a table opens with the rows that changed, and prints the rest", async ({ page, open }) => {
  await open("election-2000.html?method=webster");
  await expect(page.locator("#table tbody tr:visible")).toHaveCount(2);
  await expect(page.locator("#table summary")).toHaveText("The other 48 states and the District of Columbia");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("#table tbody tr:visible")).toHaveCount(51);
});

test("on a phone the controls are on screen with the map that they change", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open("census-2020-jefferson.html");
  await page.locator("#map .map").evaluate((map) => map.scrollIntoView());
  const slider = page.getByRole("slider", { name: "House size slider" });
  await expect(slider).toBeInViewport({ ratio: 1 });
  const [map, panel] = await Promise.all(["#map .map", ".controls"].map((part) => page.locator(part).boundingBox()));
  expect(map.y + map.height).toBeLessThan(panel.y);
});
