import { expect } from "@playwright/test";
import { choose, slowDown, test } from "../site";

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
        if (!document.documentElement.classList.contains("ready")) return;
        window.firstShown ??= ids.map((id) => document.querySelector(`#${id} figcaption`)?.textContent ?? "");
      }).observe(document, { subtree: true, attributeFilter: ["class"] });
    }, figures);
    await open(address);
    expect(await page.evaluate(() => window.firstShown)).toEqual(figures.map(() => expect.stringContaining(scenario)));
  });
}

for (const [name, choices, query] of [
  ["census-2020.html", ["Wyoming rule", "As enacted", "Cube root"], "house=cube-root&show=share"],
  ["election-2000.html", ["Adams", "Balinski-Young", "Jefferson"], "method=jefferson"],
  ["what-if.html", ["Balinski-Young", "Adams", "Jefferson"], "method=jefferson"],
  ["congresses.html", ["Balinski-Young", "Adams", "Jefferson"], "method=jefferson"],
]) {
  test(`on a slow machine, hasty choices on ${name} end as the last one’s own link does`, async ({ page, open }) => {
    await open(`${name}?${query}`);
    const linked = await captions(page);
    await open(name);
    expect(await captions(page)).not.toEqual(linked);
    await slowDown(page);
    for (const choice of choices) await choose(page, choice);
    await expect.poll(() => captions(page)).toEqual(linked);
  });
}

for (const [link, address] of [
  ['nav[aria-label="Method"] a[href*="webster"]', "census-2020-webster.html?house=wyoming&show=share"],
  ['.related a[href^="election-2024"]', "election-2024.html?method=hill&house=wyoming"],
]) {
  test(`a link that is followed in the same instant as a change leads to ${address}`, async ({ page, open, site }) => {
    await open("census-2020-hill.html");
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
  await expect(page.getByRole("heading", { name: /Tilden wins instead/ })).toBeVisible();
});
