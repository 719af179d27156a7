import { expect } from "@playwright/test";
import { openMenu, slowDown, test } from "../site";

const captions = (page) => page.locator("h1, figcaption").allTextContents();

for (const [address, figures, scenario] of [
  ["census-2020-hill.html?house=600", ["map", "table", "working"], "600"],
  ["census-2020.html?house=600", ["small-maps", "table"], "600"],
  ["election-1876.html?method=webster", ["tally", "map", "table"], "Webster"],
  ["congress-36.html?enslaved=0", ["chamber", "map", "table"], "not counted"],
  ["what-if.html?method=jefferson", ["timeline", "map", "turns"], "Jefferson"],
  ["history.html?census=1930", ["map", "table"], "1930"],
]) {
  test(`${address} has its scenario in every figure at the moment when it is shown`, async ({ page, open }) => {
    await page.addInitScript((ids) => {
      new MutationObserver(() => {
        if (document.documentElement.classList.contains("pending")) return;
        window.firstShown ??= {};
        for (const id of ids) window.firstShown[id] ??= document.querySelector(`#${id} figcaption`)?.textContent;
      }).observe(document, { subtree: true, childList: true, attributeFilter: ["class"] });
    }, figures);
    await open(address);
    expect(await page.evaluate(() => Object.values(window.firstShown))).toEqual(
      figures.map(() => expect.stringContaining(scenario)),
    );
  });
}

for (const [name, [menu, ...choices], query] of [
  ["census-2020.html", ["House size", "Wyoming rule", "As enacted", "Cube root"], "house=cube-root&show=share"],
  ["election-2000.html", ["Method", "Adams", "Hamilton", "Jefferson"], "method=jefferson"],
  ["what-if.html", ["Method", "Adams", "Hamilton", "Jefferson"], "method=jefferson"],
  ["congresses.html", ["Method", "Adams", "Hamilton", "Jefferson"], "method=jefferson"],
]) {
  test(`on a slow machine, hasty choices on ${name} end as the last one’s own link does`, async ({ page, open }) => {
    await open(`${name}?${query}`);
    const linked = await captions(page);
    await open(name);
    expect(await captions(page)).not.toEqual(linked);
    await slowDown(page);
    const options = await openMenu(page, menu);
    for (const choice of choices) await options.getByRole("radio", { name: new RegExp(`^${choice}`) }).check();
    await expect.poll(() => captions(page)).toEqual(linked);
  });
}

for (const [link, address] of [
  ['a[rel="prev"]', "census-2010-hill.html?house=wyoming&show=share"],
  ['.related a[href^="election-2024"]', "election-2024.html?method=hill&house=wyoming"],
]) {
  test(`a link that is followed in the same instant as a change leads to ${address}`, async ({ page, open, site }) => {
    await open("census-2020-hill.html");
    await openMenu(page, "House size");
    await slowDown(page);
    await page.getByRole("radio", { name: "Wyoming rule" }).evaluate((rule, selector) => {
      rule.click();
      document.querySelector(selector).click();
    }, link);
    await expect(page).toHaveURL(site + address);
  });
}

test("however long the scripts take, a scenario's address shows no other figures, and says why", async ({
  page,
  site,
}) => {
  let release = null;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/_next/**/*.js", (route) => held.then(() => route.continue()));
  await page.goto(`${site}election-1876.html?method=webster`, { waitUntil: "domcontentloaded" });
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.evaluate(() => document.getAnimations().map((animation) => animation.finish()));
  await expect(page.locator("h1")).toBeHidden();
  const notice = await page.locator("main").evaluate((main) => {
    const { content, visibility } = getComputedStyle(main, "::before");
    return `${visibility} ${content}`;
  });
  expect(notice).toMatch(/^visible .*still loading/);
  release();
  await expect(page.getByRole("heading", { name: /Tilden would have beaten Hayes/ })).toBeVisible();
});
