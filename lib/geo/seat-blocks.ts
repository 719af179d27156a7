import type { Box, Point } from "./types";

export interface SeatBlock {
  x: number;
  y: number;
  columns: number;
  width: number;
  height: number;
}

/** Blocks are drawn toward their places for the first rounds, and then only parted, until they are clear. */
const ROUNDS = { drawn: 60, most: 600 };
const SHARE_OF_MAP = 0.15;

/** Pushes two blocks apart along the axis on which they overlap least, or if they are jammed the other. Gives that overlap. */
function separate(a: SeatBlock, b: SeatBlock, jammed: boolean): number {
  const dx = b.x - a.x + (b.width - a.width) / 2;
  const overlapX = (a.width + b.width) / 2 - Math.abs(dx);
  if (overlapX <= 0) return 0;
  const dy = b.y - a.y + (b.height - a.height) / 2;
  const overlapY = (a.height + b.height) / 2 - Math.abs(dy);
  if (overlapY <= 0) return 0;
  const sideways = overlapX < overlapY !== (jammed && Math.min(overlapX, overlapY) > 1);
  const pushX = sideways ? (dx < 0 ? -overlapX : overlapX) / 2 : 0;
  const pushY = sideways ? 0 : (dy < 0 ? -overlapY : overlapY) / 2;
  a.x -= pushX;
  b.x += pushX;
  a.y -= pushY;
  b.y += pushY;
  return Math.min(overlapX, overlapY);
}

/** Lays out a square block of marks for each state, near its place on the map, under a label of the given size. */
export function seatBlocks(
  states: { anchor: Point; marks: number }[],
  [left, top, right, bottom]: Box,
  label: Point,
): { cell: number; blocks: SeatBlock[] } {
  const total = states.reduce((sum, { marks }) => sum + marks, 0);
  const cell = Math.min((right - left) / 28, Math.sqrt((SHARE_OF_MAP * (right - left) * (bottom - top)) / total));
  const gap = (right - left) / 110;
  const blocks = states.map(({ anchor, marks }): SeatBlock => {
    const columns = Math.max(Math.ceil(Math.sqrt(marks)), Math.min(marks, Math.floor(label[0] / cell)), 1);
    const width = Math.max(columns * cell, label[0]) + gap;
    const height = Math.ceil(marks / columns) * cell + label[1] + gap;
    return { x: anchor[0] - width / 2, y: anchor[1] - height / 2, columns, width, height };
  });
  const leftToRight = [...blocks];
  let worst = Infinity;
  for (let round = 0; round < ROUNDS.drawn || (worst > 1 && round < ROUNDS.most); round++) {
    worst = 0;
    // A row or column that still overlaps is longer than the picture, and must break.
    const jammed = round > 2 * ROUNDS.drawn && round % 20 === 0;
    const pull = Math.max(0, 0.12 * (1 - round / ROUNDS.drawn));
    blocks.forEach((block, at) => {
      const [x, y] = (states[at] as { anchor: Point }).anchor;
      block.x = Math.max(left, Math.min(right - block.width, block.x + (x - block.width / 2 - block.x) * pull));
      block.y = Math.max(top, Math.min(bottom - block.height, block.y + (y - block.height / 2 - block.y) * pull));
    });
    // From left to right, a block need be tried only against those that start before it ends.
    leftToRight.sort((a, b) => a.x - b.x);
    leftToRight.forEach((block, at) => {
      for (let next = at + 1; (leftToRight[next]?.x ?? Infinity) < block.x + block.width; next++)
        worst = Math.max(worst, separate(block, leftToRight[next] as SeatBlock, jammed));
    });
  }
  return { cell, blocks };
}
