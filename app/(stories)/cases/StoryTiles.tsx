import type { ReactNode } from "react";
import { TILES } from "@/lib/geo/tiles";

const [PITCH, SIDE] = [26, 24];
const [COLUMNS, ROWS] = [11, 7];

const squares = (codes: readonly string[]): string =>
  Object.entries(TILES)
    .filter(([code]) => codes.includes(code))
    .map(([, [column, row]]) => `M${column * PITCH} ${row * PITCH}h${SIDE}v${SIDE}h-${SIDE}z`)
    .join("");

/** Where a story is set: a tile for each state of its day, and its own states named. */
export function StoryTiles({ all, marked }: { all: string[]; marked: readonly string[] }): ReactNode {
  const later = Object.keys(TILES).filter((code) => !all.includes(code) && code !== "DC" && code !== "PR");
  return (
    <svg className="story-tiles" width={COLUMNS * PITCH} height={ROWS * PITCH} aria-hidden="true">
      <path d={squares(later)} className="later" />
      <path d={squares(all)} className="of-its-day" />
      <path d={squares(marked)} className="its-own" />
      {Object.entries(TILES)
        .filter(([code]) => marked.includes(code))
        .map(([code, [column, row]]) => (
          <text key={code} x={column * PITCH + SIDE / 2} y={row * PITCH + 16}>
            {code}
          </text>
        ))}
    </svg>
  );
}
