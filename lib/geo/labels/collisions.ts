import type { Box, Point } from "../types";

export type Segment = [from: Point, to: Point];

export const boxesMeet = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Positive on one side of a segment's line, and negative on the other. */
const side = ([[x, y], [toX, toY]]: Segment, pointX: number, pointY: number): number =>
  Math.sign((toX - x) * (pointY - y) - (toY - y) * (pointX - x));

export const segmentsMeet = (a: Segment, b: Segment): boolean =>
  side(a, ...b[0]) !== side(a, ...b[1]) && side(b, ...a[0]) !== side(b, ...a[1]);

export function segmentMeetsBox(segment: Segment, [left, top, right, bottom]: Box): boolean {
  const [[x, y], [toX, toY]] = segment;
  if (Math.max(x, toX) <= left || Math.min(x, toX) >= right || Math.max(y, toY) <= top || Math.min(y, toY) >= bottom)
    return false;
  const corners =
    side(segment, left, top) + side(segment, right, top) + side(segment, left, bottom) + side(segment, right, bottom);
  return Math.abs(corners) < 4;
}
