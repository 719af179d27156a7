import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { BROWSERS } from "./drivers";
import { host } from "./hosts";
import { apportion, DISK, EXAMPLES, NONSENSE, test } from "./site";

const read = () => ({
  ready: document.documentElement.classList.contains("ready"),
  heading: document.querySelector("h1")?.textContent,
  text: document.querySelector("main")?.textContent,
  menu: document.querySelector(":popover-open")?.textContent,
  sorted: document.querySelectorAll("[aria-sort]").length,
  checked: document.querySelector("[data-operated] :checked") !== null,
});

/** Marks the control that a reader would reach for first, and says what sort it is. */
function markControl() {
  const sorts = {
    choice: "main .pills label:not(:has(:checked))",
    sort: "main th button",
    menu: ".masthead > .menu-button",
  };
  for (const [sort, selector] of Object.entries(sorts)) {
    const control = [...document.querySelectorAll(selector)].find((each) => each.checkVisibility());
    if (!control) continue;
    control.setAttribute("data-operated", "");
    control.scrollIntoView({ block: "center", inline: "center" });
    return sort;
  }
}

const EFFECTS = {
  choice: (now, before) => now.checked && now.text !== before.text,
  sort: (now) => now.sorted > 0,
  menu: (now) => /Cite this page/.test(now.menu),
};

const QUICKLY = { intervals: [30, 60, 120, 250] };
const staticHeading = (file) =>
  /<h1[^>]*>(.*?)<\/h1>/s
    .exec(readFileSync(`out/${file}`, "utf8"))[1]
    .replace(/<[^>]+>/g, "")
    .replaceAll("&amp;", "&");

for (const [name, start] of Object.entries(BROWSERS)) {
  test.describe(name, () => {
    test.describe.configure({ mode: "default" });
    test.skip(!start, `${name} is not installed`);
    let browser = null;
    test.beforeAll(async () => {
      browser = await start();
    });
    test.afterAll(() => browser?.close());

    async function open(url) {
      await browser.goto(url);
      await expect.poll(async () => (await browser.evaluate(read)).ready, { ...QUICKLY, message: url }).toBe(true);
      return browser.evaluate(read);
    }

    for (const place of ["served", "from disk"]) {
      test(`every kind of page loads and answers a control, ${place}`, async ({ site }) => {
        for (const file of EXAMPLES) {
          const before = await open((place === "served" ? site : DISK) + file);
          expect(before.heading, file).toBe(staticHeading(file));
          const sort = await browser.evaluate(markControl);
          await browser.click(sort === "choice" ? "[data-operated] input" : "[data-operated]");
          const answered = async () => EFFECTS[sort](await browser.evaluate(read), before);
          await expect.poll(answered, { ...QUICKLY, message: `${file}: ${sort}` }).toBe(true);
          expect((await browser.evaluate(read)).text, file).not.toMatch(NONSENSE);
        }
      });
    }

    test("a lesson's file opens the explainer, whose slider answers a click", async ({ site: _ }, info) => {
      const file = info.outputPath("lesson.html");
      writeFileSync(file, apportion("figure", "teach.html?lesson=mathematics"));
      await open(pathToFileURL(file).href);
      await browser.click('a[href*="step=divisor"]');
      const text = async () => (await browser.evaluate(read).catch(() => ({}))).text;
      await expect.poll(text, QUICKLY).toContain("Two too many");
      await browser.click(".dial input");
      await expect.poll(text, QUICKLY).toContain("It fits.");
    });

    test("the sentence's menu opens under it and changes the result, on the site and in one file", async ({
      site,
    }, info) => {
      const file = info.outputPath("election.html");
      writeFileSync(file, apportion("figure", "election-1876.html"));
      for (const address of [`${site}election-1876.html`, pathToFileURL(file).href]) {
        await open(address);
        await browser.click('button:has(+ [aria-label="Method"])');
        await expect.poll(async () => (await browser.evaluate(read)).menu, QUICKLY).toContain("Tilden wins");
        await browser.click(".scale .option:nth-of-type(5) input");
        await expect
          .poll(async () => (await browser.evaluate(read)).heading, QUICKLY)
          .toContain("Tilden would have beaten");
      }
    });

    test("a one-file page keeps its scenario whatever a host adds to its address", async ({ site }, info) => {
      const file = info.outputPath("tilden.html");
      writeFileSync(file, apportion("figure", "election-1876.html?method=webster"));
      const server = await host(info.outputPath());
      const tails = ["", "?download=1&inline=1", "?embed=1", "?download=1&inline=1&verifier=abc", "?embed=true#main"];
      const addresses = [
        ...[pathToFileURL(file).href, `${server.url}tilden.html`].flatMap((page) => tails.map((tail) => page + tail)),
        `${server.origin}/canvas/tilden.html`,
        `${server.origin}/moodle/tilden.html`,
        `${new URL("/canvas/election-1876.html#method=webster", site)}`,
      ];
      try {
        for (const address of addresses)
          expect((await open(address)).heading, address).toContain("Tilden would have beaten");
      } finally {
        server.close();
      }
    });
  });
}
