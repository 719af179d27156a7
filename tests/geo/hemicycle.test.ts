import { expect, test } from "vitest";
import { bench, HEMICYCLE_RADIUS, hemicycle, marksBetween, seatsBetween } from "@/lib/geo/hemicycle";

const SIZES = [1, 13, 15, 65, 105, 106, 238, 435, 436, 693, 1999];

test.each(SIZES)("a chamber of %i has half its seats on each side of the line, and none touches another", (count) => {
  const { seats, radius } = hemicycle(count);
  expect(seats).toHaveLength(count);
  const half = Math.floor(count / 2);
  expect(seats.slice(0, half).every(([x]) => x < -radius)).toBe(true);
  expect(seats.slice(count - half).every(([x]) => x > radius)).toBe(true);
  if (count % 2) expect(seats[half][0]).toBeCloseTo(0);
  expect(seats.every(([x, y]) => y < 0 && Math.hypot(x, y) + radius <= HEMICYCLE_RADIUS)).toBe(true);
  const touches = ([x, y], at) => seats.slice(0, at).some(([u, v]) => Math.hypot(x - u, y - v) < 2 * radius);
  expect(seats.filter(touches)).toEqual([]);
});

const shapes = (path) => path.split("M").length - 1;

test("a fraction of a seat is a slice, and float dust is none", () => {
  const floor = hemicycle(238);
  const counted = (from, to) => Object.values(marksBetween(floor, from, to)).map(shapes);
  expect(counted(0, 128.74)).toEqual([128, 1]);
  expect(counted(128.74, 130.2)).toEqual([1, 2]);
  expect(counted(130.2, 130.4)).toEqual([0, 1]);
  expect(counted(130.4, 130.4)).toEqual([0, 0]);
  expect(counted(10 - 1e-12, 238 + 1e-12)).toEqual([228, 0]);
});

test("vacant seats wrap within the chamber’s width", () => {
  const { seats, depth, radius } = bench(58, hemicycle(184).radius);
  expect(new Set(seats.map(String)).size).toBe(58);
  expect(seats.every(([x, y]) => Math.abs(x) + radius <= HEMICYCLE_RADIUS && y > 0 && y + radius <= depth)).toBe(true);
  expect(bench(0, radius).depth).toBe(0);
});

test("a gain rings the marks that it mostly covers, and the least gain rings one", () => {
  const floor = hemicycle(238);
  expect(seatsBetween(floor, 109.26, 122)).toEqual(floor.seats.slice(109, 122));
  expect(seatsBetween(floor, 118.6, 118.9)).toEqual([floor.seats[118]]);
});
