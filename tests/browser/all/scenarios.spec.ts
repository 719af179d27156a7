import { expect } from "@playwright/test";
import { choose, DISK, enter, finding, openMenu, pick, rowOf, sentence, test } from "../site";

for (const place of ["a server", "disk"]) {
  test(`from ${place}, 1876 turns under Webster, ties at 283, and survives reload and Back`, async ({
    page,
    open,
    site,
  }) => {
    const heading = finding(page);
    await open("election-1876.html", place === "disk" ? DISK : site);
    await expect(heading).toContainText("Hayes 185, Tilden 184");
    await pick(page, "Method", "Webster");
    await expect(heading).toContainText("Tilden 185, Hayes 184");
    await enter(page, "House size", "House size", "283");
    await expect(heading).toContainText("Hayes 180, Tilden 180");
    await expect(page).toHaveURL(/election-1876\.html\?method=webster&house=283$/);
    await page.reload();
    await expect(heading).toContainText("Hayes 180, Tilden 180");
    await expect(sentence(page)).toContainText(/283 seats.*Webster’s method/);
    await page.goBack();
    await expect(heading).toContainText("Tilden 185, Hayes 184");
    await page.goBack();
    await expect(heading).toContainText("The count was Hayes 185, Tilden 184");
  });
}

test("settings combine, and follow the reader to another census", async ({ page, open }) => {
  await open("census-2020-hill.html");
  await openMenu(page, "People counted");
  await page.getByLabel("Puerto Rico", { exact: true }).check();
  await page.getByLabel("District of Columbia", { exact: true }).check();
  await expect(rowOf(page, "table", "Puerto Rico").nth(2)).toHaveText("4");
  await pick(page, "House size", "Cube root");
  await openMenu(page, "Method");
  await page.getByLabel("Compare with").selectOption("jefferson");
  await expect(sentence(page)).toContainText("compared with Jefferson’s method");
  await page.locator("h1").click();
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/census-2030-hill\.html\?.*house=cube-root.*show=share/);
  await expect(page.locator(".assumption")).toContainText("projection");
});

test("an earlier act is named wherever it changes a recount", async ({ page, open }) => {
  await open("election-1876.html?method=webster&house=300");
  await pick(page, "House size", "The act of February 1872");
  await expect(sentence(page)).toContainText(/283 seats.*starting from the act of February 1872/);
  await expect(page.locator("h1")).toContainText("would have tied");
  await expect(page.locator("#table figcaption")).toContainText("1876 under Webster’s method, with a House of 283");
  await expect(page).toHaveTitle(/Webster’s method, the act of February 1872/);
});

test("the side-by-side page takes the settings too, and says which methods cannot", async ({ page, open }) => {
  await open("census-1790.html?ratio=33000&enslaved=0");
  await expect(page.getByText("Hamilton, Lowndes and Balinski-Young: left out.")).toBeVisible();
  await expect(rowOf(page, "table", "Virginia").nth(6)).toHaveText("13 −6");
  await page.locator("#small-maps a", { hasText: "Jefferson" }).click();
  await expect(page).toHaveURL(/jefferson/);
  await expect(finding(page)).toContainText(/\b90\b/);
});

test("a setting with no answer is told beside its control, and no other figures stand in", async ({ page, open }) => {
  await open("census-2020-hamilton.html?house=74");
  await openMenu(page, "House size");
  await expect(page.getByRole("textbox", { name: "House size" })).toHaveAccessibleDescription(/No answer at 74 seats/);
  await expect(page.locator("h1")).toHaveText("These settings have no answer");
  await expect(page.locator("#table, #working")).toHaveCount(0);
  await page.getByRole("button", { name: "Remove 74 seats" }).click();
  await expect(page.locator("#table tbody tr")).toHaveCount(50);
});

test("the working gives New York's 89 people, and slow margins arrive too", async ({ page, open }) => {
  await open("census-2020-hill.html");
  await expect(rowOf(page, "working", "New York").nth(5)).toHaveText("89");
  await expect(page.locator("#last-seats tbody tr").nth(4)).toContainText("Minnesota");
  await open("census-2020-balinski-young.html?house=2000");
  await expect(rowOf(page, "working", "Wyoming").nth(4)).toHaveText(/^[\d,]+$/);
});

test("the family slider runs from Adams to Jefferson by keyboard", async ({ page, open }) => {
  await open("election-1876.html?method=stationary:0.5");
  await openMenu(page, "Method");
  const slider = page.getByRole("slider", { name: "Rounding point" });
  await expect.poll(() => page.locator(".slider-marks line").count()).toBeGreaterThan(5);
  await slider.press("Home");
  await expect(finding(page)).toContainText("Hayes 187, Tilden 182");
  await slider.press("End");
  await expect(finding(page)).toContainText("Tilden 187, Hayes 182");
  await page.getByLabel("Cap at quota").check();
  await expect(page).toHaveURL(/method=capped-stationary:1$/);
});

test("the strip sets the size, and extends to 20,000", async ({ page, open }) => {
  await open("election-2000.html?house=490");
  const strip = page.getByRole("slider", { name: "House size on the strip" });
  await strip.press("ArrowRight");
  await expect(sentence(page)).toContainText("491 seats");
  await expect(page.locator("h1")).toContainText("would have tied");
  await strip.click({ position: { x: 700, y: 50 } });
  await expect(sentence(page)).toContainText(/9\d\d seats/);
  await expect(page.locator("h1")).toContainText("Gore would have beaten Bush");
  await pick(page, "Method", "Hamilton");
  await choose(page, "To 20,000");
  await expect(page.locator("#sizes .legend")).toContainText(/no result: \d+ sizes.*Gore: 19,\d{3} sizes/);
});

test("map, table and chart highlight the same state, by pointer and by keyboard", async ({ page, open }) => {
  await open("census-1870-webster.html?embed=quotients");
  await expect(page.locator("#quotients li:visible")).toHaveCount(37);
  await open("census-1870-webster.html");
  await page.getByText("Every state’s bar and signposts").click();
  await page.locator('#map .map-labels [data-state="IL"]').hover();
  await expect(page.locator("#table tr[data-lit]")).toContainText("Illinois");
  await expect(page.locator("#quotients [data-lit]")).toContainText("Illinois");
  await page.locator("#map .map > svg").focus();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("#map .readout")).toHaveText(
    "Indiana: 13 seats, as enacted. Before rounding, its share is 12.88.",
  );
});
