import { expect } from "@playwright/test";
import { test } from "../site";
import { violations } from "./axe";

test("dialogs and menus pass axe, and Escape returns the focus", async ({ page, open }) => {
  await open("census-1790-hill.html");
  await page.getByRole("button", { name: "Cite" }).press("Enter");
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "Cite" })).toBeFocused();
});

test("a changed result is announced, and nothing is in motion", async ({ page, open }) => {
  await open("election-2000.html");
  await page.getByRole("slider", { name: "House size slider" }).press("End");
  await expect(page.locator('[aria-live="polite"] h1')).toContainText("Gore wins instead");
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});
