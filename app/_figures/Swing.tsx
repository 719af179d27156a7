import type { ReactNode } from "react";
import { across } from "./Plot";

interface Props {
  /** The values at the left and right ends of the line. */
  ends: [left: number, right: number];
  /** The value that decides the result, and what it is called. */
  post: number;
  postLabel: string;
  actual?: number;
  recount: number;
  range: [low: number, high: number];
  colour: string;
  /** The range's colours, below the post and above it. */
  shades: [below: string, above: string];
}

const BAND = 16;
/** From the top of the post's label to the foot of the post. */
export const SWING_HEIGHT = 38;

/** Text that stands at a share of a plot's width keeps inside it. */
const anchorAt = (share: number): "start" | "middle" | "end" =>
  share < 0.15 ? "start" : share > 0.85 ? "end" : "middle";

/** A recount on a line: its range as a band, the actual result as a ring, and a post where the result changes. */
export function Swing({
  ends,
  post,
  postLabel,
  actual,
  recount,
  range: [low, high],
  colour,
  shades,
}: Props): ReactNode {
  const [left, right] = ends;
  const share = (value: number): number => 0.03 + (0.94 * (value - left)) / (right - left || 1);
  const percent = across(0, 1);
  const x = (value: number): string => percent(share(value));
  const middle = SWING_HEIGHT - BAND / 2 - 4;
  const band = (from: number, to: number, fill: string): ReactNode =>
    to > from && (
      <rect
        x={percent(Math.min(share(from), share(to)))}
        width={percent(Math.abs(share(to) - share(from)))}
        y={middle - BAND / 2}
        height={BAND}
        className="swing-range"
        style={{ fill }}
      />
    );
  return (
    <>
      <line x2="100%" y1={middle} y2={middle} className="axis" />
      {band(low, Math.min(high, post), shades[0])}
      {band(Math.max(low, post), high, shades[1])}
      <line x1={x(post)} x2={x(post)} y1={middle - BAND / 2 - 4} y2={SWING_HEIGHT} className="post" />
      <text x={x(post)} y={10} textAnchor={anchorAt(share(post))} className="tick">
        {postLabel}
      </text>
      <circle cx={x(recount)} cy={middle} r={6} style={{ fill: colour }} />
      {actual !== undefined && <circle cx={x(actual)} cy={middle} r={4.5} className="swing-actual" />}
    </>
  );
}

/** A mark of the line with its words, at the left or right of a row. */
export function SwingKey({ colour, end, children }: { colour?: string; end: boolean; children: string }): ReactNode {
  const [x, inward] = end ? ["100%", -1] : [0, 1];
  return (
    <>
      <circle
        cx={x}
        cy={6}
        r={colour ? 5 : 4}
        transform={`translate(${5 * inward})`}
        className={colour ? undefined : "swing-actual"}
        style={{ fill: colour }}
      />
      <text x={x} dx={14 * inward} y={10} textAnchor={end ? "end" : "start"} className="swing-key">
        {children}
      </text>
    </>
  );
}
