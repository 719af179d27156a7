import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { notesOf } from "../../../lib/apportion";
import { listFiles } from "../../../lib/site/built-site";
import { choose, rowOf, test, type } from "../site";

const box = (page, name) => page.getByRole("textbox", { name, exact: true });

test("a worksheet checks each answer, keeps them, and prints with its key or without", async ({ page, open }) => {
  await open("worksheet-1790.html?method=jefferson&ratio=33000");
  await expect(rowOf(page, "key", "Virginia")).toHaveText(["Virginia", "630,560", "19.108", "19", "19"]);
  const method = page.getByRole("combobox", { name: "Method" });
  await type(page, "Virginia: Quotient", "19.108");
  await type(page, "Virginia: Seats", "20");
  await type(page, "Question 2: Most", "DE");
  await expect(rowOf(page, "blanks", "Virginia")).toHaveText(["Virginia", "630,560", "Right", "Too high", "19"]);
  await expect(page.locator(".marks-so-far")).toContainText("2 of 35");
  await method.selectOption("webster");
  await expect(box(page, "Virginia: Seats")).toHaveValue("");
  await method.selectOption("jefferson");
  await expect(box(page, "Virginia: Seats")).toHaveValue("20");

  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".answer-key")).toHaveCSS("break-before", "page");
  await expect(page.locator(".colophon")).toBeHidden();
  await page.emulateMedia({ media: "screen" });
  await choose(page, "Left out");
  await expect(page.locator(".answer-key")).toHaveCount(0);
  await expect(page).toHaveURL(/answers=hide/);
});

test("a student searches for the divisor, which the sheet does not give away", async ({ page, open }) => {
  await open("worksheet-1790.html#method=jefferson&divisor=find&answers=hide");
  await expect(page.locator("main")).not.toContainText("33,000");
  await type(page, "Divisor to try", "34,437");
  await expect(page.locator(".divisor-search li").first()).toContainText("8 too few");
  await type(page, "Divisor to try", "32500");
  await expect(page.locator(".divisor-search li").first()).toContainText("It works");
  await type(page, "Virginia: Quotient", "19.402");
  await expect(box(page, "Virginia: Quotient")).toHaveAttribute("aria-invalid", "false");
});

test("work survives a reload and Back, under any divisor that works, and the print names it", async ({
  page,
  open,
}) => {
  await open("worksheet-1790.html?method=jefferson&divisor=find&answers=hide");
  await type(page, "Divisor to try", "33 000");
  await type(page, "Virginia: Quotient", "19.108");
  await type(page, "Divisor to try", "32,500");
  await expect(page.locator(".divisor-search .state-bars li")).toHaveCount(15);
  await page.reload();
  await open("teach.html");
  await page.goBack();
  await expect(box(page, "Virginia: Quotient")).toHaveValue("19.108");
  await expect(box(page, "Virginia: Quotient")).toHaveAttribute("aria-invalid", "false");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("Divisor used in the table: 33,000")).toBeVisible();
  await expect(page.locator(".divisor-search table")).toContainText("32,500");
  await page.emulateMedia({ media: "screen" });

  await open("worksheet-1800.html?method=jefferson&divisor=find&answers=hide");
  await expect(box(page, "Virginia: Quotient")).toHaveValue("");
  await page.goBack();
  await page.getByRole("button", { name: "Clear my work" }).click();
  await page.getByRole("button", { name: "Press again" }).click();
  await page.reload();
  await expect(page.locator(".marks-so-far")).toContainText("0 of");
});

test("where storage is forbidden a worksheet says so, and still works", async ({ page, open }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    }),
  );
  await open("worksheet-1790.html?method=jefferson");
  await expect(page.getByText("does not let the page keep your work")).toBeVisible();
  await type(page, "Virginia: Seats", "19");
  await expect(page.locator(".marks-so-far")).toContainText("1 of 35");
});

test("one lesson can be had alone, without its answers", async ({ page, open }) => {
  await open("teach.html");
  await expect(page.locator("#civics")).toContainText("It needed 89 more");
  await choose(page, "Civics");
  await choose(page, "Left out");
  await expect(page.locator(".lesson")).toHaveCount(1);
  await expect(page.locator(".answer")).toHaveCount(0);
});

test("on a phone each horn of the theorem answers its control, and a folded table can be embedded", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open("methods.html");
  await page.getByText("The proof: two censuses that no method survives").click();
  const control = page.getByRole("combobox", { name: "Divisor method" });
  await control.evaluate((element) => element.scrollIntoView());
  await control.selectOption("adams");
  await expect(page.locator(".horn").first().getByRole("status")).toContainText("Adams’s method breaks quota");
  await expect(page.locator("#divisor-method table")).toBeInViewport();
  await open("methods.html?embed=bias");
  await expect(page.locator("#bias table")).toBeVisible();
});

test("the grid of every census and method leads to each map, and can be embedded", async ({ page, open }) => {
  await open("methods.html?embed=grid");
  await expect(page.locator("#grid tbody tr")).toHaveCount(24);
  await expect(page.locator("#grid tbody tr").first()).toBeVisible();
  await expect(page.locator('#grid a[href="census-1870-webster.html"]')).toHaveText("2");
  await expect(page.locator('#grid a[href="census-2020-hill.html"]')).toHaveText("0*");
});

test("a worksheet's heading names its whole scenario", async ({ page, open }) => {
  await open("worksheet-1790.html?method=jefferson&ratio=33000");
  await expect(page.locator("h1")).toHaveText("Apportion the House of 1790 by Jefferson’s method");
  await expect(page.locator(".standfirst")).toContainText("one seat for every 33,000 people");
});

test("the methods' notes are on their pages, and in no page's script", () => {
  const { origin } = notesOf("adams");
  expect(readFileSync("out/method-adams.html", "utf8")).toContain(origin);
  const scripts = listFiles("out/_next").filter((file) => file.endsWith(".js"));
  const holding = (text) => scripts.filter((file) => readFileSync(`out/_next/${file}`, "utf8").includes(text));
  expect(holding("round every fraction up")).not.toEqual([]);
  expect(holding(origin.split(". ")[0])).toEqual([]);
});
