import { pairs } from "d3-array";
import { type GeoProjection, geoConicEqualArea } from "d3-geo";
import type { Point } from "../types";

const SCALE = 2600;

function albers(parallels: [number, number], [lon, lat]: Point, scale: number, at: Point): GeoProjection {
  return geoConicEqualArea().parallels(parallels).rotate([-lon, 0]).center([0, lat]).scale(scale).translate(at);
}

const MAINLAND = albers([29.5, 45.5], [-96, 38.7], SCALE, [995, 610]);
const ALASKA = albers([55, 65], [-154, 58.5], SCALE * 0.3, [272, 1085]);
const HAWAII = albers([8, 18], [-157, 19.9], SCALE, [600, 1165]);
const PUERTO_RICO = albers([8, 18], [-66.4, 18.2], SCALE, [1830, 1160]);

/** Albers's equal-area projection, with Alaska (much reduced), Hawaii and Puerto Rico as insets. */
export function project([lon, lat]: Point): Point {
  const projection = lat > 50 ? ALASKA : lat > 23 ? MAINLAND : lon < -150 ? HAWAII : PUERTO_RICO;
  return projection([lon, lat]) as Point;
}

/** A line that is straight in degrees needs a point every half degree, or a parallel would not curve. */
export function projectLine(line: Point[]): Point[] {
  const between = pairs(line).flatMap(([[lon, lat], [nextLon, nextLat]]) => {
    const steps = Math.max(1, Math.ceil(2 * Math.hypot(nextLon - lon, nextLat - lat)));
    return Array.from(
      { length: steps },
      (_, step): Point => [lon + ((nextLon - lon) * step) / steps, lat + ((nextLat - lat) * step) / steps],
    );
  });
  return [...between, line.at(-1) as Point].map(project);
}
