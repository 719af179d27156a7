import { cumsum, range, sum } from "d3-array";
import type { Point } from "./types";

/** The seats lie in a half circle of this radius, above the origin. */
export const HEMICYCLE_RADIUS = 1000;
const WELL = 0.4;
/** A mark's share of the room that it has. */
const FILL = 0.84;

export interface Hemicycle {
  /** The centre of each mark, in order from left to right. */
  seats: Point[];
  radius: number;
}

const pitchOf = (rows: number): number => (HEMICYCLE_RADIUS * (1 - WELL)) / rows;
const radiiOf = (rows: number): number[] => range(rows).map((row) => HEMICYCLE_RADIUS - (row + 0.5) * pitchOf(rows));

/**
 * Seats in curved rows. Each row has an even number, but for the outer row of an odd House, so that
 * an upright line through the middle has exactly half the seats on either side.
 */
export function hemicycle(count: number): Hemicycle {
  let rows = 2;
  while ((Math.PI * sum(radiiOf(rows))) / pitchOf(rows) < count) rows++;
  const radii = radiiOf(rows);
  const pairs = Array.from(cumsum(radii), (length) => Math.round((Math.floor(count / 2) * length) / sum(radii)));
  const placed = radii.flatMap((radius, row) => {
    const seats = 2 * ((pairs[row] ?? 0) - (pairs[row - 1] ?? 0)) + (row === 0 ? count % 2 : 0);
    return range(seats).map((seat) => ({ radius, angle: (Math.PI * (seat + 0.5)) / seats }));
  });
  placed.sort((a, b) => a.angle - b.angle);
  return {
    seats: placed.map(({ radius, angle }) => [-radius * Math.cos(angle), -radius * Math.sin(angle)]),
    radius: (FILL * pitchOf(rows)) / 2,
  };
}

/** Seats in straight rows under the half circle, centred, with marks of the same size. */
export function bench(count: number, radius: number): Hemicycle & { depth: number } {
  const pitch = (2 * radius) / FILL;
  const across = Math.floor((2 * HEMICYCLE_RADIUS) / pitch);
  const seats = range(count).map((seat): Point => {
    const row = Math.floor(seat / across);
    const inRow = Math.min(across, count - row * across);
    return [((seat % across) - (inRow - 1) / 2) * pitch, (row + 1) * pitch];
  });
  return { seats, radius, depth: count > 0 ? (Math.ceil(count / across) + 0.5) * pitch : 0 };
}

/** The part of a round mark between two upright cuts, each a share of its width. */
function slice([x, y]: Point, radius: number, from: number, to: number): string {
  const cut = (share: number): [x: string, top: string, bottom: string] => {
    const reach = 2 * radius * Math.sqrt(share * (1 - share));
    return [(x + radius * (2 * share - 1)).toFixed(1), (y - reach).toFixed(1), (y + reach).toFixed(1)];
  };
  const [[left, leftTop, leftBottom], [right, rightTop, rightBottom]] = [cut(from), cut(to)];
  const arc = `A${radius.toFixed(1)} ${radius.toFixed(1)} 0 0 1`;
  return `M${left} ${leftTop}${arc} ${right} ${rightTop}V${rightBottom}${arc} ${left} ${leftBottom}z`;
}

/** The marks whose middles lie between two places in the order. A span too short for any has the mark that holds it. */
export function seatsBetween({ seats }: Hemicycle, from: number, to: number): Point[] {
  const [first, end] = [Math.round(from), Math.round(to)];
  const holder = Math.floor((from + to) / 2);
  return end > first ? seats.slice(first, end) : seats.slice(holder, holder + 1);
}

const snap = (value: number): number => (Math.abs(value - Math.round(value)) < 1e-9 ? Math.round(value) : value);

/** The marks from one place in the order to another: whole ones as dots to stroke with round caps, and slices to fill. */
export function marksBetween({ seats, radius }: Hemicycle, from: number, to: number): { dots: string; slices: string } {
  const [start, end] = [snap(from), snap(to)];
  const first = Math.floor(start);
  let [dots, slices] = ["", ""];
  seats.slice(first, Math.ceil(end)).forEach((seat, index) => {
    const [left, right] = [Math.max(0, start - first - index), Math.min(1, end - first - index)];
    if (right - left === 1) dots += `M${Math.round(seat[0])} ${Math.round(seat[1])}h.1`;
    else if (right > left) slices += slice(seat, radius, left, right);
  });
  return { dots, slices };
}
