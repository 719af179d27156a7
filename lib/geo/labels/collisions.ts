import type { Box, Point } from "../types";

export interface Segment {
  from: Point;
  to: Point;
}

export const boxesMeet = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Which side of a segment's line a point is on. */
const side = ({ from, to }: Segment, x: number, y: number): boolean =>
  (to[0] - from[0]) * (y - from[1]) > (to[1] - from[1]) * (x - from[0]);

const straddles = (a: Segment, { from, to }: Segment): boolean => side(a, from[0], from[1]) !== side(a, to[0], to[1]);

export const segmentsMeet = (a: Segment, b: Segment): boolean => straddles(a, b) && straddles(b, a);

export function segmentMeetsBox(segment: Segment, box: Box): boolean {
  const { from, to } = segment;
  if (Math.max(from[0], to[0]) <= box[0] || Math.min(from[0], to[0]) >= box[2]) return false;
  if (Math.max(from[1], to[1]) <= box[1] || Math.min(from[1], to[1]) >= box[3]) return false;
  return (
    side(segment, box[0], box[1]) !== side(segment, box[2], box[3]) ||
    side(segment, box[2], box[1]) !== side(segment, box[0], box[3])
  );
}
