import { readFileSync } from "node:fs";
import { join } from "node:path";
import { create, type Font } from "fontkit";
import subsetFont from "subset-font";
import type { LetterWidths } from "../../lib/geo/labels/text";
import { ROOT } from "../paths";

const FOLDER = join(ROOT, "node_modules/@fontsource-variable/source-serif-4");
const MATH_FOLDER = join(ROOT, "node_modules/@fontsource/stix-two-math");
const LATIN_1 = Array.from({ length: 0xe0 }, (_, offset) => String.fromCharCode(0x20 + offset)).join("");
const CHARACTERS = `${LATIN_1}‘’“”–—…−‹›•′`;

type Weight = number | { min: number; max: number };

function subset(style: string, wght: Weight, targetFormat: "woff2" | "sfnt"): Promise<Buffer> {
  const font = readFileSync(join(FOLDER, `files/source-serif-4-latin-wght-${style}.woff2`));
  return subsetFont(font, CHARACTERS, { targetFormat, variationAxes: { wght } });
}

/** The optical size and weight of headlines, which have finer strokes and a closer fit than text. */
function subsetDisplay(): Promise<Buffer> {
  const font = readFileSync(join(FOLDER, "files/source-serif-4-latin-opsz-normal.woff2"));
  const characters = `${LATIN_1.slice(0, 95)}‘’“”–—−`;
  return subsetFont(font, characters, { targetFormat: "woff2", variationAxes: { opsz: 42, wght: 570 } });
}

/** Source Serif 4, cut to the characters and weights in use, in base64. */
export async function subsetFonts(): Promise<Record<"upright" | "italic" | "display", string>> {
  return {
    upright: (await subset("normal", { min: 400, max: 700 }, "woff2")).toString("base64"),
    italic: (await subset("italic", 400, "woff2")).toString("base64"),
    display: (await subsetDisplay()).toString("base64"),
  };
}

/** So that a map's labels can be measured where there is no browser. */
export async function letterWidths(): Promise<LetterWidths> {
  async function widths(style: string, weight: number): Promise<Record<string, number>> {
    const font = create(await subset(style, weight, "sfnt")) as Font;
    const inEms = (letter: string): number => font.layout(letter, ["lnum", "tnum"]).advanceWidth / font.unitsPerEm;
    return Object.fromEntries([...`${LATIN_1.slice(0, 95)}’−°′`].map((letter) => [letter, inEms(letter)]));
  }
  return {
    regular: await widths("normal", 400),
    bold: await widths("normal", 700),
    italic: await widths("italic", 400),
  };
}

/** STIX Two Math, cut to what the formulas use. Many phones have no font that can stretch a root or a bracket. */
export async function subsetMathFont(): Promise<string> {
  const italics = Array.from({ length: 52 }, (_, offset) => String.fromCodePoint(0x1d434 + offset)).join("");
  const font = readFileSync(join(MATH_FOLDER, "files/stix-two-math-latin-400-normal.woff2"));
  return (await subsetFont(font, `${LATIN_1.slice(0, 95)}${italics}ℎ−∑√⌊⌋∣`, { targetFormat: "woff2" })).toString(
    "base64",
  );
}

export function fontLicence(): string {
  return [FOLDER, MATH_FOLDER].map((folder) => readFileSync(join(folder, "LICENSE"), "utf8")).join("\n");
}
