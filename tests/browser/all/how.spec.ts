import { expect } from "@playwright/test";
import { citation, enter, NONSENSE, openMenu, test } from "../site";
import { violations } from "./axe";

const press = (page, name) => page.getByRole("button", { name }).first().click();
const total = (page) => page.locator(".score-total");
const verdict = (page) => page.locator(".score-verdict");
const row = (page, code) => page.locator(`.state-bars [data-state="${code}"]`);

test("a newcomer can go through all five steps, and Back", async ({ page, open }) => {
  await open("how.html");
  await press(page, "Find a size that misses");
  await expect(verdict(page)).toContainText(/too (many|few)/);
  await press(page, /^Next:/);
  await expect(total(page)).toHaveText("107 of 105");
  await press(page, "Solve it for me");
  await expect(total(page)).toHaveText("105 of 105");
  await press(page, /^Next:/);
  await expect(row(page, "DE")).toContainText("keeps its second seat");
  await page.getByRole("slider").press("End");
  await expect(row(page, "DE")).toContainText("loses its second seat");
  await expect(page.locator(".sentence")).toContainText("Jefferson’s method");
  await press(page, /^Next:/);
  for (const name of ["Deal one", "Deal one", "Deal one", "Back"]) await press(page, name);
  await expect(total(page)).toHaveText("17 of 105");
  await press(page, /^Next:/);
  await press(page, "Add a seat in 1880");
  await page.getByRole("button", { name: "Add a seat", exact: true }).click();
  await expect(verdict(page)).toContainText("Alabama loses a seat");
  await page.goBack();
  await expect(total(page)).toHaveText("299 seats");
});

test("the divisor answers a drag and the keyboard, and is cited", async ({ page, open }) => {
  await open("how.html?census=1790&method=webster&divisor=34000");
  const { x, y, width } = await page.locator(".thumb circle").boundingBox();
  await page.mouse.move(x + width / 2, y + width / 2);
  await page.mouse.down();
  await page.mouse.move(x + 200, y, { steps: 5 });
  await expect(verdict(page)).toContainText("too few. Drag left.");
  await page.mouse.up();
  await open("how.html?step=divisor&census=2020&method=hill");
  while ((await total(page).innerText()) !== "435 of 435") await page.getByRole("slider").press("ArrowRight");
  expect(await citation(page)).toMatch(/2020.*Huntington-Hill.*762,?996/is);
});

test("playing deals to the end of 2020, and stops", async ({ page, open }) => {
  await open("how.html?step=deal&census=2020&seats=430");
  await press(page, "Play");
  await expect(verdict(page)).toHaveText("The last goes to Minnesota, with New York next.");
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
});

test("it takes any census and size, and says why if it cannot", async ({ page, open }) => {
  await open("how.html?divisor=34000");
  await (await openMenu(page, "Census")).getByRole("button", { name: "1910" }).click();
  await enter(page, "House size", "House size", "600");
  await expect(total(page)).toContainText("of 600");
  await expect(page.locator(".state-bars li")).toHaveCount(46);
  for (const [query, cause] of [
    ["census=1795", "no census of “1795”"],
    ["step=divisor&method=hamilton", "Hamilton’s method does not work this way"],
    ["divisor=<b>", "not “<b>”"],
    ["census=1900&enslaved=0", "Nobody was counted as enslaved"],
  ]) {
    await open(`how.html?${query}`);
    await expect(page.locator(".finding")).toContainText(cause);
    await expect(page.locator(".state-bars")).toHaveCount(0);
  }
});

test("“Try it” carries a census page's scenario", async ({ page, open }) => {
  await open("census-1820-jefferson.html?enslaved=0&house=200");
  await page.getByRole("link", { name: "Try it" }).click();
  await expect(page.locator(".sentence")).toContainText(/200 seats.*Jefferson’s method.*1820.*free people only/s);
});

test("the map that the last step leads to has the seats that the slider shows", async ({ page, open }) => {
  for (const seats of [105, 106]) {
    await open(`how.html?step=remainders&house=104&seats=${seats}`);
    // By its address, as a reader who copies the link would have it.
    await open(await page.getByRole("link", { name: "See these seats on the map" }).getAttribute("href"));
    await expect(page).toHaveURL(/census-1790-hamilton/);
    await expect(page.locator(".sentence")).toContainText(`${seats} seats`);
  }
});

for (const step of ["shares", "divisor", "signposts", "deal", "remainders"]) {
  test(`the step “${step}” fits a desktop and a phone, passes axe, and can be embedded`, async ({ page, open }) => {
    for (const census of [1790, 2020]) {
      await page.setViewportSize({ width: 1440, height: 900 });
      await open(`how.html?step=${step}&census=${census}`);
      await expect(page.locator(".picture")).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator("main")).not.toContainText(NONSENSE);
      expect(await violations(page)).toEqual([]);
      await page.setViewportSize({ width: 360, height: 740 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      await row(page, census === 1790 ? "DE" : "WY").scrollIntoViewIfNeeded();
      await expect(page.getByRole("slider")).toBeInViewport();
    }
    await open(`how.html?step=${step}&embed=${step}`);
    const before = await page.locator(".state-bars").innerText();
    await page.getByRole("slider").press("End");
    await expect(page.locator(".state-bars")).not.toHaveText(before, { useInnerText: true });
    await expect(page.locator("h1")).toBeHidden();
  });
}

test("bars glide only for those who want motion", async ({ page, open }) => {
  await open("how.html?step=deal");
  await expect(page.locator(".length").first()).toHaveCSS("transition-duration", "0.25s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(page.locator(".length").first()).toHaveCSS("transition-duration", "0s");
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test("a tap moves the signposts, and the first screen says why Delaware loses", async ({ page, open }) => {
    await open("how.html?step=signposts");
    const { x, y, width, height } = await page.getByRole("slider").boundingBox();
    await page.touchscreen.tap(x + width - 10, y + height / 2);
    const why = page.getByText("Delaware is at 1.68. Misses the signpost at 2.00, and loses its second seat.");
    await expect(why).toBeInViewport({ ratio: 1 });
  });
});
