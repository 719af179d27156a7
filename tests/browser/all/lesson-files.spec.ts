import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { lessonsOf } from "../../../lib/teach";
import { ATLAS, apportion, DISK, download, test } from "../site";
import { violations } from "./axe";

const dataOf = (html) => String(html).slice(String(html).lastIndexOf(".mount("));

for (const { id, title, steps, questions } of lessonsOf(ATLAS)) {
  test(`the ${id} lesson is one small file, which shows every page as the site does`, async ({ page, open }, info) => {
    await open("teach.html", DISK);
    const save = (name) => download(page, page.locator(`#${id}`).getByRole("button", { name }));
    const [student, teacher] = [await save("Download the student’s copy"), await save("Download with answers")];
    expect(teacher.length).toBeLessThan(2_000_000);
    expect(dataOf(apportion("figure", `teach.html?lesson=${id}`))).toBe(dataOf(teacher));
    expect(dataOf(apportion("figure", `teach.html?lesson=${id}&answers=hide`))).toBe(dataOf(student));
    for (const { answer } of questions)
      expect([teacher, student].map((file) => String(file).includes(answer))).toEqual([true, false]);

    const file = info.outputPath("lesson.html");
    writeFileSync(file, student);
    const finding = () => page.locator("h1, .standfirst, .score-total").allTextContents();
    for (const [label, address] of steps.flatMap(({ links }) => links)) {
      await open(address);
      const onSite = await finding();
      // As Moodle serves a File, with keys of its own.
      await open("?embed=1&token=kept", pathToFileURL(file).href);
      await page.getByRole("link", { name: label, exact: true }).click();
      await expect(page).toHaveURL(/token=kept&part=/);
      await expect.poll(finding).toEqual(onSite);
      await page.getByRole("link", { name: "Back to the lesson" }).click();
      await expect(page.locator("h1")).toHaveText(title);
    }
    expect(await violations(page)).toEqual([]);
  });
}

test("a student's worksheet has no key to turn on, and keeps its work beside the lesson", async ({
  page,
  open,
}, info) => {
  const file = info.outputPath("lesson.html");
  writeFileSync(file, apportion("figure", "teach.html?lesson=mathematics&answers=hide"));
  await open("?part=worksheet-1790&method=jefferson&answers=show", pathToFileURL(file).href);
  await expect(page.locator(".answer-key")).toHaveCount(0);
  await expect(page.getByRole("radio", { name: "Included" })).toHaveCount(0);
  await page.getByRole("textbox", { name: "Virginia: Seats" }).fill("19");
  await page.getByRole("link", { name: "Back to the lesson" }).click();
  await page.getByRole("link", { name: "The impossibility theorem" }).click();
  await expect(page.locator("#impossibility")).toBeInViewport();
  await page.goBack();
  await page.goBack();
  await expect(page.getByRole("textbox", { name: "Virginia: Seats" })).toHaveValue("19");
});
