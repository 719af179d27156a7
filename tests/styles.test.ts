import { readFileSync } from "node:fs";

import { expect, test } from "vitest";
import { listFiles } from "@/lib/site/built-site";

const files = listFiles("app").map((file) => ({ file, text: readFileSync(`app/${file}`, "utf8") }));
const sheets = files.filter(({ file }) => file.endsWith(".css"));
const views = files.filter(({ file }) => /\.tsx?$/.test(file));
const { text: tokens } = sheets.find(({ file }) => file === "_styles/tokens.css");

const found = (among, pattern) =>
  among.flatMap(({ file, text }) => (text.match(pattern) ?? []).map((each) => `${file}: ${each}`));

test("there are eight type sizes, and no text has another", () => {
  const sizes = [...tokens.matchAll(/--type-\w+: ([\d.]+)rem/g)].map(([, rems]) => 16 * rems);
  expect(sizes).toEqual([64, 42, 28, 24, 20, 17, 14, 12]);
  expect(found(sheets, /font-size: var\(--type-/g).length).toBeGreaterThan(50);
  expect(found(sheets, /\bfont(-size)?: (?!var\(--type-\w+\);|inherit;).*/g)).toEqual([]);
  expect(found(views, /fontSize(=\{?|: )"?\d.*/g)).toEqual([]);
});

test("every colour is a token", () => {
  const others = sheets.filter(({ text }) => text !== tokens);
  expect(found(others, /[ (]#[\da-f]{3,8}\b(?=[;,) ])(?!.*\{)|\b(rgb|hsl|oklch)a?\(/g)).toEqual([]);
});

test("every custom property that is used is set somewhere", () => {
  const all = files.map(({ text }) => text).join("\n");
  const used = new Set([...all.matchAll(/var\((--[\w-]*\w)\)/g)].map(([, name]) => name));
  expect(used.size).toBeGreaterThan(50);
  const isSet = (name) => new RegExp(`${name}(:|")`).test(all) || name.startsWith("--menu-");
  expect([...used].filter((name) => !isSet(name))).toEqual([]);
});

test("a sheet outside _styles stands beside the component that it is named for", () => {
  const orphans = sheets.filter(
    ({ file }) => !file.startsWith("_styles/") && !views.some((view) => view.file === file.replace(/css$/, "tsx")),
  );
  expect(orphans.map(({ file }) => file)).toEqual([]);
});

test("no two sheets give the same class a rule of its own", () => {
  const owned = sheets.flatMap(({ text }) => [...new Set(text.match(/^\.[\w-]+(?= \{)/gm))]);
  expect(owned.length).toBeGreaterThan(80);
  expect(owned.filter((name, at) => owned.indexOf(name) !== at)).toEqual([]);
});
