import { expect } from "@playwright/test";
import { test } from "../site";

test("a fold says how many of its rows changed", async ({ page, open }) => {
  await open("congress-36.html?enslaved=0");
  await expect(page.locator("#map figcaption")).toContainText("22 states gain or lose");
  await expect(page.locator("#table > .table-scroll tbody tr")).toHaveCount(12);
  await expect(page.locator("#table summary")).toHaveText("The other 22 states, 10 of them changed");
});

for (const [address, marked] of [
  ["elections.html", ".election-tiles .marked"],
  ["congresses.html", ".plot-link.marked"],
  ["roll-calls.html", ".plot-link.marked"],
]) {
  test(`${address} marks as many rows as its headline counts`, async ({ page, open }) => {
    await open(address);
    const count = await page.locator(marked).count();
    const words = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    await expect(page.locator("h1")).toContainText(new RegExp(`\\b${words[count] ?? count} of `, "i"));
  });
}

test("a playing map fades between censuses, unless the reader asks for less motion", async ({ page, open }) => {
  await open("history.html");
  await page.getByRole("button", { name: "Play" }).click();
  const state = page.locator("#map .state").first();
  await expect(state).toHaveCSS("transition-duration", "0.45s, 0.45s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(state).toHaveCSS("transition-duration", "0s");
});
