import { bisector, pairs, sort } from "d3-array";
import { polygonArea } from "d3-polygon";
import type { Point, Polygon } from "../types";

/** In degrees: about ten centimetres. */
const PRECISION = 1e-6;

const rounded = (point: Point): Point => point.map((degrees) => Math.round(degrees / PRECISION) * PRECISION) as Point;
const byLongitude = bisector(([lon]: Point) => lon);

/** The corners that lie on an edge, between its ends and in order along it. */
function cornersOn([x, y]: Point, [toX, toY]: Point, corners: Point[]): Point[] {
  const [dx, dy] = [toX - x, toY - y];
  const length = Math.hypot(dx, dy);
  const along = ([cx, cy]: Point): number => ((cx - x) * dx + (cy - y) * dy) / length;
  const aside = ([cx, cy]: Point): number => Math.abs((cx - x) * dy - (cy - y) * dx) / length;
  const near = corners.slice(
    byLongitude.left(corners, Math.min(x, toX) - 2 * PRECISION),
    byLongitude.right(corners, Math.max(x, toX) + 2 * PRECISION),
  );
  const isOn = (corner: Point): boolean =>
    aside(corner) < 2 * PRECISION && along(corner) > PRECISION / 2 && along(corner) < length - PRECISION / 2;
  return sort(near.filter(isOn), along);
}

/**
 * TopoJSON finds a shared border only where both sides have the same corners, and run in opposite directions.
 * A cut that ends on a border gives a corner to one side alone, so this gives it to the other.
 */
export function matchEdges(shapes: Polygon[][]): Polygon[][] {
  const unique = new Map(shapes.flat(3).map((point) => [rounded(point).join(), rounded(point)]));
  const corners = sort(unique.values(), ([lon]) => lon);
  function matched(ring: Point[], at: number): Point[] {
    const isOuter = at === 0;
    const points = (polygonArea(ring) > 0 === isOuter ? ring : ring.toReversed()).map(rounded);
    const first = points[0] as Point;
    // Merging us-atlas's counties leaves Illinois a hundred metres short of closing.
    if (first.join() !== points.at(-1)?.join()) points.push(first);
    return [first, ...pairs(points).flatMap(([from, to]) => [...cornersOn(from, to, corners), to])];
  }
  return shapes.map((polygons) => polygons.map((rings) => rings.map(matched)));
}
