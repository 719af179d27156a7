import { expect } from "@playwright/test";
import { DISK, test } from "../site";
import { violations } from "./axe";

const button = (page) => page.getByRole("button", { name: "Search", exact: true });
const field = (page) => page.getByRole("combobox", { name: "Search the atlas" });
const results = (page) => page.getByRole("listbox").getByRole("option");

test("search finds a year, a state and another name for a method, from disk", async ({ page, open }) => {
  await open("index.html", DISK);
  await button(page).click();
  await field(page).fill("1876");
  await expect(results(page)).toContainText(["1876: Hayes, Tilden", "added seats"]);
  await field(page).fill("1870 webster");
  await expect(results(page)).toContainText(["1870 under Webster"]);
  await field(page).fill("zzz");
  await expect(page.getByText("Nothing found")).toBeVisible();
  await field(page).fill("D'Hondt");
  await field(page).press("Enter");
  await expect(page).toHaveURL(/method-jefferson\.html$/);
  await expect(page.locator("math").first()).toBeVisible();
});

test("search works by keyboard, passes axe, and gives the focus back", async ({ page, open }) => {
  await open("glossary.html");
  await button(page).press("Enter");
  await expect(field(page)).toBeFocused();
  expect(await violations(page)).toEqual([]);
  await page.getByRole("button", { name: "Wyoming rule" }).press("Enter");
  await expect(field(page)).toBeFocused();
  await expect(page.getByRole("dialog").getByRole("status")).toHaveText("three results");
  await page.keyboard.press("ArrowDown");
  await expect(results(page).nth(1)).toHaveAttribute("aria-selected", "true");
  await expect(results(page).nth(1)).toHaveAttribute("href", "census-2020-hill.html?house=wyoming");
  await expect(field(page)).toHaveAttribute("aria-activedescendant", await results(page).nth(1).getAttribute("id"));
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(button(page)).toBeFocused();
});

test("a result on the same page closes the search and shows its place", async ({ page, open }) => {
  await open("glossary.html");
  await button(page).click();
  await field(page).fill("faithless");
  await results(page).first().click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.locator("#faithless")).toBeInViewport();
});

test("what is typed and entered before the index has come is not lost", async ({ page, open }) => {
  await open("glossary.html");
  let release = () => undefined;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/*.js*", (route) => held.then(() => route.continue()));
  await button(page).click();
  await page.keyboard.type("Ohio 1910");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog").getByRole("status")).toHaveText("Loading…");
  release();
  await expect(page).toHaveURL(/history\.html\?census=1910&state=OH$/);
});
