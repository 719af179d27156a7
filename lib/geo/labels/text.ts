import { max, sum } from "d3-array";

type FontFace = "regular" | "bold" | "italic";

/** In ems, by letter. */
export type LetterWidths = Record<FontFace, Record<string, number>>;

/** Sizes and letter spacing in pixels. MapLabels.css has a class to match each. */
export const TEXT_STYLES = {
  name: { face: "regular", size: 12, spacing: 0 },
  strong: { face: "bold", size: 12, spacing: 0 },
  large: { face: "bold", size: 14, spacing: 0 },
  largest: { face: "bold", size: 17, spacing: 0 },
  detail: { face: "regular", size: 14, spacing: 0 },
  area: { face: "italic", size: 12, spacing: 0 },
  "large-area": { face: "italic", size: 14, spacing: 0 },
  claim: { face: "italic", size: 12, spacing: 0 },
  foreign: { face: "italic", size: 12, spacing: 1.2 },
} as const satisfies Record<string, { face: FontFace; size: number; spacing: number }>;

export type TextStyle = keyof typeof TEXT_STYLES;
export type Run = [text: string, style: TextStyle];
export type Line = Run[];

/** In pixels. */
export interface Measured {
  /** Of the ink. */
  width: number;
  height: number;
  /** Of each line, from the top of the ink. */
  baselines: number[];
  /** How far the font's own box reaches above and below the ink. */
  above: number;
  below: number;
}

// In ems.
const LEADING = 1.1;
const INK = { ascent: 0.72, descent: 0.22 };
const FONT_BOX = { ascent: 1.08, descent: 0.38 };

export function measure(lines: Line[], widths: LetterWidths): Measured {
  function widthOf([text, style]: Run): number {
    const { face, size, spacing } = TEXT_STYLES[style];
    return sum(text, (letter) => (widths[face][letter] ?? 1) * size + spacing);
  }
  const sizes = lines.map((line) => max(line, ([, style]) => TEXT_STYLES[style].size) ?? 0);
  const [first = 0, last = 0] = [sizes[0], sizes.at(-1)];
  let baseline = 0;
  const baselines = sizes.map((size, row) => {
    baseline += Math.round(size * (row === 0 ? INK.ascent : LEADING));
    return baseline;
  });
  const descent = lines.at(-1)?.some(([text]) => /[fgjpqyJQ,()]/.test(text)) ? INK.descent : 0;
  return {
    width: max(lines, (line) => sum(line, widthOf)) ?? 0,
    height: baseline + last * descent,
    baselines,
    above: first * (FONT_BOX.ascent - INK.ascent),
    below: last * (FONT_BOX.descent - descent),
  };
}

/** Breaks text into about so many lines, of about one length. */
export function wrap(text: string, count: number, style: TextStyle): Line[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    const fits = last !== undefined && (lines.length === count || last.length + word.length / 2 < text.length / count);
    if (fits) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => [[line, style]]);
}
